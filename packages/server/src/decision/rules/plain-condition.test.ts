import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Conditions } from './expression';
import { FIELD_BY_PATH } from './fields';
import { parseFlow } from './flow';
import { compilePlain } from './plain-condition';

const conditions = new Conditions(parseFlow({ id: 'test', rules: [] }));
const plainOf = (source: string) =>
  compilePlain(conditions.syntaxOf(source), (path) => FIELD_BY_PATH.get(path)?.type);

const comparison = (...operands: string[]) =>
  fc
    .tuple(
      fc.constantFrom(...operands),
      fc.constantFrom('==', '!=', '<', '<=', '>', '>='),
      fc.constantFrom(...operands),
    )
    .map((parts) => parts.join(' '));
const { condition } = fc.letrec<{ condition: string }>((tie) => ({
  condition: fc.oneof(
    { depthSize: 'small' },
    fc.constantFrom(
      'ip.is_tor',
      'true',
      'order.platform in ["jd", ""]',
      'order.amount in [1, 2]',
      'order.item_count in [2.0]',
    ),
    comparison('order.amount', 'order.item_count', '2', '1.5', '0'),
    comparison('order.platform', '"jd"', '""'),
    tie('condition').map((inner) => `!(${inner})`),
    fc
      .tuple(tie('condition'), fc.constantFrom('&&', '||'), tie('condition'))
      .map((parts) => `(${parts.join(' ')})`),
  ),
}));
const maybe = (...values: unknown[]) => fc.constantFrom(undefined, ...values);
const facts = fc.record({
  ip: maybe({ is_tor: true }, {}),
  order: fc.record({
    amount: maybe(1.5, 2),
    item_count: maybe(1, 2),
    platform: maybe('jd', 'taobao'),
  }),
});

it('agrees with the interpreter', () => {
  fc.assert(
    fc.property(condition, facts, (source, facts: any) => {
      // Arithmetic sends the whole condition to the interpreter.
      const interpreted = conditions.compile(`(${source}) || 1 + 1 == 3`)(
        conditions.scopeOf(facts),
      );
      expect(plainOf(source)!(facts)).toBe(interpreted);
    }),
    { numRuns: 300 },
  );
});

it.each([
  'order.amount / 0 > 1',
  'size(browser.labels) > 0',
  '"vm" in browser.labels',
  'ip.asn == 9007199254740993',
])('leaves %s to the interpreter', (source) => {
  expect(plainOf(source)).toBeUndefined();
});
