import { LRUCache } from 'lru-cache';
import type { Context } from '../../platform/context/context';
import {
  TryAgain,
  type Ledger,
  type Log,
  type LogFollower,
} from '../../platform/store/journal/types';
import { DAY } from '../../lib/clock';
import type { Moment } from './counter';
import { EntryList } from './entry-list';
import { History } from './history';
import { HistoryRead, type CounterChoice } from './history-read';
import { Replica } from './replica';
import { Summary } from './summary';

const CACHE_BYTES = 50 * 2 ** 20;
/** A replay moves forward in time, so the past is loaded this far ahead of it. */
const LOOK_AHEAD = 30 * DAY;

const pastKey = (entity: string): string => `past ${entity}`;

interface Follower extends LogFollower {
  replica: Replica;
  /** False if the log had more records than a batch reads. */
  isCurrent: boolean;
}

type Preparation = () => Promise<void>;

/**
 * Supplies jobs with entities' histories. A quiet entity is counted from its few events. A busy
 * one has a summary, which is kept in memory, so a decision reads only the records that are new.
 * Whatever is slower than that is done outside the journal, and the job is then tried again.
 */
export class Histories {
  readonly #context: Context;
  readonly #cache = new LRUCache<string, Replica>({ maxSize: CACHE_BYTES });
  readonly #loading = new Map<string, Promise<Replica>>();

  constructor(context: Context) {
    this.#context = context;
  }

  /** Put the result among the job's `logs`, and pass it to `open`. */
  read(entity: string, moment: Moment, counters: CounterChoice): HistoryRead {
    const read = new HistoryRead(entity, moment, counters);
    read.replica = this.#cache.get(entity);
    if (moment.timing === 'live' || (read.replica && read.isAnsweredBy(read.replica))) return read;
    const past = this.#cache.get(pastKey(entity));
    if (past && read.isAnsweredBy(past)) read.replica = past;
    return read;
  }

  /**
   * Throws `TryAgain` unless all of these can be answered, in this order, with an event added
   * after each. Call it before the job writes anything.
   */
  check(ledger: Ledger, reads: HistoryRead[]): void {
    // By entity, so that its reads share one load even if the cache has room for no other.
    const preparations = new Map<string, Preparation[]>();
    const upcoming = new Map<string, number>();
    for (const read of reads) {
      const latest = upcoming.get(read.entity) ?? -Infinity;
      const preparation = this.#preparationFor(ledger, read, latest);
      if (preparation) {
        preparations.set(read.entity, [...(preparations.get(read.entity) ?? []), preparation]);
      }
      upcoming.set(read.entity, Math.max(latest, read.moment.at));
    }
    if (preparations.size === 0) return;
    throw new TryAgain(async () => {
      for (const prepare of [...preparations.values()].flat()) await prepare();
    });
  }

  checkAndOpen(ledger: Ledger, read: HistoryRead): History {
    this.check(ledger, [read]);
    return this.open(ledger, read);
  }

  /** For a read that has passed `check` in this batch. */
  open(ledger: Ledger, read: HistoryRead): History {
    const { entity, moment } = read;
    const { counts } = this.#follow(ledger, read).replica;
    const hidesLater = moment.timing === 'replay' && counts instanceof EntryList;
    return new History(entity, moment, hidesLater ? counts.knownAt(moment.at) : counts);
  }

  #preparationFor(ledger: Ledger, read: HistoryRead, upcoming: number): Preparation | undefined {
    const held = read.replica;
    if (held && (held.isSpoiled || held.epoch !== ledger.epoch)) {
      this.#forget(held, ledger.epoch);
      return async () => void (read.replica = undefined);
    }

