import fc from 'fast-check';
import { expect, it } from 'vitest';
import { safeEqual, Secrets } from './secrets';

const [ours, theirs] = [new Secrets('our installation'), new Secrets('another installation')];

it('digests as it always has, since stores hold these', () => {
  expect(ours.digest('13800138000')).toMatchInlineSnapshot(`"K7b7V--zKwOP"`);
  expect(theirs.digest('13800138000')).not.toBe(ours.digest('13800138000'));
});

it('unseals only its own text, unaltered', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.nat(), (text, place) => {
      const sealed = ours.seal(text);
      const index = place % sealed.length;
      const altered =
        sealed.slice(0, index) + (sealed[index] === 'A' ? 'B' : 'A') + sealed.slice(index + 1);
      expect(ours.unseal(sealed)).toBe(text);
      expect(() => ours.unseal(altered)).toThrow();
      expect(() => theirs.unseal(sealed)).toThrow();
    }),
  );
});

it('accepts a signature only for its text and purpose', () => {
  const signature = ours.sign('device', 'd1');
  expect(ours.verify('device', 'd1', signature)).toBe(true);
  expect(ours.verify('device', 'd2', signature)).toBe(false);
  expect(ours.verify('challenge', 'd1', signature)).toBe(false);
  expect(ours.verify('device', 'd1', '')).toBe(false);
});

it('compares text of any length', () => {
  fc.assert(
    fc.property(fc.string(), fc.string(), (left, right) => {
      expect(safeEqual(left, right)).toBe(left === right);
      expect(safeEqual(left, left)).toBe(true);
    }),
  );
});
