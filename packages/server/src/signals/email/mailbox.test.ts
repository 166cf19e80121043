import { expect, it } from 'vitest';
import { parseEmail } from './parse';

it.each([
  ['shop@ann.sent.com', 'ann@sent.com', 'shop@ann.sent.com'],
  ['shop@ann-lee.fastmail.com', 'ann_lee@fastmail.com', 'ann-lee@fastmail.com'],
  ['shop@ann.fastmail.co.uk', 'ann@fastmail.co.uk', 'shop@ann.fastmail.co.uk'],
  ['ann-shop@yahoo.co.uk', 'ann@yahoo.co.uk', 'ann-shop@yahoo.co.uk'],
  ['ann-shop@ymail.com', 'ann@ymail.com', 'ann-shop@ymail.com'],
  ['ann-shop@yahoo.com', 'ann@yahoo.com', undefined],
  ['ann-lee@example.com', 'ann-lee@example.com', undefined],
  ['taro..yamada.@docomo.ne.jp', 'taro..yamada.@docomo.ne.jp', undefined],
  ['taro..yamada.@example.com', null, undefined],
])('keys %s as %s, and remembers the released key', (typed, mailbox, formerKey) => {
  const parsed = parseEmail(typed);
  expect([parsed.mailbox, parsed.formerKey]).toEqual([mailbox, formerKey]);
});
