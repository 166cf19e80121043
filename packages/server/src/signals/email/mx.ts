import { LRUCache } from 'lru-cache';
import { Resolver } from 'node:dns/promises';
import { HOUR, MINUTE, SECOND } from '../../lib/clock';
import { codeOf } from '../../lib/errors';
import type { MxLookup } from './types';

export interface MxOptions {
  /** Such as `223.5.5.5` or `127.0.0.1:5353`. The system's servers by default. */
  servers?: string[];
  /** The longest that a caller waits. */
  timeoutMs?: number;
}

const DEFAULT_TIMEOUT_MS = 300;
/** A query goes on after its callers have left, so that a slow answer still reaches the cache. */
const QUERY_TIMEOUT_MS = 2 * SECOND;
const MAX_CACHED_DOMAINS = 20_000;
/** Bounds what a flood of made-up domains can cost while DNS is down. */
const MAX_PENDING_DOMAINS = 256;
const KEEP_ACCEPTING = 6 * HOUR;
const KEEP_REFUSING = 10 * MINUTE;
const KEEP_UNKNOWN = 30 * SECOND;

type Answer = Promise<boolean | null>;

/** An empty answer is a fact about the domain. Any other failure is not, and is thrown. */
async function recordsOf<T>(query: Promise<T[]>): Promise<T[]> {
  try {
    return await query;
  } catch (error) {
    if (codeOf(error) === 'ENODATA') return [];
    throw error;
  }
}

async function takesMail(resolver: Resolver, domain: string): Answer {
  try {
    const servers = await recordsOf(resolver.resolveMx(domain));
    // A null MX, whose host is the root, declares that the domain takes no mail (RFC 7505).
    if (servers.length > 0) return servers.some(({ exchange }) => !['', '.'].includes(exchange));
    // Without an MX record, mail goes to the domain's own address (RFC 5321).
    if ((await recordsOf(resolver.resolve4(domain))).length > 0) return true;
    return (await recordsOf(resolver.resolve6(domain))).length > 0;
  } catch (error) {
    return codeOf(error) === 'ENOTFOUND' ? false : null;
  }
}

function lifetimeOf(result: boolean | null): number {
  if (result === null) return KEEP_UNKNOWN;
  return result ? KEEP_ACCEPTING : KEEP_REFUSING;
}

function withDeadline(answer: Answer, timeoutMs: number): Answer {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, timeoutMs, null);
    void answer.then(resolve).finally(() => clearTimeout(timer));
  });
}

export function createMxLookup({ servers, timeoutMs = DEFAULT_TIMEOUT_MS }: MxOptions): MxLookup {
  const resolver = new Resolver({ timeout: Math.max(QUERY_TIMEOUT_MS, timeoutMs), tries: 1 });
  if (servers?.length) resolver.setServers(servers);
  const cache = new LRUCache<string, { result: boolean | null }>({ max: MAX_CACHED_DOMAINS });
  /** Callers share the first one's deadline, so a silent server delays a domain only once. */
  const pending = new Map<string, Answer>();

  async function query(domain: string): Answer {
    const result = await takesMail(resolver, domain);
    cache.set(domain, { result }, { ttl: lifetimeOf(result) });
    pending.delete(domain);
    return result;
  }

  return async (domain) => {
    const cached = cache.get(domain);
    if (cached) return cached.result;
    if (!pending.has(domain) && pending.size < MAX_PENDING_DOMAINS) {
      pending.set(domain, withDeadline(query(domain), timeoutMs));
    }
    return pending.get(domain) ?? null;
  };
}
