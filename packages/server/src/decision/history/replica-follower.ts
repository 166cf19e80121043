import type { SummaryRow } from '../../platform/store/event-tables';
import type { Ledger, Log, LogFollower, LogRecord } from '../../platform/store/journal/types';
import type { HistoryRead } from './history-read';
import { Replica } from './replica';
import type { ReplicaCache } from './replica-cache';

/** Keeps a replica in step with its entity's log for the length of one batch. */
export class ReplicaFollower implements LogFollower {
  readonly replica: Replica;
  /** False if the log had more records than a batch reads. */
  readonly isCurrent: boolean;
  readonly #ledger: Ledger;
  readonly #read: HistoryRead;
  readonly #cache: ReplicaCache;
  #isWritten = false;
  #isWorthKeeping: boolean;

  constructor(ledger: Ledger, read: HistoryRead, log: Log, cache: ReplicaCache) {
    this.#ledger = ledger;
    this.#read = read;
    this.#cache = cache;
    this.#isWorthKeeping = !read.replica && log.summary !== undefined;
    this.isCurrent = log.isComplete;
    this.replica = read.replica ?? Replica.of(read.entity, read.counters.kept, log.summary);
    this.replica.epoch = ledger.epoch;
    for (const record of log.records) this.replica.apply(record);
  }

  apply(record: LogRecord): void {
    if (this.isCurrent) this.replica.apply(record);
    this.#isWritten = true;
  }

  undo(record: LogRecord): void {
    if (this.isCurrent) this.replica.undo(record);
  }

  finish(): SummaryRow | undefined {
    const { replica } = this;
    if (!this.isCurrent || !replica.isDue) return undefined;
    // Without its lock, the replica may hold what another batch has not yet committed.
    if (!this.#read.isShared && !this.#ledger.holds([replica.entity])) return undefined;
    this.#isWorthKeeping = true;
    return replica.save(this.#read.counters.kept, this.#ledger.now);
  }

  settle(committed: boolean): void {
    if (!committed && this.#isWritten) this.replica.isSpoiled = true;
    else if (this.#isWorthKeeping) this.#cache.keep(this.replica);
  }
}
