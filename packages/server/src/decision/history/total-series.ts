import { weightOf, type Counter, type Occurrences } from './counter';
import type { Entry } from './entry';
import { BYTES, keptFor, type Change, type Series, type StoredSeries } from './series';
import {
  addEvent,
  bucketsIn,
  compact,
  EXACT,
  lastTime,
  sumBetween,
  type Timeline,
} from './timeline';

/** The series of a counter that counts events or adds up amounts. */
export class TotalSeries implements Series {
  readonly counter: Counter;
  readonly isSample = false;
  readonly isTooThin = false;
  floor: number;
  #timeline: Timeline;
  /** The total of the whole timeline, once it has been asked for. */
  #whole: number | undefined;

  constructor(counter: Counter, [floor, , timelines]: StoredSeries) {
    this.counter = counter;
    this.floor = floor;
    this.#timeline = timelines[0]?.[1] ?? [];
  }

  get latest(): number {
    return lastTime(this.#timeline) ?? -Infinity;
  }

  get bytes(): number {
    return BYTES.series + bucketsIn(this.#timeline) * BYTES.bucket;
  }

  update(entry: Entry, entity: string, change: Change): void {
    const { counter } = this;
    if (entry.at <= this.floor || !counter.where(entry)) return;
    const weight = weightOf(counter, entry, entity);
    if (weight === 0) return;
    change(this.#timeline, entry.at, weight);
    if (change !== addEvent) this.#whole = undefined;
    else if (this.#whole !== undefined) this.#whole += weight;
  }

  total(since: number, until: number): number {
    const timeline = this.#timeline;
    // Subtracting amounts would leave rounding errors.
    if (this.counter.sum || until !== Infinity) return sumBetween(timeline, since, until);
    // Little is kept from before the window, so that is the quicker part to add up.
    this.#whole ??= sumBetween(timeline, -Infinity, Infinity);
    return this.#whole - sumBetween(timeline, -Infinity, since);
  }

  find(): undefined {
    return undefined;
  }

  values(): Map<string, Occurrences> {
    return new Map();
  }

  compact(latest: number): void {
    const { window, precision = EXACT } = this.counter;
    this.floor = Math.max(this.floor, latest - keptFor(window));
    this.#timeline = compact(this.#timeline, this.floor, precision);
    this.#whole = undefined;
  }

  toJSON(): StoredSeries {
    return [this.floor, 0, this.#timeline.length === 0 ? [] : [['', this.#timeline]]];
  }
}
