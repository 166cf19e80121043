import type { Decision } from '@riskgate/shared';
import type { Thresholds } from './flow';

/** Signals overlap, so each further one counts for this much of the one before. */
const DECAY = 0.85;
export const MAX_SCORE = 100;

export interface Weighted {
  weight: number;
  atMost?: 'pass' | 'review';
}

/** The heaviest weight, plus 0.85 of the next, plus 0.85² of the third, and so on. */
export function combine(weights: number[]): number {
  const heaviestFirst = weights.toSorted((left, right) => right - left);
  return heaviestFirst.reduce((sum, weight, rank) => sum + weight * DECAY ** rank, 0);
}

/**
 * Weak signals are combined first and held below the review threshold. That sum joins the signals
 * that may lead to review, held below the reject threshold, and that one joins all the rest.
 */
export function scoreOf(signals: Weighted[], thresholds: Thresholds): number {
  const tier = (atMost: Weighted['atMost'], below: number, ceiling: number): number => {
    const weights = signals
      .filter((signal) => signal.atMost === atMost)
      .map(({ weight }) => weight);
    return Math.min(ceiling, combine([below, ...weights]));
  };
  const weak = tier('pass', 0, thresholds.review - 1);
  const doubtful = tier('review', weak, thresholds.reject - 1);
  return Math.round(tier(undefined, doubtful, MAX_SCORE));
}

export function decisionOf(score: number, thresholds: Thresholds): Decision {
  if (score >= thresholds.reject) return 'reject';
  return score >= thresholds.review ? 'review' : 'pass';
}

/** The lowest score that gives `decision`. */
export function floorOf(decision: Decision, thresholds: Thresholds): number {
  return decision === 'pass' ? 0 : thresholds[decision];
}
