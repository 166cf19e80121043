import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allowsOrigin, originSchema } from './origins';

it.each([
  [' HTTPS://Shop.Example:443/cart?x=1 ', 'https://shop.example', 'http://shop.example'],
  ['https://商店.cn', 'https://xn--czrs0t.cn', 'https://a.xn--czrs0t.cn'],
  ['https://*.shop.example', 'https://m.shop.example', 'https://myshop.example'],
  ['capacitor://LocalHost/', 'capacitor://localhost', 'http://localhost'],
  ['http://localhost:*', 'http://localhost:5173', 'http://localhost.other.example:5173'],
  ['http://localhost:*/', 'http://localhost', 'https://localhost:5173'],
  ['http://[::1]:*', 'http://[::1]:3000', 'http://[::2]:3000'],
  ['http://*.test:*', 'http://shop.test:8080', 'http://shop.test.example:8080'],
  ['http://localhost:3000', 'http://localhost:3000', 'http://localhost:3001'],
])('%s allows %s and not %s', (typed, allowed, other) => {
  const origins = [originSchema.parse(typed)];
  expect([allowed, other, 'null', ''].filter((one) => allowsOrigin(origins, one))).toEqual([
    allowed,
  ]);
});

it.each([
  '*',
  'null',
  'shop.example',
  'localhost:3000',
  'https://*',
  'https://a*.example',
  'file:///index.html',
  'ftp://shop.example',
  'http://localhost:80*',
  'http://localhost:8080:*',
])('refuses %s', (typed) => {
  expect(originSchema.safeParse(typed).error?.message).toContain('must be an origin');
});

it("allows a page's own origin, and keeps a stored origin as it is", () => {
  fc.assert(
    fc.property(fc.webUrl({ authoritySettings: { withPort: true } }), (address) => {
      fc.pre(!address.includes('*') && URL.canParse(address));
      const stored = originSchema.parse(address);
      expect(allowsOrigin([stored], new URL(address).origin)).toBe(true);
      expect(originSchema.parse(stored)).toBe(stored);
    }),
  );
});
