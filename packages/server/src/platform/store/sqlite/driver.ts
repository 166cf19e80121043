import type Sqlite from 'better-sqlite3';
import { createRequire } from 'node:module';

/**
 * Version 13 crashes on Node 20. Version 12, if compiled for Node 24.19 or later, aborts the
 * process when a statement is garbage-collected. So both are optional, and Node's version chooses.
 */
const PACKAGE =
  Number.parseInt(process.versions.node) >= 22 ? 'better-sqlite3-13' : 'better-sqlite3';

export function loadDriver(): typeof Sqlite {
  try {
    const Driver = createRequire(import.meta.url)(PACKAGE) as typeof Sqlite;
    // The binary, which a failed install leaves out, is loaded only on first use.
    new Driver(':memory:').close();
    return Driver;
  } catch (cause) {
    throw new Error(
      `SQLite's driver, ${PACKAGE}, cannot be loaded. Install riskgate again on this version of Node, with ` +
        'optional dependencies. On Node 20 that may take Python, make and a C++ compiler.',
      { cause },
    );
  }
}
