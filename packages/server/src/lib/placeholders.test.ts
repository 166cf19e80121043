import { expect, test } from 'vitest';
import { isPlaceholder } from './placeholders';

test.each([
  'null',
  "'null",
  '"NULL"',
  'undefined',
  '0',
  '000',
  '--',
  'WEB',
  'ｎｕｌｌ',
  't**5',
  '138****1234',
  '**** 4242',
  '00000000-0000-0000-0000-000000000000',
])('%s is no identity', (id) => {
  expect(isPlaceholder(id)).toBe(true);
});

test.each(['1', '007', 'nullable', 'web-17', 'a*b', '434505******9116', '张三'])(
  '%s is one',
  (id) => {
    expect(isPlaceholder(id)).toBe(false);
  },
);
