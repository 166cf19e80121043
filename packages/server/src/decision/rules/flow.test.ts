import { SCENES } from '@riskgate/shared';
import { expect, it } from 'vitest';
import { ORDER_FLOW } from './defaults/order-flow';
import { sceneFlow } from './defaults/scene-flows';
import { Conditions } from './expression';
import { describeProblem, parseFlow, warningsIn } from './flow';

const RULE = { id: 'R1', name: 'rule', when: 'true', weight: 10 };
const withRule = (change: object) => () =>
  parseFlow({ id: 'test', rules: [{ ...RULE, ...change }] });

it.each([ORDER_FLOW, ...SCENES.map(sceneFlow)])(
  'takes the built-in flow $id as exported',
  (flow) => {
    expect(parseFlow(JSON.parse(JSON.stringify(flow)))).toEqual(flow);
    expect(warningsIn(flow)).toEqual([]);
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
  'order.amount - 50 == 50 && 150 - order.amount == 50 && order.amount + 1 > 100',
  'order.amount in [100, 200] && order.amount in [99.5, 100] && order.item_count in [2.0]',
  '300 / order.amount == 3 && order.item_count / 3 == 0',
  'order.amount > 3 * account.average_amount',
  'order.amount / order.item_count < 51',
  'order.platform in ["taobao", "jd"] && !device.present',
  'email.domain == "" && size(browser.labels) == 0',
])('runs %s as people mean it', (when) => {
  const facts = {
    order: { amount: 100, item_count: 2, platform: 'jd' },
    account: { average_amount: 30 },
  };
  const conditions = new Conditions(withRule({ when })());
  expect(conditions.compile(when)(conditions.scopeOf(facts))).toBe(true);
});

const warningsFor = (id: string, when: string) =>
  warningsIn(parseFlow({ id, rules: [{ ...RULE, when }] })).map(describeProblem);

it.each([
  [
    'login',
    'ip.is_tor && order.amount > 100',
    /column 14: can never hit: order.amount is set only for orders/,
  ],
  ['login', 'address.present || payment.buyers_30d >= 2', /address.present is set only for orders/],
  ['login', 'ip.province == "浙江"', /ip.province.*"浙江省"/],
  ['login', 'ip.country in ["cn", "China"]', /ip.country.*"CN"/],
  ['login', 'event.scene == "register"', /event.scene.*"login"/],
  ['login', '"virtual" in browser.labels', /browser.labels.*"vm"/],
  ['coupon', 'project.login_wave', /only in the login scene/],
  ['orders_v2', 'phone.type == "virtual" && order.amount > 1', /phone.type.*"mvno"/],
  ['orders_v2', 'event.hour > 23', /event.hour/],
])('says why a rule of %s can never hit: %s', (id, when, why) => {
  expect(warningsFor(id, when)).toEqual([expect.stringMatching(why)]);
});

it.each([
  'ip.province == "浙江省"',
  'ip.province.startsWith("浙江") && ip.country != "CN"',
  'ip.is_tor || order.amount > 100',
  '!address.present && account.past_orders > 2',
  'phone.province != ip.province',
  'ip.province == ""',
  'false',
])('lets a login rule be: %s', (when) => {
  expect(warningsFor('login', when)).toEqual([]);
});

it.each([
  [
    { counters: { a: { per: 'browser', window: '1h' } } },
    /counters.a.per: must be one of account,/,
  ],
  [
    { counters: { a: { per: 'attributes.post', window: '1h' } } },
    /Declare attributes.post as a string/,
  ],
  [{ counters: { a: { per: 'ip', window: '91d' } } }, /counters.a.window: must be from 1m to 90d/],
  [{ counters: { a: { per: 'ip', window: '30s' } } }, /must be from 1m to 90d/],
  [
    { counters: { a: { per: 'ip', window: '1h', distinct: 'account', sum: 'order.amount' } } },
    /not both/,
  ],
  [
    {
      counters: Object.fromEntries(
        Array.from({ length: 21 }, (_, n) => [`c${n}`, { per: 'ip', window: '1h' }]),
      ),
    },
    /counters: must hold at most 20/,
  ],
  [{ attributes: { 'vip level': 'number' } }, /must be a letter and then/],
  [{ attributes: { vip: 'int' } }, /must be one of string, number, boolean/],
  [{ rules: [{ ...RULE, when: 'attributes.vip > 1' }] }, /Unknown field: vip/],
  [{ rules: [{ ...RULE, unless: 'counters.a > 1' }] }, /rules.0.unless.*Unknown field: a/],
  [{ id: 'login', kind: 'order' }, /login is reserved/],
  [{ id: 'lookup', kind: 'scene' }, /lookup is reserved/],
])('refuses the declaration %j', (change, message) => {
  expect(() => parseFlow({ id: 'test', rules: [], ...change })).toThrow(message);
});
