import fc from 'fast-check';
import { hash } from 'node:crypto';
import { expect, it } from 'vitest';
import { decodeDetail, encodeDetail } from './encoding';
import dictionary from './dictionary.json';
import words from './words.json';

const roundTrip = (detail) => decodeDetail(encodeDetail(detail));

it('returns any JSON as it was', () => {
  const word = fc.constantFrom(...words);
  const number = fc.oneof(
    fc.nat(),
    fc.constantFrom('1', '007', '1.50', '0.5', '1e5', '12345678901234567890'),
  );
  const filled = fc
    .tuple(word, number)
    .map(([text, value]) => text.replaceAll('\u0001', String(value)));
  const leaf = fc.oneof(
    word,
    filled,
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(true, 1),
    fc.nat().map((n) => n / 100),
  );
  const answer = fc.dictionary(fc.oneof(word, fc.string()), leaf);
  fc.assert(
    fc.property(answer, (answer) => {
      expect(JSON.stringify(roundTrip({ facts: {}, answer }))).toBe(
        JSON.stringify({ facts: {}, answer }),
      );
    }),
    { numRuns: 500 },
  );
});

it("leaves out empty facts, but none of the site's own values", () => {
  const attributes = { paid: false, level: 0, note: 'x'.repeat(9000) };
  const facts = {
    ip: { valid: true, is_tor: false },
    order: { platform: '' },
    phone: undefined,
    attributes,
  };
  expect(roundTrip({ facts })).toEqual({ facts: { ip: { valid: true }, attributes } });
});

it('keeps the words that stored details refer to', () => {
  const released = JSON.stringify(words.slice(0, 965));
  expect(hash('sha256', released).slice(0, 16)).toBe('400d5634052cb905');
});

it('keeps the dictionary that stored details were deflated with', () => {
  expect(hash('sha256', dictionary.join('')).slice(0, 16)).toBe('c59f81ca04ac3838');
});
