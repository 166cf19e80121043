/** The SQLite that is built into Node from 22.13 and 23.4. */
import type { Connection, Parameters, Row, Statement } from './connection';

/** Declared here, because the project's types are those of Node 20. */
interface NodeDatabase {
  prepare(sql: string): {
    run(...parameters: unknown[]): { changes: number };
    all(...parameters: unknown[]): Row[];
    get(...parameters: unknown[]): Row | undefined;
  };
  exec(sql: string): void;
  close(): void;
  /** From Node 22.16. */
  isTransaction?: boolean;
}

export interface NodeSqlite {
  DatabaseSync: new (file: string) => NodeDatabase;
}

/** SQLite's primary result codes, in order. They are the low 8 bits of an extended code. */
const RESULT_CODES =
  `OK ERROR INTERNAL PERM ABORT BUSY LOCKED NOMEM READONLY INTERRUPT IOERR CORRUPT
  NOTFOUND FULL CANTOPEN PROTOCOL EMPTY SCHEMA TOOBIG CONSTRAINT MISMATCH MISUSE NOLFS AUTH FORMAT
  RANGE NOTADB`.split(/\s+/);
const ALWAYS_A_QUERY = /^\s*(?:select|explain|pragma)\b/i;

/** Node gives every failure the same `code`, and SQLite's own as a number. */
function withSqliteCode<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { errcode } = error as { errcode?: number };
    if (errcode === undefined) throw error;
    throw Object.assign(error as Error, { code: `SQLITE_${RESULT_CODES[errcode & 0xff]}` });
  }
}

/** Reads the compiled program, since Node cannot list a statement's columns before 22.16. */
function returnsRows(db: NodeDatabase, sql: string): boolean {
  if (ALWAYS_A_QUERY.test(sql)) return true;
  const program = db.prepare(`explain ${sql}`).all();
  return program.some(({ opcode }) => opcode === 'ResultRow');
}

/** For Node before 22.16. An empty deferred transaction takes no lock. */
function refusesToBegin(db: NodeDatabase): boolean {
  try {
    db.exec('begin; commit');
    return false;
  } catch {
    return true;
  }
}

/** Node refuses `undefined`, which the other drivers bind as null. */
function bindable(parameters: Parameters = []): Parameters {
  return parameters.includes(undefined) ? parameters.map((value) => value ?? null) : parameters;
}

function prepare(db: NodeDatabase, sql: string): Statement {
  const statement = db.prepare(sql);
  const get = (parameters?: Parameters): Row | undefined =>
    withSqliteCode(() => statement.get(...bindable(parameters)));
  return {
    returnsRows: returnsRows(db, sql),
    run: (parameters) => withSqliteCode(() => statement.run(...bindable(parameters)).changes),
    all: (parameters) => withSqliteCode(() => statement.all(...bindable(parameters))),
    get,
    value: (parameters) => Object.values(get(parameters) ?? {})[0],
  };
}

export function connectNodeSqlite({ DatabaseSync }: NodeSqlite, file: string): Connection {
  const db = withSqliteCode(() => new DatabaseSync(file));
  let isOpen = true;
  return {
    prepare: (sql) => withSqliteCode(() => prepare(db, sql)),
    exec: (sql) => withSqliteCode(() => db.exec(sql)),
    get inTransaction() {
      return db.isTransaction ?? refusesToBegin(db);
    },
    get isOpen() {
      return isOpen;
    },
    close() {
      if (isOpen) db.close();
      isOpen = false;
    },
  };
}
