import { SCENES } from '@riskgate/shared';
import { expect, it } from 'vitest';
import { ORDER_FLOW } from './defaults/order-flow';
import { sceneFlow } from './defaults/scene-flows';
import { compileCondition, scopeOf } from './expression';
import { parseFlow } from './flow';

const RULE = { id: 'R1', name: 'rule', when: 'true', weight: 10 };
const withRule = (change: object) => () =>
  parseFlow({ id: 'test', rules: [{ ...RULE, ...change }] });

it.each([ORDER_FLOW, ...SCENES.map(sceneFlow)])(
  'takes the built-in flow $id as exported',
  (flow) => {
    expect(parseFlow(JSON.parse(JSON.stringify(flow)))).toEqual(flow);
  },
);

it.each([
  [
    { when: 'order.amount > 1 && order.amuont > 2' },
    /rule R1, rules.0.when, column 2\d: Unknown field: amuont/,
  ],
  [{ when: 'ordr.amount > 1' }, /column 1: .*ordr/],
  [{ when: 'order.amount > "100"' }, /column 1: .*double > string/],
  [{ when: 'order.amount >' }, /column 15/],
  [{ when: 'order.amount' }, /must be true or false, but is double/],
  [{ when: 'email.domain.matches("(a+)+$")' }, /matches\(\) is not allowed/],
  [{ when: 'browser.labels.all(x, x != "")' }, /all\(\) is not allowed/],
  [{ detail: '共{order.total}元' }, /rules.0.detail, column 2: Unknown field: order.total/],
  [{ weight: undefined }, /needs a weight or a decision/],
  [{ weight: 101 }, /rules.0.weight: must be a whole number from 0 to 100/],
  [{ wieght: 1 }, /wieght/],
])('refuses %j', (change, message) => {
  expect(withRule(change)).toThrow(message);
});

it('reports every problem at once', () => {
  const flow = { id: 'test', thresholds: { review: 90, reject: 80 }, rules: [RULE, RULE] };
  expect(() => parseFlow(flow)).toThrow(/used by an earlier rule\n.*above the reject threshold/);
});

it.each([
  'order.amount == 100',
  'order.amount > 3 * account.average_amount',
  'order.amount / order.item_count < 51',
  'order.platform in ["taobao", "jd"] && !device.present',
  'email.domain == "" && size(browser.labels) == 0',
])('runs %s as people mean it', (when) => {
  const facts = {
    order: { amount: 100, item_count: 2, platform: 'jd' },
    account: { average_amount: 30 },
  };
  expect(withRule({ when })).not.toThrow();
  expect(compileCondition(when)(scopeOf(facts))).toBe(true);
});
