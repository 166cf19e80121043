/** Turns the ways in which people write a range of IP addresses into CIDR ranges. */
import { cleanTypedText } from '../../lib/typed-text';
import { formatGroups, parseIp } from '../../signals/ip/parse';
import type { IpAddress } from '../../signals/ip/types';

const WILDCARD = /^((?:\d{1,3}\.){1,3})\*(?:\.\*){0,2}$/;
const NETMASK = /^([\d.]+) ?[ /] ?(255\.[\d.]+)$/;
const FIRST_TO_LAST = /^([\da-f.:]+) ?[\p{Pd}~至到] ?([\da-f.:]+)$/iu;
const GROUP_BITS = 16;

function valueOf({ groups }: IpAddress): bigint {
  return groups.reduce((value, group) => (value << BigInt(GROUP_BITS)) | BigInt(group), 0n);
}

/** Returns the fewest ranges that hold exactly the addresses from `first` to `last`. */
function cover(first: IpAddress, last: IpAddress): string[] {
  const bits = first.groups.length * GROUP_BITS;
  const end = valueOf(last) + 1n;
  const ranges: string[] = [];
  for (let start = valueOf(first); start < end;) {
    let [size, prefix] = [1n, bits];
    while (start % (2n * size) === 0n && start + 2n * size <= end) {
      [size, prefix] = [2n * size, prefix - 1];
    }
    const groups = first.groups.map((_, at) =>
      Number((start >> BigInt(bits - (at + 1) * GROUP_BITS)) & 0xffffn),
    );
    ranges.push(`${formatGroups(groups)}/${prefix}`);
    start += size;
  }
  return ranges;
}

function fromWildcard(text: string): string[] | undefined {
  const octets = WILDCARD.exec(text)?.[1]?.split('.').slice(0, -1);
  return octets && [`${[...octets, 0, 0, 0].slice(0, 4).join('.')}/${8 * octets.length}`];
}

function fromNetmask(text: string): string[] | undefined {
  const [, host, typed = ''] = NETMASK.exec(text) ?? [];
  const mask = parseIp(typed);
  const ones = mask && /^(1+)0*$/.exec(valueOf(mask).toString(2))?.[1];
  return ones ? [`${host}/${ones.length}`] : undefined;
}

function fromEnds(text: string): string[] | undefined {
  const [, from = '', to = ''] = FIRST_TO_LAST.exec(text) ?? [];
  const first = parseIp(from);
  // `203.0.113.10-20` names only the last octet of its end.
  const last = parseIp(/^\d+$/.test(to) ? from.slice(0, from.lastIndexOf('.') + 1) + to : to);
  const isRange = first && last?.version === first.version && valueOf(first) <= valueOf(last);
  return isRange ? cover(first, last) : undefined;
}

/** Reads `1.2.3.*`, `1.2.3.0/255.255.255.0` and `1.2.3.10-1.2.3.20`. Other text comes back as it is. */
export function toCidrRanges(typed: string): string[] {
  const text = cleanTypedText(typed);
  return fromWildcard(text) ?? fromNetmask(text) ?? fromEnds(text) ?? [typed];
}
