/** Runs SQLite on its own thread, so that neither a flush nor a long search blocks the server. */
import type Sqlite from 'better-sqlite3';
import { LRUCache } from 'lru-cache';
import { parentPort, workerData } from 'node:worker_threads';
import { keepCheckpointing } from './checkpoints';
import { loadDriver } from './driver';
import type { Reply, Request, Step, StepResult, WorkerOptions } from './protocol';
import { BUSY_TIMEOUT_MS, whenUnlocked } from './write-lock';

const { file, role } = workerData as WorkerOptions;
const statements = new LRUCache<string, Sqlite.Statement>({ max: 200 });
let connection: Sqlite.Database | undefined;

function open(): Sqlite.Database {
  const Driver = loadDriver();
  const db = new Driver(file, { timeout: BUSY_TIMEOUT_MS });
  db.pragma('journal_mode = wal');
  db.pragma('synchronous = full');
  if (role === 'writer') {
    db.pragma('cache_size = -32768');
    // Overwrites deleted rows, so that erased data is gone from the file too.
    db.pragma('secure_delete = on');
    // For when the reader does not keep up. Decisions wait for this checkpoint.
    db.pragma('wal_autocheckpoint = 16000');
    db.pragma('journal_size_limit = 100000000');
    // `whenUnlocked` does the waiting from here on.
    db.pragma('busy_timeout = 0');
  } else {
    db.pragma('cache_size = -8192');
    keepCheckpointing(db);
  }
  return db;
}

function execute(db: Sqlite.Database, { sql, runs, shape }: Step): StepResult {
  const result: StepResult = { rows: [], changes: 0 };
  // SQLite has already rolled back after some errors, and would complain of a second time.
  if (sql === 'rollback' && !db.inTransaction) return result;

  let statement = statements.get(sql);
  if (!statement) statements.set(sql, (statement = db.prepare(sql)));
  if (statement.reader) statement.pluck(shape === 'value');

  for (const parameters of runs) {
    if (!statement.reader) result.changes += statement.run(parameters).changes;
    else if (shape === 'value') result.rows.push(statement.get(parameters));
    else result.rows = result.rows.concat(statement.all(parameters));
  }
  return result;
}

function answer(steps: Step[]): Reply {
  try {
    const db = (connection ??= open());
    return { results: steps.map((step) => whenUnlocked(db, () => execute(db, step))) };
  } catch (error) {
    const { message, code } = error as Error & { code?: string };
    return { error: { message, code } };
  }
}

parentPort?.on('message', (request: Request) => {
  if (request === 'close') {
    connection?.close();
    parentPort?.close();
  } else {
    parentPort?.postMessage(answer(request));
  }
});
