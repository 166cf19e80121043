import type { Decision, Factor } from '@riskgate/shared';
import { apportion } from '../../lib/apportion';
import type { CompiledFlow } from './compile';
import type { NamedLists } from './expression';
import type { Facts } from './fields';
import type { Flow, Thresholds } from './flow-schema';
import { MODEL_HIT, spared, type ForcedHit, type Hit } from './hit';
import { decisionOf, floorOf, MAX_SCORE, scoreOf, type Weighted } from './score';

/** From these scores up, the browser or the model alone may lead to review. */
const DOUBTFUL_BROWSER_RISK = 40;
const DOUBTFUL_MODEL_SCORE = 50;
/** No browser finding with a lower score leads to review by itself. */
const LEAST_STRONG_FACTOR = 20;

/** All that a flow is run on. It is stored with the event, so a backtest sees the very same. */
export interface RuleInput {
  facts: Facts;
  factors?: Factor[];
  /** The model's score for a buyer about whom nothing is known. */
  modelBase?: number;
  forced?: ForcedHit[];
  /** The codes for which this person has passed a step-up on this device. */
  verified?: string[];
  /** Only a name that anybody can type is on the white list, so the limits still hold. */
  keepsLimits?: boolean;
  /** The flow's own counters that had no value yet. Rules that read one are skipped. */
  uncounted?: string[];
}

export interface Judgement {
  decision: Decision;
  score: number;
  hits: Hit[];
  /** Rules that failed while running, as by dividing by zero. They did not hit. */
  failedRules: string[];
}

/** One weight in the score, and the hits that explain it. */
interface WeightedHits extends Weighted {
  hits: Hit[];
  isLimit?: boolean;
}

function browserWeight(
  { facts, factors = [], verified = [] }: RuleInput,
  flow: Flow,
): WeightedHits[] {
  if (factors.length === 0) return [];
  const { risk = 0, bot } = facts.browser ?? {};
  const hits = factors.map(({ name, score, desc, desc_en }): Hit => {
    const text = { zh: desc, en: desc_en };
    const hit = { code: name, weight: score, points: 0, name: text, detail: text };
    return !bot && verified.includes(name) ? spared(hit, 'verified') : hit;
  });
  const left = hits.filter((hit) => !hit.spared).map(({ weight }) => weight);
  const isVerified =
    left.length < hits.length && left.every((weight) => weight < LEAST_STRONG_FACTOR);
  const counted = isVerified ? Math.max(0, ...left) : risk;
  const atMost = counted < DOUBTFUL_BROWSER_RISK ? 'pass' : 'review';
  return [{ weight: counted * flow.browser_weight, atMost: bot ? undefined : atMost, hits }];
}

function modelWeight(
  { facts, modelBase = 0, verified = [] }: RuleInput,
  flow: Flow,
  isHeld: boolean,
): WeightedHits[] {
  const score = facts.model?.score ?? 0;
  const weight = Math.round((score - modelBase) * flow.model_weight);
  if (weight <= 0) return [];
  const name = { zh: '买家模型评分偏高', en: 'Raised buyer model score' };
  const detail = {
    zh: `模型评分${score}，基准为${modelBase}`,
    en: `The model gives ${score}, against a base of ${modelBase}`,
  };
  const hits = [{ code: MODEL_HIT, weight, points: 0, name, detail }];
  // A proven model knows what its holds cost, so a rule decides them. Its weight then ranks them.
  const mayHold = score >= DOUBTFUL_MODEL_SCORE && (isHeld || !facts.model?.proven);
  const isWeak = !mayHold || verified.includes(MODEL_HIT);
  return [{ weight, atMost: isWeak ? 'pass' : 'review', hits }];
}

function sharePoints(score: number, weights: WeightedHits[]): void {
  const shares = apportion(
    score,
    weights.map(({ weight }) => weight),
  );
  weights.forEach(({ hits }, index) => {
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

/** A white list, or a rule that forces pass, beats every other rule. */
function weightsThatCount(
  weights: WeightedHits[],
  forced: ForcedHit[],
  keepsLimits = false,
): WeightedHits[] {
  const passes = (hit: Hit): boolean => hit.decision === 'pass';
  if (weights.some(({ hits }) => hits.some(passes))) return [];
  if (!forced.some(passes)) return weights;
  return keepsLimits ? weights.filter(({ isLimit }) => isLimit) : [];
}

/** Black and grey lists, tokens and proven automation set the least that the decision can be. */
function settle(weights: WeightedHits[], forced: ForcedHit[], thresholds: Thresholds): number {
  const least = (hit: Hit): number => floorOf(hit.decision ?? 'pass', thresholds);
  const combined = scoreOf(weights, thresholds);
  sharePoints(combined, weights);
  const score = lift(
    combined,
    weights.flatMap(({ hits }) => hits),
    least,
  );
  return lift(score, forced, (hit) => (hit.weight === MAX_SCORE ? MAX_SCORE : least(hit)));
}

/** Pure: the same flow, input and lists always return the same judgement. */
export function judge(
  { flow, rules, conditions }: CompiledFlow,
  input: RuleInput,
  lists?: NamedLists,
): Judgement {
  const scope = conditions.scopeOf(input.facts, lists);
  const weights = browserWeight(input, flow);
  const shadowHits: Hit[] = [];
  const failedRules: string[] = [];
  for (const { rule, isLimit, counters, matches, spares, hit: hitOf } of rules) {
    if (input.uncounted?.some((name) => counters.includes(name))) continue;
    let hit: Hit;
    try {
      if (matches(scope) !== true) continue;
      hit = hitOf(input.facts);
      if (spares?.(scope) === true) hit = spared(hit, 'unless');
    } catch {
      failedRules.push(rule.id);
      continue;
    }
    // A step-up ends review, and undoes no rule that forces another decision.
    const isExcusable = !isLimit && (rule.decision ?? 'review') === 'review';
    if (isExcusable && !hit.spared && input.verified?.includes(rule.id)) {
      hit = spared(hit, 'verified');
    }
    if (rule.shadow) shadowHits.push(hit);
    else weights.push({ weight: hit.weight, atMost: rule.at_most, hits: [hit], isLimit });
  }

  const isHeld = weights.some(({ hits }) => hits[0]?.decision === 'review');
  weights.push(...modelWeight(input, flow, isHeld));
  const forced = (input.forced ?? []).map((hit) => ({ ...hit }));
  const score = settle(
    weightsThatCount(weights, forced, input.keepsLimits),
    forced,
    flow.thresholds,
  );
  const named = weights
    .flatMap(({ hits }) => hits)
    .sort((left, right) => right.weight - left.weight);
  const hits = [...forced, ...named, ...shadowHits];
  return { decision: decisionOf(score, flow.thresholds), score, hits, failedRules };
}
