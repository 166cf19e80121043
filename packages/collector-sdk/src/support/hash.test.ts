import fc from 'fast-check';
import { hash as reference } from 'node:crypto';
import { expect, it } from 'vitest';
import { hash } from './hash';

it('agrees with Node at every length around the padding', () => {
  for (let length = 0; length <= 200; length++) {
    expect(hash('x'.repeat(length))).toBe(reference('sha256', 'x'.repeat(length)));
  }
});

it('agrees with Node on any text', () => {
  const anyText = fc.string({ unit: 'binary', maxLength: 3000, size: 'max' });
  fc.assert(fc.property(anyText, (text) => hash(text) === reference('sha256', text)));
});
