import type { Redis } from 'ioredis';
import { LRUCache } from 'lru-cache';
import { createRequire } from 'node:module';
import type { RateLimiterAbstract } from 'rate-limiter-flexible';
import { SECOND, type Clock } from '../../lib/clock';
import { RiskgateError } from '../../lib/errors';
import type { Logger } from '../../lib/logger';

const REDIS_TIMEOUT_MS = 250;
/** A Redis that hangs is then dropped, so that calls stop waiting for it. */
const REDIS_SILENCE_MS = 1000;
const REDIS_RETRY_MS = 500;
/** Bounds memory when many addresses call at once. */
const MAX_LOCAL_WINDOWS = 50_000;

interface Window {
  calls: number;
  msLeft: number;
}

/** Loaded on demand, as a single machine has no use for either package. */
function connectRedis(url: string, logger: Logger): { redis: Redis; limiter: RateLimiterAbstract } {
  const require = createRequire(import.meta.url);
  const { Redis } = require('ioredis') as typeof import('ioredis');
  const { RateLimiterRedis } =
    require('rate-limiter-flexible') as typeof import('rate-limiter-flexible');
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    commandTimeout: REDIS_TIMEOUT_MS,
    socketTimeout: REDIS_SILENCE_MS,
    maxRetriesPerRequest: 0,
    retryStrategy: () => REDIS_RETRY_MS,
  });
  let reported = false;
  redis.on('ready', () => (reported = false));
  redis.on('error', (err) => {
    if (!reported) {
      logger.warn({ err }, 'Redis is down: each instance applies rate limits by itself');
    }
    reported = true;
  });
  // Only a counter: each caller's own limit is applied to what it returns.
  const options = {
    storeClient: redis,
    keyPrefix: 'riskgate',
    points: Number.MAX_SAFE_INTEGER,
    duration: 1,
  };
  return { redis, limiter: new RateLimiterRedis(options) };
}

/** Short-window limits, shared through Redis if there is one. Daily and monthly ones are quotas. */
export class RateLimiter {
  readonly #clock: Clock;
  readonly #shared: ReturnType<typeof connectRedis> | undefined;
  readonly #local = new LRUCache<string, { calls: number; endsAt: number }>({
    max: MAX_LOCAL_WINDOWS,
  });

  constructor(redisUrl: string | undefined, clock: Clock, logger: Logger) {
    this.#clock = clock;
    this.#shared = redisUrl === undefined ? undefined : connectRedis(redisUrl, logger);
  }

  /** True while a configured Redis cannot be reached. */
  get degraded(): boolean {
    return this.#shared !== undefined && this.#shared.redis.status !== 'ready';
  }

  /** Counts a call, and throws `rate_limited` if it is over `limit` for this window. */
  async take(name: string, limit: number, windowSeconds = 1): Promise<void> {
    const { calls, msLeft } =
      (await this.#countShared(name, windowSeconds)) ?? this.#countLocally(name, windowSeconds);
    if (calls <= limit) return;
    const span = windowSeconds === 1 ? 'a second' : `in ${windowSeconds} seconds`;
    throw new RiskgateError('rate_limited', `Too many requests: the limit is ${limit} ${span}`, {
      retryAfterSeconds: Math.max(1, Math.ceil(msLeft / SECOND)),
    });
  }

  close(): void {
    this.#shared?.redis.disconnect();
  }

  async #countShared(name: string, customDuration: number): Promise<Window | undefined> {
    if (!this.#shared || this.degraded) return undefined;
    try {
      const result = await this.#shared.limiter.consume(name, 1, { customDuration });
      return { calls: result.consumedPoints, msLeft: result.msBeforeNext };
    } catch {
      return undefined;
    }
  }

  #countLocally(name: string, windowSeconds: number): Window {
    const now = this.#clock();
    let window = this.#local.get(name);
    if (!window || window.endsAt <= now) {
      window = { calls: 0, endsAt: now + windowSeconds * SECOND };
      this.#local.set(name, window);
    }
    window.calls += 1;
    return { calls: window.calls, msLeft: window.endsAt - now };
  }
}
