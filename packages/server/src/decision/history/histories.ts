import { LRUCache } from 'lru-cache';
import type { Context } from '../../platform/context/context';
import {
  TryAgain,
  type Ledger,
  type Log,
  type LogFollower,
} from '../../platform/store/journal/types';
import { LANES } from '../../platform/store/sequence';
import { DAY, MINUTE } from '../../lib/clock';
import type { Moment } from './counter';
import { EntryList } from './entry-list';
import { History } from './history';
import { HistoryRead, type CounterChoice } from './history-read';
import { Replica } from './replica';
import { restoreReplica } from './stored-summaries';
import { Summary } from './summary';

const LIMITS = {
  /** For summaries, and as much again for the pasts that a replay reads. */
  cacheBytes: 50 * 2 ** 20,
  /** A live decision waits while this many records of a shared entity are counted, and no more. */
  awaitedRecords: 5000,
};
/**
 * No summary counts for more than this share of the cache. A project's can be larger than all of
 * it, and would be loaded again for every decision.
 */
const LARGEST_SHARE = 1 / 8;
/** A replay moves forward in time, so the past is loaded this far ahead of it. */
const LOOK_AHEAD = 30 * DAY;

/** Naming them lets the index of `links` be entered at a `seq`. */
const ALL_LANES = Array.from({ length: LANES }, (_, lane) => lane);

const isPast = ({ counts }: Replica): boolean =>
  counts instanceof EntryList && counts.span[0] !== -Infinity;

interface Follower extends LogFollower {
  replica: Replica;
  /** False if the log had more records than a batch reads. */
  isCurrent: boolean;
}

/** Gives a read its replica. It is told the one that the entity's previous read got. */
type Preparation = (previous?: Replica) => Promise<Replica | undefined>;

/**
 * Supplies jobs with entities' histories. A quiet entity is counted from its few events. A busy
 * one has a summary, which is kept in memory, so a decision reads only the records that are new.
 * Whatever is slower than that is done outside the journal, and the job is then tried again.
 */
export class Histories {
  readonly #context: Context;
  readonly #limits: typeof LIMITS;
  readonly #largestSize: number;
  readonly #summaries: LRUCache<string, Replica>;
  /** Apart, so that an import pushes out nothing that live decisions need. */
  readonly #pasts: LRUCache<string, Replica>;
  readonly #loading = new Map<string, Promise<Replica>>();
  /** The entities whose summaries are being built behind the decisions. */
  readonly #unready = new Set<string>();

  constructor(context: Context, limits = LIMITS) {
    const maxSize = limits.cacheBytes;
    this.#context = context;
    this.#limits = limits;
    this.#largestSize = Math.ceil(maxSize * LARGEST_SHARE);
    this.#summaries = new LRUCache({ maxSize });
    this.#pasts = new LRUCache({ maxSize, ttl: MINUTE, ttlAutopurge: true, updateAgeOnGet: true });
  }

