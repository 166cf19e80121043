import { LRUCache } from 'lru-cache';
import { SECOND, type Clock } from '../../lib/clock';
import { RiskgateError } from '../../lib/errors';
import type { Logger } from '../../lib/logger';
import { RedisCounter, type Window } from './redis-counter';

/** Bounds memory when many addresses call at once. */
const MAX_LOCAL_WINDOWS = 50_000;

/** Short-window limits, shared through Redis if there is one. Daily and monthly ones are quotas. */
export class RateLimiter {
  readonly #clock: Clock;
  readonly #shared: RedisCounter | undefined;
  readonly #local = new LRUCache<string, { calls: number; endsAt: number }>({
    max: MAX_LOCAL_WINDOWS,
  });

  constructor(redisUrl: string | undefined, clock: Clock, logger: Logger) {
    this.#clock = clock;
    this.#shared = redisUrl === undefined ? undefined : new RedisCounter(redisUrl, logger);
  }

  /** True while a configured Redis cannot be reached or answers with errors. */
  get degraded(): boolean {
    return this.#shared !== undefined && !this.#shared.isWorking;
  }

  /** Counts a call in a fixed window: across instances if Redis works, and otherwise in this one. */
  async count(name: string, windowSeconds: number): Promise<Window> {
    const shared = this.#shared && (await this.#shared.count(name, windowSeconds));
    return shared ?? this.#countLocally(name, windowSeconds);
  }

  /** Counts a call, and throws `rate_limited` if it is over `limit` for this window. */
  async take(name: string, limit: number, windowSeconds = 1): Promise<void> {
    const { calls, msLeft } = await this.count(name, windowSeconds);
    if (calls <= limit) return;
    const span = windowSeconds === 1 ? 'a second' : `in ${windowSeconds} seconds`;
    throw new RiskgateError('rate_limited', `Too many requests: the limit is ${limit} ${span}`, {
      retryAfterSeconds: Math.max(1, Math.ceil(msLeft / SECOND)),
    });
  }

  close(): void {
    this.#shared?.close();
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
