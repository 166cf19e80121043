import fc from 'fast-check';
import { BlockList } from 'node:net';
import { describe, expect, it } from 'vitest';
import { networkOf, parseNetwork } from './network';
import { parseIp } from './parse';

describe('parseIp', () => {
  it.each([
    ' 47.88.1.1\n',
    '47.88.1.1:8080',
    '４７．８８．１．１',
    '47。88。1。1',
    '::ffff:47.88.1.1',
    '::FFFF:2f58:101',
    '[::ffff:47.88.1.1]:443',
    '64:ff9b::47.88.1.1',
  ])('reads %j as the plain address', (typed) => {
    expect(parseIp(typed)).toMatchObject({
      version: 4,
      canonical: '47.88.1.1',
      countingKey: '47.88.1.1',
      mask: '47.88.x.x',
    });
  });

  it('counts IPv6 by /64, whatever the spelling', () => {
    expect(parseIp('[2001:0DB8:0:0:0:0:0:1%eth0]:80')).toMatchObject({
      canonical: '2001:db8::1',
      countingKey: '2001:db8::/64',
      mask: '2001:db8:x:x::',
    });
    expect(parseIp('2001:db8::ffff:2')!.countingKey).toBe('2001:db8::/64');
    expect(parseIp('2001:db8:0:1::1')!.countingKey).toBe('2001:db8:0:1::/64');
  });

  it.each([
    '',
    '1',
    '0x7f.1',
    '1.2.3',
    '1.2.3.256',
    '010.1.1.1',
    '1.2.3.4:99999',
    '1.2.3.4/8',
    '1::2::3',
    'localhost',
  ])('refuses %j', (text) => {
    expect(parseIp(text)).toBeNull();
  });

  it('reads its own spelling back, and names the /64 as a range would', () => {
    fc.assert(
      fc.property(fc.ipV6(), (text) => {
        const address = parseIp(text)!;
        expect(parseIp(address.canonical)).toEqual(address);
        if (address.version === 6) expect(address.countingKey).toBe(networkOf(address, 64));
      }),
    );
  });

  it('never throws', () => {
    const nearly = fc.string({ unit: fc.constantFrom(...'01af:.[]%/ ') });
    fc.assert(
      fc.property(nearly, (text) => void [parseIp(text), parseNetwork(text)]),
      { numRuns: 2000 },
    );
  });
});

describe('parseNetwork', () => {
  it.each([
    ['10.1.2.3/8', '10.0.0.0/8'],
    ['10.1.2.3', '10.1.2.3/32'],
    ['::ffff:10.1.2.3/112', '10.1.0.0/16'],
    ['2001:DB8:ffff::1/33', '2001:db8:8000::/33'],
    ['0.0.0.0/0', '0.0.0.0/0'],
  ])('reads %s as %s', (typed, canonical) => {
    expect(parseNetwork(typed)?.canonical).toBe(canonical);
  });

  it.each([
    '10.0.0.0/33',
    '10.0.0.0/',
    '10.0.0.0/-1',
    '10.0.0.0/8/8',
    '10/8',
    '::/129',
    '::ffff:1.2.3.4/64',
  ])('refuses %s', (text) => {
    expect(parseNetwork(text)).toBeNull();
  });

  it('agrees with Node on which addresses a range holds', () => {
    fc.assert(
      fc.property(fc.ipV4(), fc.ipV4(), fc.nat(32), (base, other, prefix) => {
        const list = new BlockList();
        list.addSubnet(base, prefix);
        const { canonical } = parseNetwork(`${base}/${prefix}`)!;
        expect(networkOf(parseIp(base)!, prefix)).toBe(canonical);
        expect(networkOf(parseIp(other)!, prefix) === canonical).toBe(list.check(other));
      }),
    );
  });
});
