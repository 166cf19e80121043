import ipaddr from 'ipaddr.js';
import type { IncomingMessage } from 'node:http';
import { parseIp } from '../../signals/ip/parse';
import type { IpAddress } from '../../signals/ip/types';
import type { Logger } from '../../lib/logger';

const LOOPBACK = ['127.0.0.0/8', '::1/128'];
const NAMED_RANGES: Record<string, string[]> = {
  loopback: LOOPBACK,
  // Alibaba Cloud's load balancers connect from 100.64.0.0/10.
  private: [
    ...LOOPBACK,
    '10.0.0.0/8',
    '172.16.0.0/12',
    '192.168.0.0/16',
    '100.64.0.0/10',
    'fc00::/7',
  ],
};
/** Used when the socket has already closed, or is a Unix socket. */
const UNKNOWN_PEER = parseIp('127.0.0.1') as IpAddress;

type Range = [ipaddr.IPv4 | ipaddr.IPv6, number];

function rangesOf(names: string[]): Range[] {
  return names
    .flatMap((name) => NAMED_RANGES[name] ?? [name])
    .map((range): Range => {
      if (range.includes('/')) return ipaddr.parseCIDR(range);
      const address = ipaddr.process(range);
      return [address, address.kind() === 'ipv4' ? 32 : 128];
    });
}

function within(ranges: Range[], { canonical }: IpAddress): boolean {
  if (ranges.length === 0) return false;
  const address = ipaddr.parse(canonical);
  return ranges.some(([base, bits]) => base.kind() === address.kind() && address.match(base, bits));
}

const PRIVATE_RANGES = rangesOf(['private']);

/** Finds the client's address. Anyone can send X-Forwarded-For, so only our proxies are trusted. */
export class ClientIps {
  readonly #proxies: Range[];
  readonly #logger: Logger;
  readonly #warned = new Set<string>();

  constructor(trustProxy: string[], logger: Logger) {
    this.#proxies = rangesOf(trustProxy);
    this.#logger = logger;
  }

  isProxy(address: string): boolean {
    const parsed = parseIp(address);
    return parsed !== null && within(this.#proxies, parsed);
  }

  /** Returns the nearest hop that is not our proxy. The client could have forged any before it. */
  of(request: IncomingMessage): IpAddress {
    let client = parseIp(request.socket.remoteAddress ?? '') ?? UNKNOWN_PEER;
    const forwarded = request.headers['x-forwarded-for'];
    if (forwarded === undefined) {
      if (within(this.#proxies, client)) {
        this.#warn(
          'A proxy in RISKGATE_TRUST_PROXY sent no X-Forwarded-For, so its visitors count as one',
        );
      }
      return client;
    }

    const hops = String(forwarded).split(',');
    while (within(this.#proxies, client)) {
      const previous = parseIp(hops.pop() ?? '');
      if (!previous) return client;
      client = previous;
    }
    if (hops.length > 0 && within(PRIVATE_RANGES, client)) {
      this.#warn(
        'X-Forwarded-For came through a private address that is not in RISKGATE_TRUST_PROXY. If it is your proxy, add it, or every visitor counts as one',
      );
    }
    return client;
  }

  #warn(message: string): void {
    if (!this.#warned.has(message)) this.#logger.warn(message);
    this.#warned.add(message);
  }
}
