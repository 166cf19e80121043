import type { Context } from '../../platform/context/context';
import { LANES } from '../../platform/store/sequence';
import { DAY } from '../../lib/clock';
import { EntryList } from './entry-list';
import type { HistoryRead } from './history-read';
import { Replica } from './replica';
import type { ReplicaCache } from './replica-cache';
import { rewind } from './rewind';
import { restoreReplica } from './stored-summaries';
import { Summary } from './summary';

/** A replay moves forward in time, so the past is loaded this far ahead of it. */
const LOOK_AHEAD = 30 * DAY;

/** Naming them lets the index of `links` be entered at a `seq`. */
const ALL_LANES = Array.from({ length: LANES }, (_, lane) => lane);

/** Reads what is too long for a batch, outside the journal, and puts it in the cache. */
export class ReplicaLoader {
  readonly #context: Context;
  readonly #cache: ReplicaCache;
  readonly #awaitedRecords: number;
  readonly #loading = new Map<string, Promise<unknown>>();
  /** The entities whose summaries are being built behind the decisions. */
  readonly #unready = new Set<string>();

  constructor(context: Context, cache: ReplicaCache, awaitedRecords: number) {
    this.#context = context;
    this.#cache = cache;
    this.#awaitedRecords = awaitedRecords;
  }

  /** The best that is at hand for a read, without any loading. */
  held(read: HistoryRead): Replica | undefined {
    const { entity, moment } = read;
    const summary = this.#cache.summaryOf(entity);
    if (moment.timing === 'live' && !this.#unready.has(entity)) return summary;
    if (summary && read.isAnsweredBy(summary)) return summary;
    if (read.mayGoAhead && this.#unready.has(entity)) return Replica.standIn(entity);
    const past = this.#cache.pastOf(entity);
    return past && read.isAnsweredBy(past) ? past : summary;
  }

  /** Returns a stand-in, and goes on behind the decisions, if they would have to wait long. */
  async catchUp(read: HistoryRead, replica: Replica): Promise<Replica> {
    const { entity } = replica;
    if (replica.isPast || !read.mayGoAhead || !(await this.#isFarBehind(replica))) {
      return this.#readOn(replica, read.span[1]);
    }
    const { journal, logger } = this.#context;
    this.#cache.drop(replica);
    this.#unready.add(entity);
    void this.#readOn(replica, Infinity, journal.backgroundLogs)
      .catch((err: unknown) => {
        if (!journal.isClosed) logger.warn({ err }, 'could not count a busy history');
      })
      .finally(() => this.#unready.delete(entity));
    return Replica.standIn(entity);
  }

  /** For a busy entity without a summary, or one whose summary lacks a new counter. */
  async rebuild(read: HistoryRead): Promise<Replica> {
    const { entity, moment, counters } = read;
    const context = this.#context;
    const cached = this.#cache.summaryOf(entity);
    const isUsable = cached?.counts instanceof Summary && cached.counts.hasAll(counters.kept);
    if (isUsable && !cached.isSpoiled) return cached;
    if (read.mayGoAhead && this.#unready.has(entity)) return Replica.standIn(entity);

    const time = Math.min(moment.at, context.clock());
    const replica = await this.#shared(`${entity} restored`, () =>
      restoreReplica(context, entity, counters.kept, time),
    );
    return this.catchUp(read, replica);
  }

  /** A summary cannot say how things stood earlier, so the events of that time are loaded. */
  async loadPast(read: HistoryRead, previous?: Replica): Promise<Replica> {
    const cached = previous?.isPast ? previous : this.#cache.pastOf(read.entity);
    if (cached && !cached.isSpoiled && read.isAnsweredBy(cached)) return cached;
    const rewound = await this.#shared(`${read.entity} rewound`, () => rewind(this.#context, read));
    if (rewound && read.isAnsweredBy(rewound)) {
      this.#cache.keep(rewound);
      return rewound;
    }
    const [since, until] = read.span;
    const entries = new EntryList(read.entity, [since - DAY, until + LOOK_AHEAD]);
    const from = Math.min(since - DAY, this.#context.clock());
    return this.#readOn(Replica.from(from, read.entity, entries), until);
  }

  #readOn(replica: Replica, until: number, reader = this.#context.journal.logs): Promise<Replica> {
    return this.#shared(`${replica.entity} ${replica.isPast}`, async () => {
      await replica.catchUp(reader, this.#context.clock(), until);
      this.#cache.keep(replica);
      return replica;
    });
  }

  /** Jobs that wait for the same entity share one load. */
  #shared<Loaded>(key: string, load: () => Promise<Loaded>): Promise<Loaded> {
    const loading = this.#loading.get(key) ?? load().finally(() => this.#loading.delete(key));
    this.#loading.set(key, loading);
    return loading as Promise<Loaded>;
  }

  /** A large summary is seldom saved, so being that far behind is usual after a restart. */
  async #isFarBehind({ entity, positions, saveAfter }: Replica): Promise<boolean> {
    const beyond = await this.#context.store.lookup
      .selectFrom('links')
      .select('seq')
      .where('entity', '=', entity)
      .where('lane', 'in', ALL_LANES)
      .where('seq', '>', Math.max(0, ...Array.from(positions, (seq) => seq ?? 0)))
      .offset(this.#awaitedRecords + Math.ceil(saveAfter))
      .limit(1)
      .executeTakeFirst();
    return beyond !== undefined;
  }
}