    const { replica, isCurrent } = this.#follow(ledger, read);
    const { counts } = replica;
    const use = (load: () => Promise<Replica>) => async () => void (read.replica = await load());
    const needsSummary =
      counts instanceof Summary ? !counts.hasAll(read.counters.needed) : !isCurrent && !held;
    if (needsSummary) return use(() => this.#rebuild(read));
    if (!isCurrent || (counts instanceof EntryList && counts.isOverfull)) {
      return use(() => this.#catchUp(this.#keyOf(replica), replica, read.span[1]));
    }
    return read.isAnsweredBy(replica, upcoming) ? undefined : use(() => this.#loadPast(read));
  }

  #follow(ledger: Ledger, read: HistoryRead): Follower {
    return ledger.follow(read, (log) => this.#followerOf(ledger, read, log));
  }

  #followerOf(ledger: Ledger, read: HistoryRead, log: Log): Follower {
    const { entity, counters } = read;
    const isNew = read.replica === undefined;
    const replica = read.replica ?? Replica.of(entity, counters.kept, log.summary);
    replica.epoch = ledger.epoch;
    for (const record of log.records) replica.apply(record);

    const isCurrent = log.isComplete;
    const isPast = this.#keyOf(replica) !== entity;
    let isWritten = false;
    let isSaved = false;
    return {
      replica,
      isCurrent,
      apply(record) {
        if (isCurrent) replica.apply(record);
        isWritten = true;
      },
      undo(record) {
        if (isCurrent) replica.undo(record);
      },
      finish() {
        // Without its lock, the replica may hold what another batch has not yet committed.
        const maySave = isCurrent && !isPast && (read.isShared || ledger.holds([entity]));
        const row = maySave ? replica.save(counters.kept, ledger.now) : undefined;
        isSaved = row !== undefined;
        return row;
      },
      settle: (committed) => {
        if (!committed && isWritten) replica.isSpoiled = true;
        else if (isSaved || (isNew && log.summary)) this.#keep(entity, replica);
      },
    };
  }

  #keyOf({ entity, counts }: Replica): string {
    const isPast = counts instanceof EntryList && counts.span[0] !== -Infinity;
    return isPast ? pastKey(entity) : entity;
  }

  #keep(key: string, replica: Replica): void {
    // Setting the same value again would not update its size.
    this.#cache.delete(key);
    this.#cache.set(key, replica, { size: replica.bytes });
  }

  #forget(replica: Replica, epoch: number): void {
    for (const [key, other] of replica.isSpoiled ? [] : [...this.#cache]) {
      if (other.epoch !== epoch) this.#cache.delete(key);
    }
    const key = this.#keyOf(replica);
    if (this.#cache.peek(key) === replica) this.#cache.delete(key);
  }

  /** Jobs that wait for the same entity share one load. */
  #catchUp(key: string, replica: Replica, until?: number): Promise<Replica> {
    const { store, clock } = this.#context;
    const load = async (): Promise<Replica> => {
      await replica.catchUp(store.journalBackend, clock(), until);
      this.#keep(key, replica);
      return replica;
    };
    const loading = this.#loading.get(key) ?? load().finally(() => this.#loading.delete(key));
    this.#loading.set(key, loading);
    return loading;
  }

  /** For a busy entity without a summary, or one whose summary lacks a new counter. */
  async #rebuild({ entity, moment, counters }: HistoryRead): Promise<Replica> {
    const cached = this.#cache.get(entity);
    const isUsable = cached?.counts instanceof Summary && cached.counts.hasAll(counters.kept);
    if (isUsable && !cached.isSpoiled) return cached;
    const time = Math.min(moment.at, this.#context.clock());
    return this.#catchUp(entity, Replica.toSummarise(entity, counters.kept, time));
  }

  /** A summary cannot say how things stood earlier, so the events of that time are loaded. */
  async #loadPast(read: HistoryRead): Promise<Replica> {
    const key = pastKey(read.entity);
    const cached = this.#cache.get(key);
    if (cached && !cached.isSpoiled && read.isAnsweredBy(cached)) return cached;
    const [since, until] = read.span;
    const entries = new EntryList(read.entity, [since - DAY, until + LOOK_AHEAD]);
    const from = Math.min(since - DAY, this.#context.clock());
    return this.#catchUp(key, Replica.from(from, read.entity, entries), until);
  }
}
