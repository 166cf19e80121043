export type Dialect = 'sqlite' | 'postgres';

/** The spellings in which the two databases differ. */
export interface SqlWords {
  /** Text that is compared byte by byte, for identifiers. */
  key: string;
  /** Stores rows in the order of their primary key, where the database can. */
  clustered: string;
  /** An integer primary key that the database stores the rows under. */
  rowId: string;
  bytes: string;
  /** Splits a table by ranges of its `seq` column, where the database can. */
  partitioned: string;
}

export const SQL_WORDS: Record<Dialect, SqlWords> = {
  sqlite: {
    key: 'text',
    clustered: 'without rowid',
    rowId: 'integer',
    bytes: 'blob',
    partitioned: '',
  },
  postgres: {
    key: 'text collate "C"',
    clustered: '',
    rowId: 'bigint',
    bytes: 'bytea',
    partitioned: 'partition by range (seq)',
  },
};

/** The statements of one numbered step. A released migration is never edited. */
export type Migration = (words: SqlWords) => string[];
