import { valuesOf, weightOf, type Counter, type Occurrences } from './counter';
import type { Entry } from './entry';
import { BYTES, GRACE, type Change, type Series, type StoredSeries } from './series';
import {
  bucketsIn,
  compact,
  ENDS,
  firstAfter,
  lastTime,
  placeAfter,
  sumBetween,
  type Timeline,
} from './timeline';

/**
 * With more values than this only a sample is kept, which is halved as needed. From 24,000
 * values in the sample, 2% is three standard deviations of the estimate.
 */
const MOST_VALUES = 64_000;
const FEWEST_SAMPLED = 24_000;

/** Most series stay empty, and share this until they have a value. */
const NO_TIMELINES = new Map<string, Timeline>();

function hashOf(value: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < value.length; index += 1) {
    hash = Math.imul(hash ^ value.charCodeAt(index), 0x01000193);
  }
  return hash >>> 0;
}

/** The series of a counter of different values. It has a timeline for each. */
export class DistinctSeries implements Series {
  readonly counter: Counter;
  floor: number;
  #halvings: number;
  #timelines: Map<string, Timeline>;
  /** The last time of each value, ascending, so that counting values is one binary search. */
  #lasts: number[] = [];

  constructor(counter: Counter, [floor, halvings, timelines]: StoredSeries) {
    this.counter = counter;
    this.floor = floor;
    this.#halvings = halvings;
    this.#timelines = timelines.length === 0 ? NO_TIMELINES : new Map(timelines);
    this.#sortLasts();
  }

  get latest(): number {
    return this.#lasts.at(-1) ?? -Infinity;
  }

  get isTooThin(): boolean {
    return this.#halvings > 0 && this.#timelines.size < FEWEST_SAMPLED;
  }

  get bytes(): number {
    let bytes = BYTES.series + (this.#timelines === NO_TIMELINES ? 0 : BYTES.map);
    for (const timeline of this.#timelines.values()) {
      bytes += BYTES.value + bucketsIn(timeline) * BYTES.bucket;
    }
    return bytes;
  }

  update(entry: Entry, entity: string, change: Change): void {
    const { counter } = this;
    if (entry.at <= this.floor || !counter.where(entry)) return;
    const weight = weightOf(counter, entry, entity);
    for (const value of valuesOf(counter, entry)) {
      if (this.#isSampled(value)) this.#update(value, entry.at, weight, change);
    }
  }

  total(since: number): number {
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

  compact(latest: number): void {
    const { window, precision = ENDS, enoughValues = Infinity } = this.counter;
    // A sample must be all of one window, or it would be smaller than it seems.
    const isLarge = this.#halvings > 0 || this.#timelines.size > MOST_VALUES;
    this.floor = Math.max(this.floor, latest - window - (isLarge ? window / 16 : GRACE));
    const earliestLast = this.#lasts.at(-enoughValues) ?? -Infinity;
    for (const [value, timeline] of this.#timelines) {
      const kept = compact(timeline, this.floor, precision);
      if (kept.length === 0 || (lastTime(kept) ?? 0) < earliestLast) this.#timelines.delete(value);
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

  #update(value: string, time: number, weight: number, change: Change): void {
    const timeline = this.#timelines.get(value) ?? [];
    const before = lastTime(timeline);
    change(timeline, time, weight);
    const after = lastTime(timeline);
    if (after === before) return;

    if (this.#timelines === NO_TIMELINES) this.#timelines = new Map();
    // A copy has no spare room, and most values never come again.
    if (before === undefined) this.#timelines.set(value, timeline.slice());
    else this.#lasts.splice(placeAfter(this.#lasts, before) - 1, 1);
    if (after === undefined) this.#timelines.delete(value);
    else this.#lasts.splice(placeAfter(this.#lasts, after), 0, after);
  }
}
