import { bisect } from './bisect';
import type { PackContent } from './data-pack';

/** An inclusive range of 64-bit keys. */
export interface Range {
  first: bigint;
  last: bigint;
  label: string;
}

/** A 64-bit key in two halves, because look-ups with BigInt allocate at every step. */
export interface Key {
  high: number;
  low: number;
}

/** A row is a key's two halves and the label that holds from that key to the next row's. */
const ROW_WORDS = 3;
const NO_LABEL = 0xffff_ffff;
const LAST_KEY = 2n ** 64n - 1n;

function outerFirst(a: Range, b: Range): number {
  if (a.first !== b.first) return a.first < b.first ? -1 : 1;
  return Number(b.last - a.last);
}

/** Calls `mark` wherever the label may change, in key order. A nested range beats the outer one. */
function sweep(ranges: Range[], mark: (key: bigint, label: string | undefined) => void): void {
  const open: Range[] = [];
  const closeBefore = (key: bigint): void => {
    for (let inner = open.at(-1); inner && inner.last < key; inner = open.at(-1)) {
      while ((open.at(-1)?.last ?? LAST_KEY) <= inner.last) open.pop();
      mark(inner.last + 1n, open.at(-1)?.label);
    }
  };
  for (const range of ranges.toSorted(outerFirst)) {
    closeBefore(range.first);
    open.push(range);
    mark(range.first, range.label);
  }
  closeBefore(LAST_KEY);
}

/** Takes ranges in any order, overlapping or not. */
export function packRanges(ranges: Range[]): PackContent {
  const indexes = new Map<string, number>();
  const words: number[] = [];
  let lastRowKey: bigint | undefined;

  sweep(ranges, (key, label) => {
    if (label !== undefined && !indexes.has(label)) indexes.set(label, indexes.size);
    const index = label === undefined ? NO_LABEL : (indexes.get(label) as number);
    if (key === lastRowKey) words.length -= ROW_WORDS;
    lastRowKey = undefined;
    if (index === words.at(-1)) return;
    words.push(Number(key >> 32n), Number(key & 0xffff_ffffn), index);
    lastRowKey = key;
  });
  return { entries: ranges.length, labels: [...indexes.keys()], words: Uint32Array.from(words) };
}

export function findLabel({ words, labels }: PackContent, key: Key): string | undefined {
  const rowsAtOrBefore = bisect(words.length / ROW_WORDS, (row) => {
    const high = words[row * ROW_WORDS] as number;
    const low = words[row * ROW_WORDS + 1] as number;
    return high < key.high || (high === key.high && low <= key.low);
  });
  const index = rowsAtOrBefore === 0 ? NO_LABEL : (words[rowsAtOrBefore * ROW_WORDS - 1] as number);
  return index === NO_LABEL ? undefined : labels[index];
}
