import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { matchConfidence } from './confidence';

const small = { devices: 1, singles: 1, pairs: 0, isSameNetwork: true, isAlikeByDesign: false };
const likeness = fc.record({
  devices: fc.integer({ min: 1, max: 10_000 }),
  singles: fc.nat(1_000_000),
  pairs: fc.nat(1_000_000),
  isSameNetwork: fc.boolean(),
  isAlikeByDesign: fc.boolean(),
});

describe('matchConfidence', () => {
  it('grows as the project shows that traits seldom repeat', () => {
    expect(matchConfidence(small)).toBe(0.78);
    expect(matchConfidence({ ...small, singles: 5000, pairs: 100 })).toBe(0.95);
    expect(matchConfidence({ ...small, singles: 5000, pairs: 5000 })).toBeLessThan(0.6);
  });

  it('is never certain, and never rises with more look-alikes or another address', () => {
    fc.assert(
      fc.property(likeness, (given) => {
        const confidence = matchConfidence(given);
        expect(confidence).toBeGreaterThanOrEqual(0);
        expect(confidence).toBeLessThanOrEqual(0.95);
        expect(matchConfidence({ ...given, devices: given.devices + 1 })).toBeLessThanOrEqual(
          confidence,
        );
        expect(matchConfidence({ ...given, isSameNetwork: false })).toBeLessThanOrEqual(confidence);
      }),
    );
  });

  it('never takes a phone to be more likely the same than not', () => {
    fc.assert(
      fc.property(likeness, (given) => matchConfidence({ ...given, isAlikeByDesign: true }) < 0.5),
    );
  });
});