  /** Put the result among the job's `logs`, and pass it to `open`. */
  read(entity: string, moment: Moment, counters: CounterChoice): HistoryRead {
    const read = new HistoryRead(entity, moment, counters);
    read.replica = this.#summaries.get(entity);
    if (moment.timing === 'live' && !this.#unready.has(entity)) return read;
    if (read.replica && read.isAnsweredBy(read.replica)) return read;
    const past = this.#pasts.get(entity);
    if (read.mayGoAhead && this.#unready.has(entity)) read.replica = Replica.standIn(entity);
    else if (past && read.isAnsweredBy(past)) read.replica = past;
    return read;
  }

  /**
   * Throws `TryAgain` unless all of these can be answered, in this order, with an event added
   * after each. Call it before the job writes anything.
   */
  check(ledger: Ledger, reads: HistoryRead[]): void {
    // By entity, so that its reads share one load even if the cache has no room for it.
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
      const inTurn = async (ofEntity: Preparation[]): Promise<void> => {
        let previous: Replica | undefined;
        for (const prepare of ofEntity) previous = await prepare(previous);
      };
      await Promise.all([...preparations.values()].map(inTurn));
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
    if (held?.isStandIn) return undefined;
    if (held && (held.isSpoiled || held.epoch !== ledger.epoch)) {
      this.#forget(held, ledger.epoch);
      return async () => (read.replica = undefined);
    }

    // Another job has loaded it since this one was prepared, and a large one is slow to parse.
    const loaded = held ? undefined : this.#summaries.info(read.entity);
    if (loaded?.size === this.#largestSize) return async () => (read.replica = loaded.value);

    const { replica, isCurrent } = this.#follow(ledger, read);
    const { counts } = replica;
    const use =
      (load: Preparation): Preparation =>
      async (previous) =>
        (read.replica = await load(previous));
    const needsSummary =
      counts instanceof Summary ? !counts.hasAll(read.counters.needed) : !isCurrent && !held;
    if (needsSummary) return use(() => this.#rebuild(read));
    if (!isCurrent || (counts instanceof EntryList && counts.isOverfull)) {
      return use(() => this.#catchUp(replica, read.span[1]));
    }
    if (read.isAnsweredBy(replica, upcoming)) return undefined;
    return use((previous) => this.#loadPast(read, previous));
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
        const maySave = isCurrent && !isPast(replica) && (read.isShared || ledger.holds([entity]));
        const row = maySave ? replica.save(counters.kept, ledger.now) : undefined;
        isSaved = row !== undefined;
        return row;
      },
      settle: (committed) => {
        if (!committed && isWritten) replica.isSpoiled = true;
        else if (isSaved || (isNew && log.summary)) this.#keep(replica);
      },
    };
  }

  #cacheOf(replica: Replica): LRUCache<string, Replica> {
    return isPast(replica) ? this.#pasts : this.#summaries;
  }

  #keep(replica: Replica): void {
    const cache = this.#cacheOf(replica);
    const most = isPast(replica) ? Infinity : this.#largestSize;
    // Setting the same value again would not update its size.
    cache.delete(replica.entity);
    cache.set(replica.entity, replica, { size: Math.min(replica.bytes, most) });
  }

  #forget(replica: Replica, epoch: number): void {
    for (const cache of replica.isSpoiled ? [] : [this.#summaries, this.#pasts]) {
      for (const [entity, other] of [...cache]) if (other.epoch !== epoch) cache.delete(entity);
    }
    const cache = this.#cacheOf(replica);
    if (cache.peek(replica.entity) === replica) cache.delete(replica.entity);
  }

  /** Jobs that wait for the same entity share one load. */
  #catchUp(replica: Replica, until?: number): Promise<Replica> {
    const { journal, clock } = this.#context;
    const key = `${replica.entity} ${isPast(replica)}`;
    const load = async (): Promise<Replica> => {
      await replica.catchUp(journal.logs, clock(), until);
      this.#keep(replica);
      return replica;
    };
    const loading = this.#loading.get(key) ?? load().finally(() => this.#loading.delete(key));
    this.#loading.set(key, loading);
    return loading;
  }

  /** For a busy entity without a summary, or one whose summary lacks a new counter. */
  async #rebuild(read: HistoryRead): Promise<Replica> {
    const { entity, moment, counters } = read;
    const context = this.#context;
    const cached = this.#summaries.get(entity);
    const isUsable = cached?.counts instanceof Summary && cached.counts.hasAll(counters.kept);
    if (isUsable && !cached.isSpoiled) return cached;
    if (read.mayGoAhead && this.#unready.has(entity)) return Replica.standIn(entity);

    const time = Math.min(moment.at, context.clock());
    const replica = await restoreReplica(context, entity, counters.kept, time);
    if (!read.mayGoAhead || !(await this.#isFarBehind(replica))) return this.#catchUp(replica);
    this.#unready.add(entity);
    void this.#catchUp(replica)
      .catch((err: unknown) => context.logger.warn({ err }, 'could not count a busy history'))
      .finally(() => this.#unready.delete(entity));
    return Replica.standIn(entity);
  }

  async #isFarBehind({ entity, positions }: Replica): Promise<boolean> {
    const beyond = await this.#context.store.lookup
      .selectFrom('links')
      .select('seq')
      .where('entity', '=', entity)
      .where('lane', 'in', ALL_LANES)
      .where('seq', '>', Math.max(0, ...Array.from(positions, (seq) => seq ?? 0)))
      .offset(this.#limits.awaitedRecords)
      .limit(1)
      .executeTakeFirst();
    return beyond !== undefined;
  }

  /** A summary cannot say how things stood earlier, so the events of that time are loaded. */
  async #loadPast(read: HistoryRead, previous?: Replica): Promise<Replica> {
    const cached = previous && isPast(previous) ? previous : this.#pasts.get(read.entity);
    if (cached && !cached.isSpoiled && read.isAnsweredBy(cached)) return cached;
    const [since, until] = read.span;
    const entries = new EntryList(read.entity, [since - DAY, until + LOOK_AHEAD]);
    const from = Math.min(since - DAY, this.#context.clock());
    return this.#catchUp(Replica.from(from, read.entity, entries), until);
  }
}
