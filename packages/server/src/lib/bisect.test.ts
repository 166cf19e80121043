import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bisect } from './bisect';

it('counts as a scan does', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(20)), fc.nat(20), (values, most) => {
      const sorted = values.toSorted((left, right) => left - right);
      const count = bisect(sorted.length, (place) => sorted[place]! <= most);
      expect(count).toBe(values.filter((value) => value <= most).length);
    }),
  );
});
