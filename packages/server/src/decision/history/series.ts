import { MINUTE } from '../../lib/clock';
import type { Counter, Occurrences } from './counter';
import type { Entry } from './entry';
import type { addEvent, Timeline } from './timeline';
import type { StoredSingles } from './single-values';

/** Kept beyond a window, for the calls that come a little late. */
export const GRACE = 15 * MINUTE;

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
