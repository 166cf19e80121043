import {
  endOf,
  mergeOccurrences,
  valuesOf,
  weightOf,
  type Counter,
  type Counts,
  type Moment,
  type Occurrences,
} from './counter';
import type { Entry } from './entry';

const NO_VALUES = new Map<string, Occurrences>();

/** One entity's history, as an event at one moment sees it. */
export class History {
  readonly entity: string;
  readonly moment: Moment;
  readonly #counts: Counts;
  /** Most entities are seen for the first time, and are answered without a search. */
  readonly #isEmpty: boolean;
  /** Its older events, or those under other keys for the same thing, such as an account's spellings. */
  readonly #others: Counts[];

  constructor(entity: string, moment: Moment, counts: Counts, others: Counts[] = []) {
    this.entity = entity;
    this.moment = moment;
    this.#counts = counts;
    this.#others = others;
    this.#isEmpty = counts.isEmpty && others.length === 0;
  }

  joinedWith(others: History[]): History {
    const more = others.flatMap((other) =>
      other.#isEmpty ? [] : [other.#counts, ...other.#others],
    );
    if (more.length === 0) return this;
    return new History(this.entity, this.moment, this.#counts, [...this.#others, ...more]);
  }

  /** The count, sum or number of values in the counter's window, or only in the part after `from`. */
  total(counter: Counter, from?: number): number {
    if (this.#isEmpty) return 0;
    if (counter.distinct && this.#others.length > 0) return this.values(counter, from).size;
    const [since, until] = this.#spanOf(counter, from);
    let total = this.#counts.total(counter, since, until);
    for (const other of this.#others) total += other.total(counter, since, until);
    return total;
  }

  /** The same, counting the event that is being decided. */
  totalWith(current: Entry, counter: Counter, from?: number): number {
    let total = this.total(counter, from);
    // A phone check may record an action from long ago.
    if (current.at <= this.moment.at - counter.window || !counter.where(current)) return total;
    if (!counter.distinct) return total + weightOf(counter, current, this.entity);
    const isEmpty = total === 0;
    for (const value of valuesOf(counter, current)) {
      if (isEmpty || !this.find(counter, value)) total += 1;
    }
    return total;
  }

  find(counter: Counter, value: string | undefined, from?: number): Occurrences | undefined {
    if (value === undefined || this.#isEmpty) return undefined;
    const [since, until] = this.#spanOf(counter, from);
    let found = this.#counts.find(counter, value, since, until);
    for (const other of this.#others) {
      const more = other.find(counter, value, since, until);
      if (more) found = mergeOccurrences(found, more);
    }
    return found;
  }

  /** How often a value occurred, or what was added up for it. */
  countOf(counter: Counter, value: string | undefined, from?: number): number {
    return this.find(counter, value, from)?.count ?? 0;
  }

  values(counter: Counter, from?: number): ReadonlyMap<string, Occurrences> {
    if (this.#isEmpty) return NO_VALUES;
    const [since, until] = this.#spanOf(counter, from);
    const own = this.#counts.values(counter, since, until);
    if (this.#others.length === 0) return own;
    const found = new Map(own);
    for (const other of this.#others) {
      for (const [value, more] of other.values(counter, since, until)) {
        found.set(value, mergeOccurrences(found.get(value), more));
      }
    }
    return found;
  }

  #spanOf(counter: Counter, from = -Infinity): [since: number, until: number] {
    return [Math.max(from, this.moment.at - counter.window), endOf(counter, this.moment)];
  }
}
