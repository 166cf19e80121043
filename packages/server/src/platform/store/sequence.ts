/**
 * A `seq` is a place in the log. It is at least the time of recording times 1,024, so a range of
 * places is a range of time, and its remainder by `LANES` is its writer's lane, so it is unique.
 */
export const LANES = 32;
const PLACES_A_MILLISECOND = 1024;

/** No event recorded at or after `time` has a lower `seq`. */
export function seqAt(time: number): number {
  return Math.max(0, Math.floor(time)) * PLACES_A_MILLISECOND;
}

/** The lowest `seq` in `lane` that follows `head` and is not before `now`. */
export function nextSeq(head: number, now: number, lane: number): number {
  const lowest = Math.max(head + 1, seqAt(now));
  return lowest + ((lane - (lowest % LANES) + LANES) % LANES);
}

/** The positions of a reader that wants no more of a log. */
export const END_OF_LOG = Array<number>(LANES).fill(Number.MAX_SAFE_INTEGER);
