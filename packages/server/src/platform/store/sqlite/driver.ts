import { connectBetterSqlite } from './better-sqlite';
import type { Connection } from './connection';
import { connectNodeSqlite, type NodeSqlite } from './node-sqlite';
import { BUSY_TIMEOUT_MS } from './write-lock';

/**
 * Opens a database with Node's own SQLite where there is one, because that needs no native install:
 * no download, no compiler and no particular glibc.
 */
export function connect(file: string): Connection {
  // The method itself is missing from Node 22.0 to 22.2.
  const builtIn = process.getBuiltinModule?.('node:sqlite') as NodeSqlite | undefined;
  const connection = builtIn ? connectNodeSqlite(builtIn, file) : connectBetterSqlite(file);
  connection.exec(`pragma busy_timeout = ${BUSY_TIMEOUT_MS}`);
  return connection;
}
