import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FEATURES } from './features';
import { learn } from './fit';
import { explain, PRIOR_MODEL } from './model';

const NIGHT = FEATURES.findIndex(({ name }) => name === 'night');

function examples(count: number, isFraud: (index: number) => boolean, atNight = isFraud) {
  return Array.from({ length: count }, (_, index) => ({
    vector: FEATURES.map((_, place) => Number(place === NIGHT && atNight(index))),
    fraud: isFraud(index),
    trust: 1,
  }));
}

it('explains any score as its base plus whole contributions', () => {
  const count = fc.nat(300);
  const anyFacts = fc.record({
    order: fc.record({ amount: fc.double({ min: 0, max: 1e12, noNaN: true }) }),
    account: fc.record(
      { orders_24h: count, fraud_orders: count, legit_orders: count, settled_orders: count },
      { requiredKeys: [] },
    ),
    device: fc.record({ buyers_7d: count, linked_frauds: count }, { requiredKeys: [] }),
  });
  fc.assert(
    fc.property(anyFacts, (facts) => {
      const { score, base, reasons } = explain(PRIOR_MODEL, facts);
      expect(score >= 0 && score <= 100).toBe(true);
      expect(reasons.reduce((sum, { contribution }) => sum + contribution, base)).toBe(score);
    }),
  );
});

it('learns a signal that the priors ignore, and leaves the rest as they were', async () => {
  const { weights } = await learn(examples(400, (index) => index % 10 === 0));
  expect(weights[NIGHT]).toBeGreaterThan(2);
  expect(weights.toSpliced(NIGHT, 1)).toEqual(PRIOR_MODEL.weights.toSpliced(NIGHT, 1));
});

it('keeps the priors when labels are few, or of one kind', async () => {
  expect(await learn(examples(400, (index) => index < 9))).toBe(PRIOR_MODEL);
  expect(await learn(examples(400, () => true))).toBe(PRIOR_MODEL);
});

it('keeps the priors when what it would learn does not hold for the latest orders', async () => {
  const isFraud = (index: number) => index % 50 === 0;
  const reversing = examples(2000, isFraud, (index) => isFraud(index) === index < 1500);
  expect(await learn(reversing)).toBe(PRIOR_MODEL);
});
