import type { Decision, Scene } from '@riskgate/shared';
import type { Request, RequestHandler } from 'express';
import type { Riskgate } from '../library/riskgate';
import type { Verdict } from '../../checks/verdict/answers';

/** Who is acting. The history of each of these weighs in the verdict. */
export interface Identity {
  account_id?: string | number;
  mobile?: string;
  email?: string;
  ip?: string;
}

/** What the guard leaves in `req.riskgate`. Keep its score and reasons from the visitor. */
export interface GuardResult {
  scene: Scene;
  /** The verdict's decision, or `whenDown` if there is none. */
  decision: Decision;
  verdict?: Verdict;
  /** Why there is no verdict. */
  error?: unknown;
}

export interface GuardPolicy {
  /** The decision when riskgate fails, refuses the key or misses the deadline. It has no default. */
  whenDown: Decision;
  /** The deadline in milliseconds. Default 1000. */
  timeoutMs?: number;
  /** Asks and records, but lets everyone through. */
  monitor?: boolean;
  /**
   * By default `account_id`, `account` or `username`, `mobile` or `phone`, and `email` are read
   * from the body, and the address from `req.ip`. What this gives replaces them, field by field.
   */
  identify?(request: Request): Identity | Promise<Identity>;
  /** Your step-up, such as a code by SMS. Call `next()` to let the visitor in. Default: 403. */
  onReview?: RequestHandler;
  /** Default: 403. */
  onReject?: RequestHandler;
  /** Told of each failure to get a verdict. Default: a line on standard error. */
  onError?(error: unknown, request: Request): void;
}

export interface RemoteSource {
  /** Where riskgate is served, such as `https://risk.example.com`. */
  url: string;
  /** An API key. It may come straight from `process.env`: a missing one throws at start. */
  key: string | undefined;
}

export interface EngineSource {
  /** From `createRiskgate` or `createClient`. */
  engine: Pick<Riskgate, 'verdict'>;
}

export type GuardOptions = GuardPolicy & (RemoteSource | EngineSource);

/** Makes the middleware for one route. `overrides` apply to that route alone. */
export type Guard = (scene: Scene, overrides?: Partial<GuardPolicy>) => RequestHandler;
