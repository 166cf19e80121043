import { valuesOf, weightOf, type Counter, type Occurrences } from './counter';
import type { Entry } from './entry';
import { BYTES, keptFor, type Change, type Series, type StoredSeries } from './series';
import { SingleValues, type Single } from './single-values';
import {
  bucketsIn,
  isOneEvent,
  oneEventAt,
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
/** With fewer values, packing saves nothing to speak of. */
const FEWEST_PACKED = 64;

/** Most series stay empty, and share this until they have a value. */
const NO_TIMELINES = new Map<string, Timeline>();

const timelineAt = (time: number | undefined): Timeline | undefined =>
  time === undefined ? undefined : oneEventAt(time);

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
  /** The values that have no timeline here. One gets it back when it next changes. */
  #singles: SingleValues;
  /** Made when first asked for, as most series are only searched by value. */
  #sortedLasts: number[] | undefined;

  constructor(counter: Counter, [floor, halvings, timelines, singles]: StoredSeries) {
    this.counter = counter;
    this.floor = floor;
    this.#halvings = halvings;
    this.#timelines = timelines.length === 0 ? NO_TIMELINES : new Map(timelines);
    this.#singles = singles ? new SingleValues(singles) : SingleValues.NONE;
  }

  get latest(): number {
    return this.#lasts.at(-1) ?? -Infinity;
  }

  get isSample(): boolean {
    return this.#halvings > 0;
  }

  get isTooThin(): boolean {
    return this.isSample && this.#size < FEWEST_SAMPLED;
  }

  get bytes(): number {
    let bytes = BYTES.series + (this.#timelines === NO_TIMELINES ? 0 : BYTES.map);
    for (const timeline of this.#timelines.values()) {
      bytes += BYTES.value + bucketsIn(timeline) * BYTES.bucket;
    }
    return bytes + this.#singles.size * BYTES.single;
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
    if (this.#size === 0) return 0;
    return (this.#size - placeAfter(this.#lasts, since)) * 2 ** this.#halvings;
  }

  find(value: string, since: number): Occurrences | undefined {
    const timeline = this.#timelines.get(value) ?? timelineAt(this.#singles.timeOf(value));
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
    for (const [value, time] of this.#singles.entries) {
      if (time > since) found.set(value, { first: time, last: time, count: 1 });
    }
    return found;
  }

  compact(latest: number): void {
    const { window, precision = ENDS, enoughValues = Infinity } = this.counter;
    // A sample must be all of one window, or it would be smaller than it seems.
    const isLarge = this.isSample || this.#size > MOST_VALUES;
    this.floor = Math.max(this.floor, latest - (isLarge ? window + window / 16 : keptFor(window)));
    const earliestLast = (this.#size > enoughValues && this.#lasts.at(-enoughValues)) || -Infinity;
    const isKept = (last = -Infinity): boolean => last > this.floor && last >= earliestLast;
    const packs = this.#size >= FEWEST_PACKED && this.#size <= enoughValues;
    let singles: Single[] = this.#singles.entries.filter(([, time]) => isKept(time));
    for (const [value, timeline] of this.#timelines) {
      const kept = compact(timeline, this.floor, precision);
      const isSingle = packs && isOneEvent(kept) && SingleValues.canHold(value);
      if (isSingle) singles.push([value, lastTime(kept) as number]);
      if (isSingle || !isKept(lastTime(kept))) this.#timelines.delete(value);
      else this.#timelines.set(value, kept);
    }
    while (this.#timelines.size + singles.length > MOST_VALUES) {
      this.#halvings += 1;
      singles = singles.filter(([value]) => this.#isSampled(value));
      for (const value of this.#timelines.keys()) {
        if (!this.#isSampled(value)) this.#timelines.delete(value);
      }
    }
    this.#singles = SingleValues.of(singles);
    this.#sortedLasts = undefined;
  }

  toJSON(): StoredSeries {
    const stored: StoredSeries = [this.floor, this.#halvings, [...this.#timelines]];
    if (this.#singles.size > 0) stored[3] = this.#singles.toJSON();
    return stored;
  }

  #isSampled(value: string): boolean {
    return this.#halvings === 0 || hashOf(value) < 2 ** (32 - this.#halvings);
  }

  get #size(): number {
    return this.#timelines.size + this.#singles.size;
  }

  /** The last time of each value, ascending, so that counting values is one binary search. */
  get #lasts(): number[] {
    if (this.#sortedLasts) return this.#sortedLasts;
    const lasts = this.#singles.times;
    for (const timeline of this.#timelines.values()) lasts.push(lastTime(timeline) ?? 0);
    // A typed array sorts numbers several times as fast.
    return (this.#sortedLasts = [...new Float64Array(lasts).sort()]);
  }

  #update(value: string, time: number, weight: number, change: Change): void {
    const known = this.#timelines.get(value);
    const timeline = known ?? timelineAt(this.#singles.take(value)) ?? [];
    const before = lastTime(timeline);
    change(timeline, time, weight);
    const after = lastTime(timeline);

    if (after === undefined) this.#timelines.delete(value);
    else if (!known) {
      if (this.#timelines === NO_TIMELINES) this.#timelines = new Map();
      // A copy has no spare room, and most values never come again.
      this.#timelines.set(value, timeline.slice());
    }
    const lasts = this.#sortedLasts;
    if (!lasts || after === before) return;
    if (before !== undefined) lasts.splice(placeAfter(lasts, before) - 1, 1);
    if (after !== undefined) lasts.splice(placeAfter(lasts, after), 0, after);
  }
}
