/** Runs SQLite on its own thread, so that neither a flush nor a long search blocks the server. */
import { LRUCache } from 'lru-cache';
import { parentPort, workerData } from 'node:worker_threads';
import { keepCheckpointing } from './checkpoints';
import type { Connection, Statement } from './connection';
import { connect } from './driver';
import type { Reply, Request, Step, StepResult, WorkerOptions } from './protocol';
import { whenUnlocked } from './write-lock';

const { file, role } = workerData as WorkerOptions;
const statements = new LRUCache<string, Statement>({ max: 200 });
let connection: Connection | undefined;

function open(): Connection {
  const db = connect(file);
  db.exec('pragma journal_mode = wal');
  db.exec('pragma synchronous = full');
  if (role === 'writer') {
    db.exec('pragma cache_size = -12288');
    // Overwrites deleted rows, so that erased data is gone from the file too.
    db.exec('pragma secure_delete = on');
    // For when the reader does not keep up. Decisions wait for this checkpoint.
    db.exec('pragma wal_autocheckpoint = 16000');
    db.exec('pragma journal_size_limit = 100000000');
    // `whenUnlocked` does the waiting from here on.
    db.exec('pragma busy_timeout = 0');
  } else {
    db.exec('pragma cache_size = -4096');
    keepCheckpointing(db);
  }
  return db;
}

function execute(db: Connection, { sql, runs, shape }: Step): StepResult {
  const result: StepResult = { rows: [], changes: 0 };
  // SQLite has already rolled back after some errors, and would complain of a second time.
  if (sql === 'rollback' && !db.inTransaction) return result;

  let statement = statements.get(sql);
  if (!statement) statements.set(sql, (statement = db.prepare(sql)));

  for (const parameters of runs) {
    if (!statement.returnsRows) result.changes += statement.run(parameters);
    else if (shape === 'value') result.rows.push(statement.value(parameters));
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
