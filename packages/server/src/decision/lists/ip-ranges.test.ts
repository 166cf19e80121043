import fc from 'fast-check';
import ipaddr from 'ipaddr.js';
import { expect, it } from 'vitest';
import { toCidrRanges } from './ip-ranges';

const write = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255).join('.');

it('covers exactly the addresses between two ends', () => {
  const address = fc.integer({ min: 1, max: 2 ** 32 - 2 });
  fc.assert(
    fc.property(address, address, address, (a, b, any) => {
      const [first, last] = [Math.min(a, b), Math.max(a, b)];
      const ranges = toCidrRanges(`${write(first)} - ${write(last)}`).map((r) =>
        ipaddr.parseCIDR(r),
      );
      for (const value of [first - 1, first, any, last, last + 1]) {
        const holders = ranges.filter((range) => ipaddr.parse(write(value)).match(range));
        expect(holders).toHaveLength(Number(value >= first && value <= last));
      }
    }),
  );
});
