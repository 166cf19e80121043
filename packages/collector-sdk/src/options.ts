import type { PROBES } from './probes';

/** The names that switch probes off or on. */
export type ProbeName = keyof typeof PROBES | 'input';

export interface CollectorOptions {
  /** Where riskgate is served, such as `https://risk.example.com` or `/riskgate`. */
  endpoint?: string;
  /** The project's public key, `pk_…`. Only `token` needs it. */
  siteKey?: string;
  /** With `required`, nothing is measured, stored or sent until `consent()` is called. */
  consent?: 'required';
  /** Probes to switch off. */
  disable?: ProbeName[];
  /**
   * Probes to switch on. `webrtc` is off unless named here, and so is `worker` on a page with a
   * Content Security Policy.
   */
  enable?: ProbeName[];
  /** The longest that `token` and a form's submission may wait, in milliseconds. Default 5000. */
  timeout?: number;
}
