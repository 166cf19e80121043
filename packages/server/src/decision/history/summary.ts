import { endOf, type Counter, type Counts, type Moment, type Occurrences } from './counter';
import { DistinctSeries } from './distinct-series';
import type { Entry } from './entry';
import type { Series, StoredSeries } from './series';
import { addEvent, removeEvent } from './timeline';
import { TotalSeries } from './total-series';

/** Raise it when `Entry` or a built-in counter changes its meaning. Summaries are then rebuilt. */
const FORMAT = 2;

/** Before any event, and unlike `-Infinity` it can be written as JSON. */
export const BEGINNING = Number.MIN_SAFE_INTEGER;

interface StoredSummary {
  format: number;
  latest: number;
  latestLabel: number;
  series: Record<string, StoredSeries>;
}

export function newSeries(counter: Counter, stored: StoredSeries): Series {
  return counter.distinct ? new DistinctSeries(counter, stored) : new TotalSeries(counter, stored);
}

/** A busy entity's counters, at a size and a cost that hardly grow with its history. */
export class Summary implements Counts {
  readonly isEmpty = false;
  readonly #entity: string;
  readonly #series = new Map<string, Series>();
  #latest = BEGINNING;
  #latestLabel = BEGINNING;
  /** Counters that it was found to hold from a time on. It stands until the next compaction. */
  #checked: { counters: readonly Counter[]; from: number } | undefined;

  /** It will be given every event after `since`. */
  constructor(entity: string, counters: readonly Counter[], since = BEGINNING) {
    this.#entity = entity;
    for (const counter of counters) {
      this.#series.set(counter.key, newSeries(counter, [since, 0, []]));
    }
  }

  /** Keeps those of `counters` that the stored body has. */
  static parse(entity: string, counters: readonly Counter[], body: string): Summary {
    const stored = JSON.parse(body) as StoredSummary;
    const summary = new Summary(entity, []);
    if (stored.format !== FORMAT) return summary;
    summary.#latest = stored.latest;
    summary.#latestLabel = stored.latestLabel;
    for (const counter of counters) {
      const series = stored.series[counter.key];
      if (series) summary.#series.set(counter.key, newSeries(counter, series));
    }
    return summary;
  }

  /** An estimate of the memory that it takes. */
  get bytes(): number {
    let bytes = 0;
    for (const series of this.#series.values()) bytes += series.bytes;
    return bytes;
  }

  get holdsOnlyTotals(): boolean {
    return [...this.#series.values()].every(({ counter }) => !counter.distinct);
  }

  add(entry: Entry): void {
    this.#latest = Math.max(this.#latest, entry.at);
    this.#latestLabel = Math.max(this.#latestLabel, entry.state.labelled_at ?? BEGINNING);
    for (const series of this.#series.values()) series.update(entry, this.#entity, addEvent);
  }

  /** It cannot tell which events it has, so it takes this to be one of them. */
  remove(entry: Entry): true {
    for (const series of this.#series.values()) series.update(entry, this.#entity, removeEvent);
    return true;
  }

  /** If false, it must be rebuilt from the log. */
  hasAll(counters: readonly Counter[]): boolean {
    if (counters === this.#checked?.counters) return true;
    return counters.every(({ key }) => this.#series.get(key)?.isTooThin === false);
  }

  /** Whether it has all that a counter was given after `since`. */
  holds({ key }: Counter, since: number): boolean {
    const series = this.#series.get(key);
    return series !== undefined && !series.isSample && series.floor <= since;
  }

  keepOnly(isWanted: (counter: Counter) => boolean): void {
    for (const [key, { counter }] of this.#series) if (!isWanted(counter)) this.#series.delete(key);
  }

  /**
   * Whether it can answer for a moment. It cannot leave out what came later, or bring back what it
   * has dropped. `upcoming` is the latest time of any event that will be added first.
   */
  covers(counters: readonly Counter[], moment: Moment, upcoming = BEGINNING): boolean {
    if (moment.timing === 'replay' && this.#latestLabel > moment.at) return false;
    if (moment.at < this.#heldFrom(counters)) return false;
    if (moment.timing === 'live') return true;
    return counters.every(
      (counter) => endOf(counter, moment) >= Math.max(this.#seriesOf(counter).latest, upcoming),
    );
  }

  total(counter: Counter, since: number, until: number): number {
    return this.#seriesOf(counter).total(since, until);
  }

  find(counter: Counter, value: string, since: number): Occurrences | undefined {
    return this.#seriesOf(counter).find(value, since);
  }

  values(counter: Counter, since: number): Map<string, Occurrences> {
    return this.#seriesOf(counter).values(since);
  }

  /** `now` keeps one event with a date in the future from pushing out the present. */
  compact(now: number): void {
    this.#checked = undefined;
    for (const series of this.#series.values()) series.compact(Math.min(now, this.#latest));
  }

  serialise(): string {
    return JSON.stringify({
      format: FORMAT,
      latest: this.#latest,
      latestLabel: this.#latestLabel,
      series: Object.fromEntries(this.#series),
    });
  }

  /** The earliest time for which it holds the whole window of each of `counters`. */
  #heldFrom(counters: readonly Counter[]): number {
    if (counters === this.#checked?.counters) return this.#checked.from;
    const starts = counters.map((counter) => this.#seriesOf(counter).floor + counter.window);
    const from = Math.max(...starts);
    if (this.hasAll(counters)) this.#checked = { counters, from };
    return from;
  }

  #seriesOf({ key }: Counter): Series {
    const series = this.#series.get(key);
    if (!series) throw new Error(`The counter ${key} was read without being asked for`);
    return series;
  }
}
