import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodePack, encodePack } from './data-pack';
import { findLabel, packRanges } from './range-table';

/** Straddles the two halves of a key. */
const BASE = 2n ** 32n - 20n;
const range = fc
  .tuple(fc.nat(40), fc.nat(15), fc.constantFrom('a', 'b', '丙'))
  .map(([start, length, label]) => ({
    first: BASE + BigInt(start),
    last: BASE + BigInt(start + length),
    label,
  }));
const ranges = fc.uniqueArray(range, { selector: ({ first, last }) => `${first} ${last}` });

it('finds the innermost range around each key, after a trip through a file', () => {
  fc.assert(
    fc.property(ranges, (all) => {
      const table = decodePack(encodePack({ ...packRanges(all), updatedAt: 1 }));
      for (let key = BASE - 1n; key < BASE + 57n; key += 1n) {
        const [innermost] = all
          .filter(({ first, last }) => first <= key && key <= last)
          .sort((a, b) => Number(b.first - a.first) || Number(a.last - b.last));
        const halves = { high: Number(key >> 32n), low: Number(key & 0xffffffffn) };
        expect(findLabel(table, halves)).toBe(innermost?.label);
      }
    }),
  );
});

it('notices any cut or changed byte in a file', () => {
  const file = encodePack({ ...packRanges([{ first: 1n, last: 9n, label: 'a' }]), updatedAt: 1 });
  for (let at = 0; at < file.length; at += 1) {
    const changed = Buffer.from(file);
    changed[at] ^= 1;
    expect(() => decodePack(changed)).toThrow('damaged');
    expect(() => decodePack(file.subarray(0, at))).toThrow('damaged');
  }
});
