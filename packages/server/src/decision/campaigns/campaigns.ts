import type { Context } from '../../platform/context/context';
import {
  TryAgain,
  type Ledger,
  type LogRead,
  type Positions,
} from '../../platform/store/journal/types';
import { END_OF_LOG } from '../../platform/store/sequence';
import { Watch } from './watch';

/** About 1.2 kB of memory each. Past this, the larger projects forget their oldest. */
const MOST_ACCOUNTS = 50_000;
/** Decisions wait for a past of up to this many events. A longer one is read behind them. */
const AWAITED_EVENTS = 20_000;

/** One job's request for what a project's log has gained. Put it among the job's `logs`. */
export class WatchRead implements LogRead {
  readonly isShared = true;
  key = '';
  watch!: Watch;
  /** As of the start of the job. Until then the log is not followed. */
  isLoaded = false;

  get entity(): string {
    return this.watch.entity;
  }

  get after(): Positions {
    return this.isLoaded ? this.watch.positions : END_OF_LOG;
  }
}

/** Keeps a watch on each project that has had a decision, and hands it to jobs up to date. */
export class Campaigns {
  readonly #context: Context;
  readonly #watches = new Map<string, { watch: Watch; key: string }>();
  /** A label on a campaign is a change of revision. */
  readonly #followLabels: (project: string) => Promise<void>;
  readonly #awaitedEvents: number;
  #watchesMade = 0;

  constructor(context: Context, awaitedEvents = AWAITED_EVENTS) {
    this.#awaitedEvents = awaitedEvents;
    this.#context = context;
    this.#followLabels = context.revision.cached(async (project) =>
      this.#watches.get(project)?.watch.readCampaigns(),
    );
  }

  async read(project: string, read = new WatchRead()): Promise<WatchRead> {
    await this.#followLabels(project);
    const { watch, key } = this.#watchOn(project);
    if (!watch.isLoaded) await watch.started;
    const { isLoaded } = watch;
    return Object.assign(read, { watch, isLoaded, key: `${key} ${isLoaded}` });
  }

  /** Throws `TryAgain` unless the watch has all that is stored. Call it before any write. */
  check(ledger: Ledger, reads: WatchRead[]): void {
    for (const read of reads) this.#check(ledger, read, reads);
  }

  #check(ledger: Ledger, read: WatchRead, all: WatchRead[]): void {
    const { watch } = read;
    const retryAfter = (work?: () => Promise<void>): TryAgain =>
      new TryAgain(async () => {
        await work?.();
        for (const each of all) await this.read(watch.project, each);
      });
    // Events were erased, so the index is built again from what is left.
    if (ledger.epoch > watch.epoch) watch.isAbandoned = true;
    if (watch.isAbandoned) throw retryAfter();
    if (!read.isLoaded) return;
    const { isCurrent } = ledger.follow(read, (log) => watch.follow(log, ledger.now));
    if (!isCurrent) throw retryAfter(() => watch.catchUp());
    if (watch.lacksCampaigns) throw retryAfter(() => watch.readCampaigns());
  }

  async close(): Promise<void> {
    for (const { watch } of this.#watches.values()) {
      watch.isAbandoned = true;
      await watch.loading;
    }
  }

  #watchOn(project: string): { watch: Watch; key: string } {
    let watched = this.#watches.get(project);
    if (!watched || watched.watch.isAbandoned) {
      const watch: Watch = new Watch(
        this.#context,
        project,
        () => this.#roomFor(watch),
        this.#awaitedEvents,
      );
      watched = { watch, key: `watch ${(this.#watchesMade += 1)}` };
      this.#watches.set(project, watched);
    }
    return watched;
  }

  #roomFor(own: Watch): number {
    let taken = 0;
    for (const { watch } of this.#watches.values()) if (watch !== own) taken += watch.index.size;
    return Math.max(MOST_ACCOUNTS - taken, Math.floor(MOST_ACCOUNTS / this.#watches.size));
  }
}
