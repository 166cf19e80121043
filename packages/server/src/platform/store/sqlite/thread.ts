import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { assetPath } from '../../../lib/assets';
import { storeUnavailable } from '../unavailable';
import type { Reply, Request, Step, StepResult, WorkerOptions } from './protocol';

/** Faults of the disk or the file, as opposed to faults in a statement. */
const OUTAGE = /^SQLITE_(FULL|IOERR|BUSY|LOCKED|CANTOPEN|READONLY|NOMEM|CORRUPT|NOTADB|PROTOCOL)/;

/** Behind a stuck disk or another process's lock, callers are refused and not queued without end. */
const MAX_WAIT_MS: Record<WorkerOptions['role'], number> = { writer: 5000, reader: 60_000 };

/** One SQLite connection on a worker thread, used by one caller at a time. */
export class SqliteThread {
  readonly #options: WorkerOptions;
  readonly #awaitingReply: ((reply: Reply) => void)[] = [];
  #worker: Worker | undefined;
  #lastTurn: Promise<void> = Promise.resolve();
  #closed = false;

  constructor(options: WorkerOptions) {
    this.#options = options;
  }

  /** Waits for the earlier callers. The function that it returns ends this caller's turn. */
  acquire(): Promise<() => void> {
    return new Promise((resolve, reject) => {
      let isLate = false;
      const deadline = setTimeout(() => {
        isLate = true;
        reject(storeUnavailable('the store is too slow to answer'));
      }, MAX_WAIT_MS[this.#options.role]);
      void this.#nextTurn().then((release) => {
        clearTimeout(deadline);
        if (isLate) release();
        else resolve(release);
      });
    });
  }

  async #nextTurn(): Promise<() => void> {
    const previous = this.#lastTurn;
    let release!: () => void;
    this.#lastTurn = new Promise((resolve) => (release = resolve));
    await previous;
    return release;
  }

  /** Starts the thread ahead of its first statement. */
  start(): void {
    if (!this.#worker) this.execute([]).catch(() => {});
  }

  async execute(steps: Step[]): Promise<StepResult[]> {
    if (this.#closed) throw storeUnavailable('the store is closed');
    const worker = (this.#worker ??= this.#spawn());
    const reply = await new Promise<Reply>((resolve) => {
      this.#awaitingReply.push(resolve);
      // Only a busy thread keeps the process alive.
      worker.ref();
      worker.postMessage(steps satisfies Request);
    });
    if ('results' in reply) return reply.results;

    const error = Object.assign(new Error(reply.error.message), { code: reply.error.code });
    throw OUTAGE.test(error.code ?? '') ? storeUnavailable(error.message, error) : error;
  }

  async close(): Promise<void> {
    const release = await this.#nextTurn();
    this.#closed = true;
    if (this.#worker) {
      this.#worker.ref();
      this.#worker.postMessage('close' satisfies Request);
      await once(this.#worker, 'exit');
    }
    release();
  }

  #spawn(): Worker {
    const worker = new Worker(assetPath('sqlite-worker.js'), {
      workerData: this.#options,
      // Node 22 calls its SQLite experimental at every start, which an operator cannot act on.
      execArgv: ['--disable-warning=ExperimentalWarning'],
      resourceLimits: { maxYoungGenerationSizeMb: 8 },
    });
    let message = 'the database thread stopped';
    worker.on('message', (reply: Reply) => {
      this.#awaitingReply.shift()?.(reply);
      if (this.#awaitingReply.length === 0 && !this.#closed) worker.unref();
    });
    worker.on('error', (error) => (message = error.message));
    worker.on('exit', () => {
      this.#worker = undefined;
      for (const resolve of this.#awaitingReply.splice(0)) {
        resolve({ error: { message, code: 'SQLITE_IOERR' } });
      }
    });
    return worker;
  }
}
