import { afterAll, expect, it, vi } from 'vitest';
import { startDnsServer } from '../../../test/support/dns-server';
import { createMxLookup } from './mx';

const dns = await startDnsServer({
  'mail.test': { mx: 'mx.mail.test' },
  'popular.test': { mx: 'mx.mail.test' },
  'null.test': { mx: '.', a: true },
  'address.test': { a: true },
  'ipv6.test': { aaaa: true },
  'bare.test': {},
  'slow.test': { mx: 'mx.mail.test', delayMs: 300 },
  'broken.test': 'servfail',
  'silent.test': 'silent',
});
afterAll(dns.close);

const lookUpWithin = (timeoutMs) => createMxLookup({ servers: [dns.address], timeoutMs });

it.each([
  ['mail.test', true],
  ['null.test', false],
  ['address.test', true],
  ['ipv6.test', true],
  ['bare.test', false],
  ['absent.test', false],
  ['broken.test', null],
])('says of %s: %s', async (domain, expected) => {
  expect(await lookUpWithin(10_000)(domain)).toBe(expected);
});

it('asks once for a domain, however many callers want it', async () => {
  const lookUp = lookUpWithin(10_000);
  const answers = await Promise.all([lookUp('popular.test'), lookUp('popular.test')]);
  expect([...answers, await lookUp('popular.test')]).toEqual([true, true, true]);
  expect(dns.asked.filter((name) => name === 'popular.test')).toHaveLength(1);
});

it('gives up on a silent server', async () => {
  expect(await lookUpWithin(20)('silent.test')).toBeNull();
});

it('keeps an answer that came too late for the next caller', async () => {
  const lookUp = lookUpWithin(1);
  expect(await lookUp('slow.test')).toBeNull();
  await vi.waitFor(async () => expect(await lookUp('slow.test')).toBe(true), 10_000);
});
