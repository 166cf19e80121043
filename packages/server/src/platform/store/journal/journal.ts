import { SECOND, type Clock } from '../../../lib/clock';
import { storeUnavailable } from '../unavailable';
import type { JournalBackend, Writes } from './backend';
import { runBatch, type PendingJob } from './run-batch';
import type { Job, Needs } from './types';

/** A batch closes at this many reads, which bounds its locks and its time on the event loop. */
const MAX_BATCH_READS = 1024;
const MAX_WAITING_JOBS = 2000;
const MAX_WAIT = 2 * SECOND;
const MAX_HOLD_MS = 50;

interface Waiting extends PendingJob {
  queuedAt: number;
}

function sizeOf({ trails = [], memos = [], counters = [] }: Needs): number {
  return 1 + trails.length + memos.length + counters.length;
}

function locksOf(batch: Waiting[]): string[] {
  const locks: string[] = [];
  for (const { job } of batch) {
    const { trails = [], memos = [], counters = [] } = job.needs;
    for (const query of trails) if (query.exact) locks.push(query.entity);
    locks.push(...memos, ...counters);
  }
  return locks;
}

/**
 * The path of every decision. Jobs that arrive together share one transaction and one flush to
 * disk, yet each sees the ones before it, and none is answered until its writes are durable.
 */
export class Journal {
  readonly #backend: JournalBackend;
  readonly #clock: Clock;
  readonly #waiting: Waiting[] = [];
  readonly #workers = new Set<Promise<void>>();
  readonly #listeners: ((writes: Writes) => void)[] = [];
  readonly #durableAnswers: (() => void)[] = [];
  #answerDeadline: NodeJS.Timeout | undefined;

  constructor(backend: JournalBackend, clock: Clock) {
    this.#backend = backend;
    this.#clock = clock;
  }

  /** How many jobs wait for a batch. */
  get backlog(): number {
    return this.#waiting.length;
  }

  run<Result>(job: Job<Result>): Promise<Result> {
    if (this.#waiting.length >= MAX_WAITING_JOBS) {
      return Promise.reject(storeUnavailable('the server is overloaded'));
    }
    return new Promise<Result>((resolve, reject) => {
      this.#waiting.push({ job, queuedAt: performance.now(), resolve, reject });
      if (this.#workers.size < this.#backend.concurrency) this.#startWorker();
    });
  }

  /** Tells `listener` of each batch's writes, once they are durable. */
  onCommit(listener: (writes: Writes) => void): void {
    this.#listeners.push(listener);
  }

  /** Resolves once every job given so far has been answered. */
  async drain(): Promise<void> {
    while (this.#workers.size > 0) await Promise.all(this.#workers);
  }

  #startWorker(): void {
    const work = async (): Promise<void> => {
      // Lets the other requests that are already in the sockets join the first batch.
      await new Promise(setImmediate);
      while (this.#waiting.length > 0) await this.#commit(this.#takeBatch());
      this.#workers.delete(worker);
    };
    const worker = work();
    this.#workers.add(worker);
  }

  /** A batch commits while the last one is answered. If they are of a size, neither thread idles. */
  #evenBatchLength(): number {
    const unanswered = this.#durableAnswers.length;
    return unanswered === 0 ? Infinity : (unanswered + this.#waiting.length) / 2;
  }

  #takeBatch(): Waiting[] {
    const batch: Waiting[] = [];
    const oldestAllowed = performance.now() - MAX_WAIT;
    const mostJobs = this.#evenBatchLength();
    let size = 0;
    while (size < MAX_BATCH_READS && batch.length < mostJobs) {
      const next = this.#waiting.shift();
      if (!next) break;
      if (next.queuedAt < oldestAllowed) {
        next.reject(storeUnavailable('the store is too slow to answer'));
        continue;
      }
      batch.push(next);
      size += sizeOf(next.job.needs);
    }
    return batch;
  }

  async #commit(batch: Waiting[]): Promise<void> {
    if (batch.length === 0) return;
    const { jobsPerLoad } = this.#backend;
    const answers: (() => void)[] = [];
    try {
      await this.#backend.transact(locksOf(batch), async (load) => {
        const run = await runBatch(batch, { load, now: this.#clock(), jobsPerLoad });
        answers.push(...run.answers, ...this.#listeners.map((tell) => () => tell(run.writes)));
        this.#sendAnswers();
        return run.writes;
      });
    } catch (error) {
      for (const { reject } of batch) reject(error);
      return;
    }

    this.#durableAnswers.push(...answers);
    // Under load they are written out during the next batch's commit, when this thread is idle.
    if (this.#waiting.length < jobsPerLoad) this.#sendAnswers();
    else this.#answerDeadline ??= setTimeout(() => this.#sendAnswers(), MAX_HOLD_MS);
  }

  /** Not at once, so that the database is given its next work first. */
  #sendAnswers(): void {
    clearTimeout(this.#answerDeadline);
    this.#answerDeadline = undefined;
    const answers = this.#durableAnswers.splice(0);
    if (answers.length > 0) setImmediate(() => answers.forEach((answer) => answer()));
  }
}
