import { bisect } from '../../lib/bisect';

/**
 * Events in time order, as a flat list of buckets: time, count, sum, time, count, sum… The latest
 * events have a bucket each. Older ones are merged, so it grows with the logarithm of their number
 * (an exponential histogram). A merged bucket has the time of its latest event.
 */
export type Timeline = number[];

const BUCKET = 3;

export interface Precision {
  /** How many of the latest events are never merged. */
  exact: number;
  /** How large a merged bucket may be, as a share of all that is newer. */
  error: number;
}

/** Exact up to 1,000 with room for some to be taken back, and within 2% above. */
export const EXACT: Precision = { exact: 1100, error: 0.015 };
/** For totals whose window's far end matters little. */
export const ROUGH: Precision = { exact: 16, error: 0.2 };
/** Enough to tell the first time and the last. */
export const ENDS: Precision = { exact: 8, error: 1 };

const read = (timeline: Timeline, index: number): number => timeline[index] as number;

/** The place of the first of `items`, taken every `step`, that is above `time`. */
export function placeAfter(items: number[], time: number, step = 1): number {
  return step * bisect(items.length / step, (place) => read(items, place * step) <= time);
}

export function addEvent(timeline: Timeline, time: number, sum: number): void {
  if (time >= (lastTime(timeline) ?? time)) timeline.push(time, 1, sum);
  else timeline.splice(placeAfter(timeline, time, BUCKET), 0, time, 1, sum);
}

export function removeEvent(timeline: Timeline, time: number, sum: number): void {
  const after = placeAfter(timeline, time, BUCKET);
  // Its own bucket, or else the merged one that it went into.
  let place = timeline[after - BUCKET] === time ? after - BUCKET : after;
  while (timeline[place + 2] !== sum && timeline[place - BUCKET] === time) place -= BUCKET;
  if (place >= timeline.length) return;
  timeline[place + 1] = read(timeline, place + 1) - 1;
  timeline[place + 2] = read(timeline, place + 2) - sum;
  if (timeline[place + 1] === 0) timeline.splice(place, BUCKET);
}

export function sumBetween(timeline: Timeline, since: number, until: number): number {
  let sum = 0;
  const end = placeAfter(timeline, until, BUCKET);
  for (let place = placeAfter(timeline, since, BUCKET); place < end; place += BUCKET) {
    sum += read(timeline, place + 2);
  }
  return sum;
}

export function firstAfter(timeline: Timeline, since: number): number | undefined {
  return timeline[placeAfter(timeline, since, BUCKET)];
}

export function lastTime(timeline: Timeline): number | undefined {
  return timeline.at(-BUCKET);
}

export const oneEventAt = (time: number): Timeline => [time, 1, 1];

/** Whether it is one event that counts as one. */
export function isOneEvent(timeline: Timeline): boolean {
  return timeline.length === BUCKET && timeline[1] === 1 && timeline[2] === 1;
}

export function bucketsIn(timeline: Timeline): number {
  return timeline.length / BUCKET;
}

/** Drops what is at or before `floor`, and merges older buckets. The oldest keeps its own time. */
export function compact(timeline: Timeline, floor: number, { exact, error }: Precision): Timeline {
  const start = placeAfter(timeline, floor, BUCKET);
  if (timeline.length - start <= exact * BUCKET) {
    return start === 0 ? timeline : timeline.slice(start);
  }

  const newestFirst: [time: number, count: number, sum: number][] = [];
  const newer = { count: 0, sum: 0 };
  for (let place = timeline.length - BUCKET; place >= start; place -= BUCKET) {
    const [count, sum] = [read(timeline, place + 1), read(timeline, place + 2)];
    const open = newestFirst.at(-1);
    const fits =
      open !== undefined &&
      newer.count >= exact &&
      open[1] + count <= newer.count * error &&
      Math.abs(open[2]) + Math.abs(sum) <= Math.abs(newer.sum) * error;
    if (fits && place > start) {
      open[1] += count;
      open[2] += sum;
    } else {
      newer.count += open?.[1] ?? 0;
      newer.sum += open?.[2] ?? 0;
      newestFirst.push([read(timeline, place), count, sum]);
    }
  }
  return newestFirst.reverse().flat();
}
