/** What a summary keeps for one counter. An event can be added, and taken back when it changes. */
import { MINUTE } from '../../lib/clock';
import { valuesOf, weightOf, type Counter, type Occurrences } from './counter';
import type { Entry } from './entry';
import {
  addEvent,
  bucketsIn,
  compact,
  ENDS,
  EXACT,
  firstAfter,
  lastTime,
  placeAfter,
  removeEvent,
  sumBetween,
  type Timeline,
} from './timeline';

/** Kept beyond a window, for the calls that come a little late. */
export const GRACE = 15 * MINUTE;

/**
 * With more values than this only a sample is kept, which is halved as needed. From 24,000
 * values in the sample, 2% is three standard deviations of the estimate.
 */
const MOST_VALUES = 64_000;
const FEWEST_SAMPLED = 24_000;

/** The key of the one timeline of a counter that has no values. */
const ALL = '';

export type StoredSeries = [floor: number, halvings: number, timelines: [string, Timeline][]];

function hashOf(value: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < value.length; index += 1) {
    hash = Math.imul(hash ^ value.charCodeAt(index), 0x01000193);
  }
  return hash >>> 0;
}

export class Series {
  readonly counter: Counter;
  /** It holds nothing from this time or before. */
  floor: number;
  #halvings: number;
  readonly #timelines: Map<string, Timeline>;
  /** The last time of each value, ascending, so that counting values is one binary search. */
  #lasts: number[] = [];

  constructor(counter: Counter, [floor, halvings, timelines]: StoredSeries) {
    this.counter = counter;
    this.floor = floor;
    this.#halvings = halvings;
    this.#timelines = new Map(timelines);
    this.#sortLasts();
  }

  get latest(): number {
    return this.#lasts.at(-1) ?? -Infinity;
  }

  /** True once traffic has fallen so far that the sample is too small to estimate from. */
  get isTooThin(): boolean {
    return this.#halvings > 0 && this.#timelines.size < FEWEST_SAMPLED;
  }

  get buckets(): number {
    let buckets = 0;
    for (const timeline of this.#timelines.values()) buckets += bucketsIn(timeline);
    return buckets;
  }

  get valueCount(): number {
    return this.#timelines.size;
  }

  update(entry: Entry, entity: string, change: typeof addEvent | typeof removeEvent): void {
    const { counter } = this;
    if (entry.at <= this.floor || !counter.where(entry)) return;
    const weight = weightOf(counter, entry, entity);
    if (!counter.distinct) {
      if (weight !== 0) this.#update(ALL, entry.at, weight, change);
      return;
    }
    for (const value of valuesOf(counter, entry)) {
      if (this.#isSampled(value)) this.#update(value, entry.at, weight, change);
    }
  }

  total(since: number, until: number): number {
    if (!this.counter.distinct) return sumBetween(this.#timelines.get(ALL) ?? [], since, until);
    return (this.#lasts.length - placeAfter(this.#lasts, since)) * 2 ** this.#halvings;
  }

  find(value: string, since: number): Occurrences | undefined {
    const timeline = this.#timelines.get(value);
    const first = timeline && firstAfter(timeline, since);
    if (!timeline || first === undefined) return undefined;
    const count = sumBetween(timeline, since, Infinity);
    return { first, last: lastTime(timeline) ?? first, count };
  }

  values(since: number): Map<string, Occurrences> {
    const found = new Map<string, Occurrences>();
    for (const value of this.#timelines.keys()) {
      const occurrences = this.find(value, since);
      if (occurrences) found.set(value, occurrences);
    }
    return found;
  }

  /** Forgets what no window that ends at `latest` or later can hold. */
  compact(latest: number): void {
    const { window, distinct, precision = distinct ? ENDS : EXACT } = this.counter;
    // A sample must be all of one window, or it would be smaller than it seems.
    const isLarge = this.#halvings > 0 || this.#timelines.size > MOST_VALUES;
    this.floor = Math.max(this.floor, latest - window - (isLarge ? window / 16 : GRACE));
    for (const [value, timeline] of this.#timelines) {
      const kept = compact(timeline, this.floor, precision);
      if (kept.length === 0) this.#timelines.delete(value);
      else this.#timelines.set(value, kept);
    }
    while (this.#timelines.size > MOST_VALUES) {
      this.#halvings += 1;
      for (const value of this.#timelines.keys()) {
        if (!this.#isSampled(value)) this.#timelines.delete(value);
      }
    }
    this.#sortLasts();
  }

  toJSON(): StoredSeries {
    return [this.floor, this.#halvings, [...this.#timelines]];
  }

  #isSampled(value: string): boolean {
    return this.#halvings === 0 || hashOf(value) < 2 ** (32 - this.#halvings);
  }

  #sortLasts(): void {
    this.#lasts = Array.from(this.#timelines.values(), (timeline) => lastTime(timeline) ?? 0);
    this.#lasts.sort((left, right) => left - right);
  }

  #update(value: string, time: number, weight: number, change: typeof addEvent): void {
    const timeline = this.#timelines.get(value) ?? [];
    const before = lastTime(timeline);
    change(timeline, time, weight);
    const after = lastTime(timeline);
    if (after === before) return;

    if (before === undefined) this.#timelines.set(value, timeline);
    else this.#lasts.splice(placeAfter(this.#lasts, before) - 1, 1);
    if (after === undefined) this.#timelines.delete(value);
    else this.#lasts.splice(placeAfter(this.#lasts, after), 0, after);
  }
}
