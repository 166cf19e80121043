/**
 * How many of the places from 0 up to `length` pass a test that, once it has failed, fails for all
 * later ones. It takes places and not an array, as packed tables and thresholds have none.
 */
export function bisect(length: number, isBefore: (place: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
