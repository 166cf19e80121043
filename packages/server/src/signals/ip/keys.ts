/**
 * Both IP versions share one range table. The key of an IPv6 address is its first 64 bits, and
 * IPv4 takes the keys below 2^32, which in IPv6 are reserved.
 */
import type { PackContent } from '../../lib/data-pack';
import { packRanges, type Key, type Range } from '../../lib/range-table';
import { parseNetwork, type Network } from './network';

const GROUP_SIZE = 0x1_0000;

export function keyOf(groups: number[]): Key {
  const [a = 0, b = 0, c = 0, d = 0] = groups;
  if (groups.length === 2) return { high: 0, low: a * GROUP_SIZE + b };
  const high = a * GROUP_SIZE + b;
  return { high, low: high === 0 ? 0 : c * GROUP_SIZE + d };
}

export function wideKeyOf(groups: number[]): bigint {
  const { high, low } = keyOf(groups);
  return (BigInt(high) << 32n) | BigInt(low);
}

export function rangeOf({ version, prefix, groups }: Network, label: string): Range {
  const first = wideKeyOf(groups);
  const hostBits = Math.max(0, (version === 4 ? 32 : 64) - prefix);
  return { first, last: first + (1n << BigInt(hostBits)) - 1n, label };
}

/** For the short lists of networks that are written in the source. */
export function packNetworks(networks: string[]): PackContent {
  const ranges = networks.map((text) => {
    const network = parseNetwork(text);
    if (!network) throw new Error(`${text} is not a network.`);
    return rangeOf(network, '');
  });
  return packRanges(ranges);
}
