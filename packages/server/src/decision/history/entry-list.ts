import { bisect } from '../../lib/bisect';
import { valuesOf, weightOf, type Counter, type Counts, type Occurrences } from './counter';
import type { Entry } from './entry';
import { SlidingCount, type View } from './sliding-count';

/** What a list keeps on either side of the time that it serves, so that it fits in memory. */
export const MOST_EARLIER = 40_000;
export const MOST_LATER = 20_000;
const SLACK = 4000;
/** A longer list remembers its counts from one decision to the next. */
export const SHORT_LIST = 100;

/** An entity's events as they are. Most entities have so few that this is all that they need. */
export class EntryList implements Counts {
  /** In time order. */
  entries: Entry[] = [];
  /** It holds the events above `since` and up to `until`. */
  span: [since: number, until: number];
  readonly #entity: string;
  /** By counter key. */
  #counts: Map<string, SlidingCount> | undefined;
  /** The values last found for each counter, since one decision looks many of them up. */
  #found: Map<Counter, View & { values: Map<string, Occurrences> }> | undefined;

  constructor(entity: string, span: EntryList['span'] = [-Infinity, Infinity]) {
    this.#entity = entity;
    this.span = span;
  }

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  get isOverfull(): boolean {
    return this.entries.length > MOST_EARLIER + MOST_LATER + SLACK;
  }

  /** Keeps the events nearest to `time`. Its span ends before any later one that it drops. */
  trimAround(time: number): void {
    const firstLater = this.#placeAfter(time);
    const firstDropped = this.entries[firstLater + MOST_LATER];
    const until = firstDropped ? Math.max(time, firstDropped.at - 1) : this.span[1];
    this.span = [this.span[0], until];
    const firstKept = Math.max(0, firstLater - MOST_EARLIER);
    this.entries = this.entries.slice(firstKept, this.#placeAfter(until));
    this.#counts = this.#found = undefined;
  }

  add(entry: Entry): void {
    if (entry.at <= this.span[0] || entry.at > this.span[1]) return;
    if ((this.entries.at(-1)?.at ?? entry.at) <= entry.at) this.entries.push(entry);
    else this.entries.splice(this.#placeAfter(entry.at), 0, entry);
    this.#found = undefined;
    this.#counts?.forEach((count) => count.change(entry, 1));
  }

  /** Returns whether it had the event. */
  remove({ at, event }: Entry): boolean {
    for (let place = this.#placeAfter(at) - 1; place >= 0; place -= 1) {
      const entry = this.entries[place] as Entry;
      if (entry.at < at) break;
      if (entry.event.seq !== event.seq) continue;
      this.entries.splice(place, 1);
      this.#found = undefined;
      this.#counts?.forEach((count) => count.change(entry, -1));
      return true;
    }
    return false;
  }

  /** The same events without the labels that came after `time`. */
  knownAt(time: number): Counts {
    return {
      isEmpty: this.#placeAfter(time) === 0,
      total: (counter, since, until) => this.total(counter, since, until, time),
      find: (counter, value, since, until) => this.find(counter, value, since, until, time),
      values: (counter, since, until) => this.values(counter, since, until, time),
    };
  }

  total(counter: Counter, since: number, until: number, knownAt = Infinity): number {
    if (counter.distinct) return this.values(counter, since, until, knownAt).size;
    const view = { since, until, knownAt };
    // Taking amounts back would leave rounding errors.
    const canSlide = !counter.sum && since < until;
    if (canSlide && this.entries.length > SHORT_LIST) return this.#slide(counter, view);

    let total = 0;
    this.#each(counter, view, (entry) => (total += weightOf(counter, entry, this.#entity)));
    return total;
  }

  find(
    counter: Counter,
    value: string,
    since: number,
    until: number,
    knownAt = Infinity,
  ): Occurrences | undefined {
    return this.values(counter, since, until, knownAt).get(value);
  }

  values(
    counter: Counter,
    since: number,
    until: number,
    knownAt = Infinity,
  ): ReadonlyMap<string, Occurrences> {
    const last = this.#found?.get(counter);
    if (last?.since === since && last.until === until && last.knownAt === knownAt) {
      return last.values;
    }
    const found = { since, until, knownAt, values: new Map<string, Occurrences>() };
    this.#each(counter, found, (entry) => {
      const count = weightOf(counter, entry, this.#entity);
      for (const value of valuesOf(counter, entry)) {
        const earlier = found.values.get(value);
        if (!earlier) found.values.set(value, { first: entry.at, last: entry.at, count });
        else [earlier.last, earlier.count] = [entry.at, earlier.count + count];
      }
    });
    (this.#found ??= new Map()).set(counter, found);
    return found.values;
  }

  #slide(counter: Counter, view: View): number {
    let sliding = this.#counts?.get(counter.key);
    if (!sliding?.canMoveTo(view)) {
      sliding = new SlidingCount(counter, this.#entity, view);
      (this.#counts ??= new Map()).set(counter.key, sliding);
    }
    sliding.moveTo(view, (since, until) =>
      this.entries.slice(this.#placeAfter(since), this.#placeAfter(until)),
    );
    return sliding.count;
  }

  /** The place of the first event that is later than `time`. */
  #placeAfter(time: number): number {
    return bisect(this.entries.length, (place) => (this.entries[place] as Entry).at <= time);
  }

  #each(counter: Counter, { since, until, knownAt }: View, visit: (entry: Entry) => void): void {
    const end = this.#placeAfter(until);
    for (let place = this.#placeAfter(since); place < end; place += 1) {
      const entry = (this.entries[place] as Entry).knownAt(knownAt);
      if (counter.where(entry)) visit(entry);
    }
  }
}
