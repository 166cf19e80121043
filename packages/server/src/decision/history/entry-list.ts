import {
  mergeOccurrences,
  valuesOf,
  weightOf,
  type Counter,
  type Counts,
  type Occurrences,
} from './counter';
import type { Entry } from './entry';

/** What a list keeps on either side of the time that it serves, so that it fits in memory. */
export const MOST_EARLIER = 40_000;
export const MOST_LATER = 20_000;
const SLACK = 4000;

/** An entity's events as they are. Most entities have so few that this is all that they need. */
export class EntryList implements Counts {
  entries: Entry[];
  /** It holds the events above `since` and up to `until`. */
  span: [since: number, until: number];
  readonly #entity: string;

  constructor(
    entity: string,
    span: EntryList['span'] = [-Infinity, Infinity],
    entries: Entry[] = [],
  ) {
    this.#entity = entity;
    this.span = span;
    this.entries = entries;
  }

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  get isOverfull(): boolean {
    return this.entries.length > MOST_EARLIER + MOST_LATER + SLACK;
  }

  /** Keeps the events nearest to `time`. Its span ends before any later one that it drops. */
  trimAround(time: number): void {
    const sorted = this.entries.sort((left, right) => left.at - right.at);
    const firstLater = sorted.findLastIndex(({ at }) => at <= time) + 1;
    const firstDropped = sorted[firstLater + MOST_LATER];
    const until = firstDropped ? Math.max(time, firstDropped.at - 1) : this.span[1];
    this.span = [this.span[0], until];
    this.entries = sorted
      .slice(Math.max(0, firstLater - MOST_EARLIER))
      .filter(({ at }) => at <= until);
  }

  add(entry: Entry): void {
    if (entry.at > this.span[0] && entry.at <= this.span[1]) this.entries.push(entry);
  }

  remove({ event }: Entry): void {
    const place = this.entries.findLastIndex((entry) => entry.event.seq === event.seq);
    if (place >= 0) this.entries.splice(place, 1);
  }

  /** A copy without the events and labels that came after `time`. */
  knownAt(time: number): EntryList {
    const entries: Entry[] = [];
    for (const entry of this.entries) if (entry.at <= time) entries.push(entry.knownAt(time));
    return new EntryList(this.#entity, this.span, entries);
  }

  total(counter: Counter, since: number, until: number): number {
    let total = 0;
    let values: Set<string> | undefined;
    for (const entry of this.entries) {
      if (entry.at <= since || entry.at > until || !counter.where(entry)) continue;
      if (!counter.distinct) total += weightOf(counter, entry, this.#entity);
      else for (const value of valuesOf(counter, entry)) (values ??= new Set()).add(value);
    }
    return values?.size ?? total;
  }

  find(counter: Counter, value: string, since: number, until: number): Occurrences | undefined {
    let found: Occurrences | undefined;
    this.#each(counter, since, until, (other, occurrence) => {
      if (other === value) found = mergeOccurrences(found, occurrence);
    });
    return found;
  }

  values(counter: Counter, since: number, until: number): Map<string, Occurrences> {
    const found = new Map<string, Occurrences>();
    this.#each(counter, since, until, (value, occurrence) => {
      found.set(value, mergeOccurrences(found.get(value), occurrence));
    });
    return found;
  }

  #each(
    counter: Counter,
    since: number,
    until: number,
    visit: (value: string, occurrence: Occurrences) => void,
  ): void {
    for (const entry of this.entries) {
      if (entry.at <= since || entry.at > until || !counter.where(entry)) continue;
      const count = weightOf(counter, entry, this.#entity);
      for (const value of valuesOf(counter, entry)) {
        visit(value, { first: entry.at, last: entry.at, count });
      }
    }
  }
}
