import { bisect } from '../../lib/bisect';
import { ENTITY_LENGTH } from './entities';

/** The values in order, joined with nothing between them, and the time of each. */
export type StoredSingles = [values: string, times: number[]];

export type Single = [value: string, time: number];

/**
 * Entities that a series has seen once, as most of a large one's are. Packed, they take a fifth of
 * the memory that their timelines would, and are ready for use as soon as they are read.
 */
export class SingleValues {
  static readonly NONE = new SingleValues(['', []]);
  size: number;
  readonly #values: string;
  /** NaN for a value that was taken out. */
  readonly #times: number[];

  constructor([values, times]: StoredSingles) {
    this.#values = values;
    this.#times = times;
    this.size = times.length;
  }

  static canHold(value: string): boolean {
    return value.length === ENTITY_LENGTH;
  }

  static of(singles: Single[]): SingleValues {
    singles.sort(([left], [right]) => (left < right ? -1 : 1));
    return singles.length === 0 ? SingleValues.NONE : new SingleValues(packed(singles));
  }

  get times(): number[] {
    return this.#times.filter((time) => !Number.isNaN(time));
  }

  get entries(): Single[] {
    const entries: Single[] = [];
    this.#times.forEach((time, place) => {
      if (!Number.isNaN(time)) entries.push([this.#valueAt(place), time]);
    });
    return entries;
  }

  timeOf(value: string): number | undefined {
    const place = this.#placeOf(value);
    return place === undefined ? undefined : this.#times[place];
  }

  /** Removes a value, and returns its time. */
  take(value: string): number | undefined {
    const place = this.#placeOf(value);
    if (place === undefined) return undefined;
    const time = this.#times[place];
    this.#times[place] = NaN;
    this.size -= 1;
    return time;
  }

  toJSON(): StoredSingles {
    return this.size === this.#times.length ? [this.#values, this.#times] : packed(this.entries);
  }

  #valueAt(place: number): string {
    return this.#values.slice(place * ENTITY_LENGTH, (place + 1) * ENTITY_LENGTH);
  }

  #placeOf(value: string): number | undefined {
    if (this.size === 0 || !SingleValues.canHold(value)) return undefined;
    const place = bisect(this.#times.length, (other) => this.#valueAt(other) < value);
    return this.#valueAt(place) === value && !Number.isNaN(this.#times[place]) ? place : undefined;
  }
}

function packed(singles: Single[]): StoredSingles {
  return [singles.map(([value]) => value).join(''), singles.map(([, time]) => time)];
}
