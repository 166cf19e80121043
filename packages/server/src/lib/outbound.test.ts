import { expect, it } from 'vitest';
import { proxyFor } from './outbound';

const PROXY = 'http://proxy.test:3128';

it.each([
  ['https://shop.test/', {}, undefined],
  ['https://shop.test/', { HTTPS_PROXY: PROXY }, PROXY],
  ['https://shop.test/', { https_proxy: '', HTTP_PROXY: PROXY }, PROXY],
  ['https://shop.test/', { https_proxy: ' proxy.test:3128 ', HTTPS_PROXY: 'other:1' }, PROXY],
  ['http://shop.test/', { HTTPS_PROXY: PROXY }, undefined],
  ['http://localhost:3000/', { HTTP_PROXY: PROXY }, undefined],
  ['https://[::1]/', { HTTPS_PROXY: PROXY }, undefined],
])('sends %s with %j through %s', (url, env, proxy) => {
  expect(proxyFor(url, env)).toBe(proxy);
});

it('names a variable that it cannot use, without its password', () => {
  const choose = () => proxyFor('https://shop.test/', { HTTPS_PROXY: 'ftp://ann:hunter2@proxy' });
  expect(choose).toThrow(/^HTTPS_PROXY is not valid(?!.*hunter2)/);
});
