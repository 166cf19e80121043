export type Dialect = 'sqlite' | 'postgres';

/** The spellings in which the two databases differ. */
export interface SqlWords {
  /** Text that is compared byte by byte, for identifiers. */
  key: string;
  /** Stores rows in the order of their primary key, where the database can. */
  clustered: string;
}

export const SQL_WORDS: Record<Dialect, SqlWords> = {
  sqlite: { key: 'text', clustered: 'without rowid' },
  postgres: { key: 'text collate "C"', clustered: '' },
};

/** The statements of one numbered step. A released migration is never edited. */
export type Migration = (words: SqlWords) => string[];
