import type { Context } from '../../platform/context/context';
import { TryAgain, type Ledger } from '../../platform/store/journal/types';
import type { Moment } from './counter';
import { EntryList } from './entry-list';
import { History } from './history';
import { HistoryRead, type CounterChoice } from './history-read';
import type { Replica } from './replica';
import { ReplicaCache } from './replica-cache';
import { ReplicaFollower } from './replica-follower';
import { ReplicaLoader } from './replica-loader';
import { Summary } from './summary';

const LIMITS = {
  cacheBytes: 50 * 2 ** 20,
  /** A live decision waits while this many records of a shared entity are counted, and no more. */
  awaitedRecords: 5000,
};

/** Gives a read its replica. It is told the one that the entity's previous read got. */
type Preparation = (previous?: Replica) => Promise<Replica | undefined>;

function giving(read: HistoryRead, load: Preparation): Preparation {
  return async (previous) => (read.replica = await load(previous));
}

/**
 * Supplies jobs with entities' histories. A quiet entity is counted from its few events. A busy
 * one has a summary, which is kept in memory, so a decision reads only the records that are new.
 * Whatever is slower than that is done outside the journal, and the job is then tried again.
 */
export class Histories {
  readonly #cache: ReplicaCache;
  readonly #loader: ReplicaLoader;

  constructor(context: Context, { cacheBytes, awaitedRecords } = LIMITS) {
    this.#cache = new ReplicaCache(cacheBytes);
    this.#loader = new ReplicaLoader(context, this.#cache, awaitedRecords);
  }

  /** Put the result among the job's `logs`, and pass it to `open`. */
  read(entity: string, moment: Moment, counters: CounterChoice): HistoryRead {
    return new HistoryRead(entity, moment, counters, this.#loader);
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
    const { counts, older } = this.#follow(ledger, read).replica;
    const hidesLater = moment.timing === 'replay' && counts instanceof EntryList;
    const known = hidesLater ? counts.knownAt(moment.at) : counts;
    return new History(entity, moment, known, older && [older]);
  }

  #preparationFor(ledger: Ledger, read: HistoryRead, upcoming: number): Preparation | undefined {
    const held = read.replica;
    if (held?.isStandIn) return undefined;
    if (held && (held.isSpoiled || held.epoch !== ledger.epoch)) {
      if (held.isSpoiled) this.#cache.drop(held);
      else this.#cache.dropAllBut(ledger.epoch);
      return async () => (read.replica = undefined);
    }

    const { replica, isCurrent } = this.#follow(ledger, read);
    const { counts } = replica;
    const needsSummary =
      counts instanceof Summary ? !counts.hasAll(read.counters.needed) : !isCurrent && !held;
    if (needsSummary) return giving(read, () => this.#loader.rebuild(read));
    if (!isCurrent || (counts instanceof EntryList && counts.isOverfull)) {
      return giving(read, () => this.#loader.catchUp(read, replica));
    }
    if (read.isAnsweredBy(replica, upcoming)) return undefined;
    return giving(read, (previous) => this.#loader.loadPast(read, previous));
  }

  #follow(ledger: Ledger, read: HistoryRead): ReplicaFollower {
    return ledger.follow(read, (log) => new ReplicaFollower(ledger, read, log, this.#cache));
  }
}
