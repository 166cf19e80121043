/**
 * What riskgate needs of SQLite, whichever driver provides it. SQL must keep to what all of them
 * run: plain `?` placeholders, and no math functions such as `floor`, which Node 22.13 lacks.
 * Numbers are bound as reals, and blobs are `Uint8Array`s. Errors have a `code` such as SQLITE_BUSY.
 */
export interface Connection {
  prepare(sql: string): Statement;
  /** Runs any number of statements that take no parameters. */
  exec(sql: string): void;
  readonly inTransaction: boolean;
  readonly isOpen: boolean;
  close(): void;
}

export type Parameters = readonly unknown[];
export type Row = Record<string, unknown>;

export interface Statement {
  /** If true, call `all`, `get` or `value`. If false, call `run`. */
  readonly returnsRows: boolean;
  /** Returns how many rows were changed. */
  run(parameters?: Parameters): number;
  all(parameters?: Parameters): Row[];
  get(parameters?: Parameters): Row | undefined;
  /** The first column of the first row. */
  value(parameters?: Parameters): unknown;
}
