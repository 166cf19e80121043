import { SECOND, type Clock } from '../../../lib/clock';
import { giveWay } from '../../../lib/steps';
import { storeUnavailable } from '../unavailable';
import type { JournalBackend, Writes } from './backend';
import { Batch, type PendingJob } from './batch';
import { LogReader } from './log-reader';
import { TryAgain, type Job, type Needs } from './types';

/** A batch closes at this many reads, which bounds its locks and its time on the event loop. */
const MAX_BATCH_READS = 1024;
const MAX_WAITING_JOBS = 2000;
const MAX_WAIT = 2 * SECOND;
const MAX_HOLD_MS = 50;
const MAX_TRIES = 8;

interface Waiting extends PendingJob {
  queuedAt: number;
}

function sizeOf({ logs = [], storeKeys = [], counters = [] }: Needs): number {
  return 1 + logs.length + storeKeys.length + counters.length;
}

function locksOf(batch: Waiting[]): string[] {
  return batch.flatMap(({ needs }) => {
    const { locks = [], events = [], orders = [], storeKeys = [], counters = [] } = needs;
    return [...locks, ...events, ...orders, ...storeKeys, ...counters];
  });
}

/**
 * The path of every decision. Jobs that arrive together share one transaction and one flush to
 * disk, yet each sees the ones before it, and none is answered until its writes are durable.
 */
export class Journal {
  /** For whoever is further behind than a batch reads. */
  readonly logs: LogReader;
  /** The same, for work that no decision waits for. */
  readonly backgroundLogs: LogReader;
  /** Set as the store closes, when the reads that are still under way are bound to fail. */
  isClosed = false;
  readonly #backend: JournalBackend;
  readonly #clock: Clock;
  readonly #waiting: Waiting[] = [];
  readonly #workers = new Set<Promise<void>>();
  readonly #preparations = new Set<Promise<unknown>>();
  readonly #listeners: ((writes: Writes) => void)[] = [];
  readonly #durableAnswers: (() => void)[] = [];
  #answerDeadline: NodeJS.Timeout | undefined;

  constructor(backend: JournalBackend, clock: Clock) {
    this.logs = new LogReader(backend);
    this.backgroundLogs = new LogReader(backend, giveWay);
    this.#backend = backend;
    this.#clock = clock;
  }

  /** How many jobs wait for a batch. */
  get backlog(): number {
    return this.#waiting.length;
  }

  run<Result>(job: Job<Result>, triesLeft = MAX_TRIES): Promise<Result> {
    if (this.#waiting.length >= MAX_WAITING_JOBS) {
      return Promise.reject(storeUnavailable('the server is overloaded'));
    }
    return new Promise<Result>((resolve, reject) => {
      const onError = (error: unknown): void => {
        if (!(error instanceof TryAgain)) reject(error);
        else if (triesLeft <= 1) reject(storeUnavailable('the history is changing too quickly'));
        else resolve(this.#retry(job, error, triesLeft - 1));
      };
      const queuedAt = performance.now();
      this.#waiting.push({ job, needs: job.needs, queuedAt, resolve, reject: onError });
      if (this.#workers.size < this.#backend.concurrency) this.#startWorker();
    });
  }

  #retry<Result>(job: Job<Result>, { prepare }: TryAgain, triesLeft: number): Promise<Result> {
    const result = prepare().then(() => this.run(job, triesLeft));
    this.#preparations.add(result);
    return result.finally(() => this.#preparations.delete(result));
  }

  /** Tells `listener` of each batch's writes, once they are durable. */
  onCommit(listener: (writes: Writes) => void): void {
    this.#listeners.push(listener);
  }

  /** Resolves once every job so far has been answered. */
  async drain(): Promise<void> {
    while (this.#workers.size + this.#preparations.size > 0) {
      await Promise.allSettled([...this.#workers, ...this.#preparations]);
    }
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

  /** A batch commits while the last is answered. Equal sizes keep both threads busy. */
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
      const next = this.#waiting[0];
      if (!next || (batch[0] && (batch[0].job.beforeCommit ?? next.job.beforeCommit))) break;
      this.#waiting.shift();
      if (next.queuedAt < oldestAllowed) {
        next.reject(storeUnavailable('the store is too slow to answer'));
        continue;
      }
      batch.push(next);
      size += sizeOf(next.needs);
    }
    return batch;
  }

  async #commit(jobs: Waiting[]): Promise<void> {
    if (jobs.length === 0) return;
    const { jobsPerLoad, isExclusive } = this.#backend;
    const locks = isExclusive ? undefined : new Set(locksOf(jobs));
    const answers: (() => void)[] = [];
    let batch: Batch | undefined;
    try {
      await this.#backend.transact(
        [...(locks ?? [])],
        async (transaction) => {
          batch = new Batch({ ...transaction, now: this.#clock(), jobsPerLoad, locks });
          const writes = await batch.run(jobs);
          answers.push(...batch.answers, ...this.#listeners.map((tell) => () => tell(writes)));
          this.#sendAnswers();
          return writes;
        },
        jobs[0]?.job.beforeCommit && (async (tx) => batch?.beforeCommit?.(tx)),
      );
    } catch (error) {
      batch?.settle(false);
      for (const { reject } of jobs) reject(error);
      return;
    }

    batch?.settle(true);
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
