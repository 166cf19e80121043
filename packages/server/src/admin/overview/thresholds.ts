/** What each review and reject threshold would have stopped, for the console's chart. */
import type { Decision } from '@riskgate/shared';
import type { Lists } from '../../decision/lists/lists';
import { compileFlow, type CompiledFlow } from '../../decision/rules/compile';
import { parseFlow } from '../../decision/rules/flow';
import { judge } from '../../decision/rules/judge';
import { MAX_SCORE } from '../../decision/rules/score';
import { bisect } from '../../lib/bisect';
import type { Context } from '../../platform/context/context';
import { replay, type BacktestOptions, type Replayed } from '../backtest/replay';
import { provedToBe } from './rule-stats';

type Kind = 'all' | 'fraud' | 'good';

/** How many events each threshold stops. The first entry is for a threshold of 1. */
export type ThresholdCurve = Record<Kind, number[]>;

export interface ThresholdReport {
  totals: Record<Kind, number>;
  /** There were more events than were replayed. */
  truncated: boolean;
  /** Events that do not pass, with the reject threshold left where it is. */
  review: ThresholdCurve;
  /** Events that are rejected, with the review threshold left where it is. */
  reject: ThresholdCurve;
}

/** Zero if no threshold stops it. Raising a threshold never stops more, so halving finds it. */
function highestThatStops(stops: (threshold: number) => boolean): number {
  return stops(1) ? bisect(MAX_SCORE, (place) => stops(place + 1)) : 0;
}

/**
 * The highest thresholds that still stop an event. Its score alone cannot tell: weak rules are
 * capped just under a threshold and forced decisions are lifted to one, so the score moves with it.
 */
export function stoppingThresholds(
  compiled: CompiledFlow,
  { input, judgement: { hits } }: Pick<Replayed, 'input' | 'judgement'>,
): Record<'review' | 'reject', number> {
  // The conditions do not depend on the thresholds, so they are not run again.
  const rules = compiled.rules.flatMap((rule) => {
    const hit = hits.find(({ code }) => code === rule.rule.id);
    return hit
      ? [{ ...rule, matches: () => true, spares: undefined, hit: () => ({ ...hit }) }]
      : [];
  });
  const decisionAt = (review: number, reject: number): Decision =>
    judge({ ...compiled, rules, flow: { ...compiled.flow, thresholds: { review, reject } } }, input)
      .decision;
  const { review, reject } = compiled.flow.thresholds;
  return {
    review: highestThatStops((tried) => decisionAt(tried, Math.max(tried, reject)) !== 'pass'),
    reject: highestThatStops((tried) => decisionAt(Math.min(tried, review), tried) === 'reject'),
  };
}

function emptyCurve(): ThresholdCurve {
  const zeros = (): number[] => Array<number>(MAX_SCORE).fill(0);
  return { all: zeros(), fraud: zeros(), good: zeros() };
}

function addUpTo(counts: number[], highest: number): void {
  for (let index = 0; index < highest; index += 1) counts[index] = (counts[index] ?? 0) + 1;
}

export async function tryThresholds(
  context: Context & { lists: Lists },
  project: string,
  draft: unknown,
  options: BacktestOptions,
): Promise<ThresholdReport> {
  const compiled = compileFlow(parseFlow(draft));
  const report = {
    totals: { all: 0, fraud: 0, good: 0 },
    review: emptyCurve(),
    reject: emptyCurve(),
  };
  const events = replay(context, project, compiled, options);
  for (let step = await events.next(); ; step = await events.next()) {
    if (step.done) return { ...report, truncated: step.value };
    const highest = stoppingThresholds(compiled, step.value);
    for (const kind of ['all', provedToBe(step.value.event)] as const) {
      if (kind === undefined) continue;
      report.totals[kind] += 1;
      addUpTo(report.review[kind], highest.review);
      addUpTo(report.reject[kind], highest.reject);
    }
  }
}
