import type { Decision, Factor } from '@riskgate/shared';
import { apportion } from '../../lib/apportion';
import type { CompiledFlow } from './compile';
import { scopeOf } from './expression';
import type { Facts } from './fields';
import type { Flow, Thresholds } from './flow';
import { MODEL_HIT, type Hit, type ForcedHit } from './hit';
import { decisionOf, floorOf, MAX_SCORE, scoreOf, type Weighted } from './score';

/** From these scores up, the browser or the model alone may lead to review. */
const DOUBTFUL_BROWSER_RISK = 40;
const DOUBTFUL_MODEL_SCORE = 50;

/** All that a flow is run on. It is stored with the event, so a backtest sees the very same. */
export interface RuleInput {
  facts: Facts;
  factors?: Factor[];
  /** The model's score for a buyer about whom nothing is known. */
  modelBase?: number;
  mandates?: ForcedHit[];
}

export interface Judgement {
  decision: Decision;
  score: number;
  hits: Hit[];
  /** Rules that failed while running, as by dividing by zero. They did not hit. */
  failedRules: string[];
}

/** One weight in the score, and the hits that explain it. */
interface Signal extends Weighted {
  hits: Hit[];
}

function browserSignal({ facts, factors = [] }: RuleInput, flow: Flow): Signal[] {
  if (factors.length === 0) return [];
  const { risk = 0, bot } = facts.browser ?? {};
  const hits = factors.map(({ name, score, desc, desc_en }): Hit => {
    const text = { zh: desc, en: desc_en };
    return { code: name, weight: score, points: 0, name: text, detail: text };
  });
  const atMost = risk < DOUBTFUL_BROWSER_RISK ? 'pass' : 'review';
  return [{ weight: risk * flow.browser_weight, atMost: bot ? undefined : atMost, hits }];
}

function modelSignal({ facts, modelBase = 0 }: RuleInput, flow: Flow): Signal[] {
  const score = facts.model?.score ?? 0;
  const weight = Math.round((score - modelBase) * flow.model_weight);
  if (weight <= 0) return [];
  const name = { zh: '买家模型评分偏高', en: 'Raised buyer model score' };
  const detail = {
    zh: `模型评分${score}，基准为${modelBase}`,
    en: `The model gives ${score}, against a base of ${modelBase}`,
  };
  const hits = [{ code: MODEL_HIT, weight, points: 0, name, detail }];
  return [{ weight, atMost: score < DOUBTFUL_MODEL_SCORE ? 'pass' : 'review', hits }];
}

function sharePoints(score: number, signals: Signal[]): void {
  const shares = apportion(
    score,
    signals.map(({ weight }) => weight),
  );
  signals.forEach(({ hits }, index) => {
    const parts = apportion(
      shares[index] ?? 0,
      hits.map(({ weight }) => weight || Number.EPSILON),
    );
    hits.forEach((hit, place) => (hit.points = parts[place] ?? 0));
  });
}

/** Lifts the score to what each forcing hit demands, and credits that hit with the difference. */
function lift(score: number, forcing: Hit[], floorFor: (hit: Hit) => number): number {
  for (const hit of forcing) {
    const gain = Math.max(0, floorFor(hit) - score);
    hit.points += gain;
    score += gain;
  }
  return score;
}

/**
 * A white list or a rule that forces pass beats every other rule. Black and grey lists, tokens and
 * proven automation then set the least that the decision can be.
 */
function settle(signals: Signal[], mandates: ForcedHit[], thresholds: Thresholds): number {
  const hits = signals.flatMap((signal) => signal.hits);
  const least = (hit: Hit): number => floorOf(hit.decision ?? 'pass', thresholds);
  let score = 0;
  if (![...hits, ...mandates].some((hit) => hit.decision === 'pass')) {
    score = scoreOf(signals, thresholds);
    sharePoints(score, signals);
    score = lift(score, hits, least);
  }
  return lift(score, mandates, (hit) => (hit.weight === MAX_SCORE ? MAX_SCORE : least(hit)));
}

/** Pure: the same flow and evidence always give the same judgement. */
export function judge({ flow, rules }: CompiledFlow, evidence: RuleInput): Judgement {
  const scope = scopeOf(evidence.facts);
  const signals = [...browserSignal(evidence, flow), ...modelSignal(evidence, flow)];
  const shadowHits: Hit[] = [];
  const failedRules: string[] = [];
  for (const { rule, matches, hit } of rules) {
    try {
      if (matches(scope) !== true) continue;
    } catch {
      failedRules.push(rule.id);
      continue;
    }
    if (rule.shadow) shadowHits.push(hit(evidence.facts));
    else {
      signals.push({ weight: rule.weight ?? 0, atMost: rule.at_most, hits: [hit(evidence.facts)] });
    }
  }

  const mandates = (evidence.mandates ?? []).map((hit) => ({ ...hit }));
  const score = settle(signals, mandates, flow.thresholds);
  const counted = signals
    .flatMap(({ hits }) => hits)
    .sort((left, right) => right.weight - left.weight);
  const hits = [...mandates, ...counted, ...shadowHits];
  return { decision: decisionOf(score, flow.thresholds), score, hits, failedRules };
}
