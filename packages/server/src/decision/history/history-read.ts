import type { LogRead, Positions } from '../../platform/store/journal/types';
import { endOf, type Counter, type Moment } from './counter';
import { isShared } from './entities';
import { EntryList } from './entry-list';
import type { Replica } from './replica';

/** With more recent records than this, a past is read without the help of the summary. */
export const MOST_REWOUND = 5000;

export interface CounterChoice {
  /** What the job will read. */
  needed: readonly Counter[];
  /** What the entity's summary should hold, for every flow of the project. */
  kept: readonly Counter[];
}

interface ReplicaSource {
  held(read: HistoryRead): Replica | undefined;
}

/** One job's request for an entity's history. */
export class HistoryRead implements LogRead {
  readonly entity: string;
  readonly isShared: boolean;
  readonly moment: Moment;
  readonly counters: CounterChoice;
  /** What this process already holds. Without it the store's summary is read. */
  replica: Replica | undefined;
  readonly #source: ReplicaSource;

  constructor(entity: string, moment: Moment, counters: CounterChoice, source: ReplicaSource) {
    this.#source = source;
    this.entity = entity;
    this.isShared = isShared(entity);
    this.moment = moment;
    this.counters = counters;
  }

  locate(): void {
    this.replica ??= this.#source.held(this);
  }

  get key(): string {
    return this.replica?.id ?? this.entity;
  }

  get after(): Positions | undefined {
    return this.replica?.positions;
  }

  /** Whether it may do without a history that is slow to count. A person's own never is left out. */
  get mayGoAhead(): boolean {
    return this.isShared && (this.moment.timing === 'live' || this.moment.timing === 'late');
  }

  /** The times that the needed counters look at. */
  get span(): [since: number, until: number] {
    const { needed } = this.counters;
    return [
      this.moment.at - Math.max(0, ...needed.map(({ window }) => window)),
      Math.max(this.moment.at, ...needed.map((counter) => endOf(counter, this.moment))),
    ];
  }

  isAnsweredBy({ counts, older }: Replica, upcoming?: number): boolean {
    const { needed } = this.counters;
    if (!(counts instanceof EntryList)) {
      return counts.hasAll(needed) && counts.covers(needed, this.moment, upcoming);
    }
    if (older) {
      return counts.entries.length <= MOST_REWOUND && older.completes(needed, this.moment.at);
    }
    const [heldSince, heldUntil] = counts.span;
    if (heldSince === -Infinity) return true;
    const [since, until] = this.span;
    return heldSince <= since && until <= heldUntil;
  }
}
