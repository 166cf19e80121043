/** The native driver for versions of Node that have no SQLite of their own. */
import type Sqlite from 'better-sqlite3';
import { createRequire } from 'node:module';
import type { Connection, Row, Statement } from './connection';

function loadDriver(): typeof Sqlite {
  try {
    const Driver = createRequire(import.meta.url)('better-sqlite3') as typeof Sqlite;
    // The binary, which a failed install leaves out, is loaded only on first use.
    new Driver(':memory:').close();
    return Driver;
  } catch (cause) {
    throw new Error(
      `Node ${process.versions.node} has no SQLite of its own, and better-sqlite3 cannot be loaded. ` +
        'Use Node 22.13 or later, which needs no driver. Or install riskgate again on this Node, ' +
        'with optional dependencies; that may take Python, make and a C++ compiler.',
      { cause },
    );
  }
}

function wrap(statement: Sqlite.Statement): Statement {
  return {
    returnsRows: statement.reader,
    run: (parameters = []) => statement.run(parameters).changes,
    all: (parameters = []) => statement.pluck(false).all(parameters) as Row[],
    get: (parameters = []) => statement.pluck(false).get(parameters) as Row | undefined,
    value: (parameters = []) => statement.pluck(true).get(parameters),
  };
}

export function connectBetterSqlite(file: string): Connection {
  const db = new (loadDriver())(file);
  return {
    prepare: (sql) => wrap(db.prepare(sql)),
    exec: (sql) => void db.exec(sql),
    get inTransaction() {
      return db.inTransaction;
    },
    get isOpen() {
      return db.open;
    },
    close: () => void db.close(),
  };
}
