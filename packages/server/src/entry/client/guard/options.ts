import type { Decision, Scene } from '@riskgate/shared';
import type { Verdict } from '../../../checks/verdict/answers';
import type { VerdictRequest } from '../../../checks/verdict/schemas';
import type { CallOptions } from '../transport';

/** A built-in scene, or one of the project's own. */
export type GuardScene = Scene | (string & {});

/** Who is acting, as your own code knows it. */
export interface Identity {
  account_id?: string | number;
  mobile?: string;
  email?: string;
  ip?: string;
}

/**
 * The body fields that your handler reads, such as `{ account_id: 'username' }` or
 * `{ email: 'user[email]' }`. The guard then reads these and no others.
 */
export type IdentityFields = Partial<Record<'account_id' | 'mobile' | 'email', string>>;

/** What the guard found. Do not show its score or reasons to the visitor. */
export interface GuardResult {
  scene: GuardScene;
  /** What to do. Without a verdict it is `whenDown` or `whenRefused`. */
  decision: Decision;
  verdict?: Verdict;
  /** Why there is no verdict. */
  error?: unknown;
}

export interface Policy {
  /** The decision when riskgate is unreachable, fails or misses the deadline. It has no default. */
  whenDown: Decision;
  /**
   * The decision when riskgate refuses the call: the key is over its limit or wrong, or the scene is
   * unknown. Visitors can use up a limit, so this is `whenDown`, but at least `review`, by default.
   */
  whenRefused?: Decision;
  /** The deadline in milliseconds. Default 1000. */
  timeoutMs?: number;
  /** Asks and records, but lets everyone through. */
  monitor?: boolean;
  /** Without it, the guard guesses from the usual field names. */
  fields?: IdentityFields;
}

export interface RemoteSource {
  /** Where riskgate is served, such as `https://risk.example.com`. */
  url: string;
  /** An API key. It may come straight from `process.env`: a missing one throws at start. */
  key: string | undefined;
}

export interface EngineSource {
  /** From `createRiskgate` or `createClient`. */
  engine: {
    verdict(request: VerdictRequest, options?: CallOptions): Promise<Verdict>;
  };
}

export type Source = RemoteSource | EngineSource;
