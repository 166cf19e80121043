import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compileFlow } from '../../decision/rules/compile';
import { parseFlow } from '../../decision/rules/flow';
import { judge } from '../../decision/rules/judge';
import { stoppingThresholds } from './thresholds';

const rule = fc.record({
  weight: fc.integer({ min: 0, max: 100 }),
  when: fc.constantFrom('true', 'true', 'false'),
  unless: fc.constantFrom(undefined, undefined, 'true'),
  at_most: fc.constantFrom(undefined, 'pass', 'review'),
  decision: fc.constantFrom(undefined, undefined, undefined, undefined, 'pass', 'review', 'reject'),
  shadow: fc.constantFrom(undefined, undefined, true),
});

it('agrees with the engine at every threshold', () => {
  fc.assert(
    fc.property(fc.array(rule, { maxLength: 5 }), (parts) => {
      const rules = parts.map((part, index) => ({ ...part, id: `R${index}`, name: 'rule' }));
      const compiled = compileFlow(parseFlow({ id: 'login', rules }));
      const input = { facts: {}, verified: ['R3'] };
      const decisionAt = (review: number, reject: number) =>
        judge({ ...compiled, flow: { ...compiled.flow, thresholds: { review, reject } } }, input)
          .decision;
      const highest = stoppingThresholds(compiled, { input, judgement: judge(compiled, input) });
      for (let tried = 1; tried <= 100; tried += 1) {
        expect(decisionAt(tried, Math.max(tried, 80)) !== 'pass').toBe(tried <= highest.review);
        expect(decisionAt(Math.min(tried, 40), tried) === 'reject').toBe(tried <= highest.reject);
      }
    }),
    { seed: 13, numRuns: 60 },
  );
});
