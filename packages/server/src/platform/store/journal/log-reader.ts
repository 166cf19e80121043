import { noReads, type JournalBackend } from './backend';
import { toLogs } from './log-rows';
import type { Log, Positions } from './types';

/** About as many as one event has, whose logs hold much the same records. */
const LOGS_A_READ = 16;
/** The database reads one page while the other is counted. */
const READS_AT_ONCE = 2;
export const LOGS_AT_ONCE = LOGS_A_READ * READS_AT_ONCE;

export interface LogConsumer {
  entity: string;
  isShared: boolean;
  /** `take` moves these on. With null the summary is read, and the log from where that ends. */
  positions: Positions | null;
  /** Returns whether it wants more. */
  take(page: Log, epoch: number): boolean;
}

type Pause = (turnStart: number) => Promise<unknown>;

interface Reading {
  consumer: LogConsumer;
  resolve(): void;
  reject(error: unknown): void;
}

/** Reads long logs outside the journal: several at once, each in turn, and between requests. */
export class LogReader {
  readonly #backend: Pick<JournalBackend, 'read'>;
  readonly #queue: Reading[] = [];
  readonly #pause: Pause | undefined;
  #workers = 0;

  constructor(backend: Pick<JournalBackend, 'read'>, pause?: Pause) {
    this.#pause = pause;
    this.#backend = backend;
  }

  readToEnd(consumer: LogConsumer): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ consumer, resolve, reject });
      if (this.#workers < READS_AT_ONCE) void this.#work();
    });
  }

  /** An entity's summary, if it has one, and the first page after it. */
  readStart(entity: string, isShared: boolean): Promise<[start: Log, epoch: number]> {
    return new Promise((resolve, reject) => {
      const take = (page: Log, epoch: number): boolean => {
        resolve([page, epoch]);
        return false;
      };
      this.readToEnd({ entity, isShared, positions: null, take }).catch(reject);
    });
  }

  async #work(): Promise<void> {
    this.#workers += 1;
    // Lets the other logs of the same job join the first read.
    await new Promise(setImmediate);
    while (this.#queue.length > 0) {
      const group = this.#queue.splice(0, LOGS_A_READ);
      await this.#readPage(group).catch((error: unknown) => {
        for (const { reject } of group) reject(error);
      });
    }
    this.#workers -= 1;
  }

  async #readPage(group: Reading[]): Promise<void> {
    const loaded = await this.#backend.read({
      ...noReads(),
      logs: group.map(({ consumer }) => [consumer.entity, consumer.positions, consumer.isShared]),
    });
    const turnStart = performance.now();
    const pages = toLogs(loaded);
    const wanting = group.map(({ consumer }, place) =>
      consumer.take(pages[place] as Log, loaded.epoch),
    );
    group.forEach((reading, place) => {
      if (wanting[place] && !pages[place]?.isComplete) this.#queue.push(reading);
      else reading.resolve();
    });
    await this.#pause?.(turnStart);
  }
}
