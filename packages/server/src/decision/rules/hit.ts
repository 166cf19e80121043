import type { Bilingual, Decision } from '@riskgate/shared';

/** The code under which the buyer model weighs on an order. */
export const MODEL_HIT = 'MODEL';

/** One reason behind a decision. */
export interface Hit {
  code: string;
  weight: number;
  /** Its share of the score. The points of an event's hits add up to its score. */
  points: number;
  name: Bilingual;
  /** With this event's numbers. */
  detail: Bilingual;
  /** The decision that it forces. */
  decision?: Decision;
  shadow?: boolean;
  /** Why it counts for nothing: the rule's `unless` holds, or a step-up has cleared it. */
  spared?: 'unless' | 'verified';
}

export function spared(hit: Hit, reason: Hit['spared']): Hit {
  return { ...hit, weight: 0, decision: undefined, spared: reason };
}

/** A hit that no flow can change: a list entry, a bad token or proven automation. */
export interface ForcedHit extends Hit {
  decision: Decision;
}

export function forcedHit(
  code: string,
  decision: Decision,
  weight: number,
  name: Bilingual,
): ForcedHit {
  return { code, weight, points: 0, name, detail: name, decision };
}
