import { expect, it } from 'vitest';
import { blankRule, straighten } from './rule-form';

it.each([
  ['（order.amount ＞ １００） ＆＆ ！ip.is_tor', '(order.amount > 100) && !ip.is_tor'],
  ['address.city in 【“深圳市”，‘广州市’】', 'address.city in ["深圳市","广州市"]'],
  ['order.platform == “京东（自营）”', 'order.platform == "京东（自营）"'],
  [
    `order.platform == "“店”，\\"（" || ip.isp == '１'`,
    `order.platform == "“店”，\\"（" || ip.isp == '１'`,
  ],
])('reads %s as an input method typed it', (typed, meant) => {
  expect(straighten(typed)).toBe(meant);
});

it("gives two admins' new rules different codes", () => {
  expect(blankRule().id).not.toBe(blankRule().id);
});
