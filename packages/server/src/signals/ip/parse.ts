import ipaddr from 'ipaddr.js';
import { isIPv6 } from 'node:net';
import { cleanTypedText } from '../../lib/typed-text';
import type { IpAddress } from './types';

const MAX_INPUT_LENGTH = 100;
const MAX_PORT = 65_535;
/** No leading zeros: some programs read `010` as ten and others as eight. */
const OCTET = '(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const IPV4 = new RegExp(`^${OCTET}\\.${OCTET}\\.${OCTET}\\.${OCTET}$`);
const WRAPPED = /^(?:\[([^\]]+)\]|([\d.]+))(?::(\d{1,5}))?$/;
/** IPv4-mapped addresses, and those that a NAT64 gateway makes for IPv4 clients. */
const IPV4_CARRIERS = [
  [0, 0, 0, 0, 0, 0xffff],
  [0x64, 0xff9b, 0, 0, 0, 0],
];

/** Dotted decimal for two groups, RFC 5952 for eight. */
export function formatGroups(groups: number[]): string {
  if (groups.length > 2) return new ipaddr.IPv6(groups).toRFC5952String();
  const [high = 0, low = 0] = groups;
  return `${high >> 8}.${high & 0xff}.${low >> 8}.${low & 0xff}`;
}

function parseIpv4(text: string): IpAddress | null {
  const [, a, b, c, d] = IPV4.exec(text) ?? [];
  if (a === undefined) return null;
  const groups = [Number(a) * 256 + Number(b), Number(c) * 256 + Number(d)];
  return { version: 4, canonical: text, countingKey: text, mask: `${a}.${b}.x.x`, groups };
}

function parseIpv6(text: string): IpAddress | null {
  if (!isIPv6(text)) return null;
  const groups = ipaddr.IPv6.parse(text.replace(/%.*/, '')).parts;
  if (IPV4_CARRIERS.some((prefix) => prefix.every((group, at) => groups[at] === group))) {
    return parseIpv4(formatGroups(groups.slice(6)));
  }
  const [a, b, c, d] = groups.map((group) => group.toString(16));
  const network = `${a}:${b}:${c}:${d}`.replace(/(?:(?:^|:)0){1,4}$/, '');
  return {
    version: 6,
    canonical: formatGroups(groups),
    countingKey: `${network}::/64`,
    mask: `${a}:${b}:x:x::`,
    groups,
  };
}

/** Null for anything but an address, including the `1` and `0x7f.1` that some resolvers take. */
export function parseIp(input: string): IpAddress | null {
  if (input.length > MAX_INPUT_LENGTH) return null;
  const plain = parseIpv4(input);
  if (plain) return plain;

  const text = cleanTypedText(input).replaceAll('。', '.');
  const [, bracketed, dotted, port = '0'] = WRAPPED.exec(text) ?? [];
  if (Number(port) > MAX_PORT) return null;
  const host = bracketed ?? dotted ?? text;
  return parseIpv4(host) ?? parseIpv6(host);
}
