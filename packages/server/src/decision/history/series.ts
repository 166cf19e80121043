import { DAY, MINUTE } from '../../lib/clock';
import type { Counter, Occurrences } from './counter';
import type { Entry } from './entry';
import type { addEvent, Timeline } from './timeline';
import type { StoredSingles } from './single-values';

/**
 * How long a series keeps an event: a little beyond its window, for the calls that come late. The
 * long ones keep a quarter more, which spares a back-dated call the reading of all their events.
 */
export function keptFor(window: number): number {
  return window + (window >= 30 * DAY ? window / 4 : 15 * MINUTE);
}

/** For estimates of memory, as measured on Node 20. */
export const BYTES = { series: 140, map: 240, value: 130, bucket: 26, single: 30 };

export type StoredSeries = [
  floor: number,
  halvings: number,
  timelines: [string, Timeline][],
  singles?: StoredSingles,
];

/** `addEvent` or `removeEvent`. */
export type Change = typeof addEvent;

/** What a summary keeps for one counter. An event can be added, and taken back when it changes. */
export interface Series {
  readonly counter: Counter;
  /** It holds nothing from this time or before. */
  readonly floor: number;
  readonly latest: number;
  /** It holds only a sample of its values. */
  readonly isSample: boolean;
  /** True once traffic has fallen so far that its sample is too small to estimate from. */
  readonly isTooThin: boolean;
  readonly bytes: number;
  update(entry: Entry, entity: string, change: Change): void;
  total(since: number, until: number): number;
  find(value: string, since: number): Occurrences | undefined;
  values(since: number): Map<string, Occurrences>;
  /** Forgets what no window that ends at `latest` or later can hold. */
  compact(latest: number): void;
  toJSON(): StoredSeries;
}
