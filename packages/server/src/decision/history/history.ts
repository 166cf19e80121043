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

/** One entity's history, as an event at one moment sees it. */
export class History {
  readonly entity: string;
  readonly moment: Moment;
  readonly #counts: Counts;
  /** Most entities are seen for the first time, and are answered without a search. */
  readonly #isEmpty: boolean;
  /** What was stored under the key that an earlier release made of the same value. */
  readonly #former: Counts | undefined;

  constructor(entity: string, moment: Moment, counts: Counts, former?: History) {
    this.entity = entity;
    this.moment = moment;
    this.#counts = counts;
    this.#former = former && !former.#isEmpty ? former.#counts : undefined;
    this.#isEmpty = counts.isEmpty && !this.#former;
  }

  joinedWith(former: History | undefined): History {
    return former ? new History(this.entity, this.moment, this.#counts, former) : this;
  }

  /** The count, sum or number of values in the counter's window, or only in the part after `from`. */
  total(counter: Counter, from = -Infinity): number {
    if (this.#isEmpty) return 0;
    const since = Math.max(from, this.moment.at - counter.window);
    const until = endOf(counter, this.moment);
    const total = this.#counts.total(counter, since, until);
    if (!this.#former) return total;
    if (!counter.distinct) return total + this.#former.total(counter, since, until);
    const formerValues = [...this.#former.values(counter, since, until).keys()];
    const isMissing = (value: string): boolean => !this.#counts.find(counter, value, since, until);
    return total + formerValues.filter(isMissing).length;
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

  find(counter: Counter, value: string | undefined): Occurrences | undefined {
    if (value === undefined || this.#isEmpty) return undefined;
    const [since, until] = [this.moment.at - counter.window, endOf(counter, this.moment)];
    const found = this.#counts.find(counter, value, since, until);
    const former = this.#former?.find(counter, value, since, until);
    return former ? mergeOccurrences(found, former) : found;
  }

  values(counter: Counter): Map<string, Occurrences> {
    const [since, until] = [this.moment.at - counter.window, endOf(counter, this.moment)];
    const found = this.#counts.values(counter, since, until);
    for (const [value, former] of this.#former?.values(counter, since, until) ?? []) {
      found.set(value, mergeOccurrences(found.get(value), former));
    }
    return found;
  }
}
