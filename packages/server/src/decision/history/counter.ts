/** The one mechanism behind every count, sum and relation, for default rules and operators' alike. */
import { CLOCK_SLACK, DAY, HOUR, MINUTE } from '../../lib/clock';
import type { Entry } from './entry';
import { EXACT, type Precision } from './timeline';

type Value = string | undefined;

export interface Counter {
  /** Names its series in stored summaries, so it must change whenever its meaning does. */
  key: string;
  /** In milliseconds. */
  window: number;
  /** Which of an entity's events count. */
  where(entry: Entry): boolean;
  /** If given, it counts the different values and not the events. */
  distinct?(entry: Entry): Value | Value[];
  /**
   * If given, it adds these up, and apart for each `distinct` value, such as a currency. `isRepeat`
   * is true for an amendment of an order that it has.
   */
  sum?(entry: Entry, isRepeat: boolean): number;
  /** Counts each version of an order, as when each is another attempt to pay. */
  everyVersion?: boolean;
  /** Stands for what is known, so a live call sees all of it however old its `created_at`. */
  isKnowledge?: boolean;
  /** How exactly a summary keeps the times of older events. */
  precision?: Precision;
  /** A summary keeps only this many values, the latest. For a reader to whom more mean the same. */
  enoughValues?: number;
}

/** When an event happened, and how much it may see of what came later. */
export interface Moment {
  at: number;
  /** `late` is for a live call with an earlier date, and `past` for one over a day earlier. */
  timing: 'live' | 'late' | 'past' | 'replay';
}

export function momentOf(at: number, now: number, isReplay = false): Moment {
  if (isReplay) return { at, timing: 'replay' };
  if (Math.abs(now - at) <= CLOCK_SLACK) return { at, timing: 'live' };
  return { at, timing: Math.abs(now - at) <= DAY ? 'late' : 'past' };
}

/** The last time that a counter sees. Dating an order back does not hide the ones just before it. */
export function endOf({ window, isKnowledge }: Counter, { at, timing }: Moment): number {
  if (timing === 'replay') return at;
  if (timing === 'live' || isKnowledge) return Infinity;
  return timing === 'late' ? at + window : at;
}

/** When and how often one value of a counter occurred. */
export interface Occurrences {
  first: number;
  last: number;
  count: number;
}

/** An entity's counters. Each method looks at the times above `since` and up to `until`. */
export interface Counts {
  readonly isEmpty: boolean;
  total(counter: Counter, since: number, until: number): number;
  find(counter: Counter, value: string, since: number, until: number): Occurrences | undefined;
  values(counter: Counter, since: number, until: number): ReadonlyMap<string, Occurrences>;
}

export function valuesOf(counter: Counter, entry: Entry): string[] {
  const values = counter.distinct?.(entry);
  if (Array.isArray(values)) return values.filter((value) => value !== undefined);
  return values === undefined ? [] : [values];
}

/** What an event that `where` accepts adds to a count or a sum for `entity`. */
export function weightOf(counter: Counter, entry: Entry, entity: string): number {
  const isRepeat = !counter.everyVersion && entry.repeatsFor(entity);
  if (counter.sum) return counter.sum(entry, isRepeat);
  return isRepeat ? 0 : 1;
}

/** Adds up what orders amount to now, each currency apart. */
export const SUM_OF_AMOUNTS = {
  distinct: (entry) => entry.currency,
  sum: (entry, isRepeat) => (isRepeat ? 0 : entry.latest.amount),
  precision: EXACT,
} satisfies Partial<Counter>;

export function mergeOccurrences(earlier: Occurrences | undefined, more: Occurrences): Occurrences {
  if (!earlier) return more;
  return {
    first: Math.min(earlier.first, more.first),
    last: Math.max(earlier.last, more.last),
    count: earlier.count + more.count,
  };
}

const UNITS = { m: MINUTE, h: HOUR, d: DAY };

export type Window = `${number}${keyof typeof UNITS}`;

/** The length in milliseconds of a window such as `10m`, `1h` or `7d`. */
export function lengthOf(window: Window): number {
  return Number.parseInt(window) * UNITS[window.at(-1) as keyof typeof UNITS];
}
