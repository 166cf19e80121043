import { apportion } from '../../lib/apportion';
import type { Facts, GroupFacts } from '../rules/fields';
import { FEATURES, featureVector, PRIOR_BIAS } from './features';
import { describeInput, pathOf, readInput, type Input } from './inputs';
import { shareAmongInputs, sumTrees, type Tree } from './trees';

/** A logistic regression. */
export interface Linear {
  bias: number;
  /** One for each of `FEATURES`, in order. */
  weights: number[];
}

/** At most `share` percent of good orders have log-odds above this. */
export interface Cutoff {
  share: number;
  above: number;
}

/** The linear part and the trees add up to the log-odds of fraud. The score is that chance, in percent. */
export interface Model extends Linear {
  trees: Tree[];
  inputs: Input[];
  /** The inputs of a typical good order, against which a score is explained. */
  typical: number[];
  /** The time of the latest order that it learned from. Absent for the priors and older models. */
  trainedThrough?: number;
  /** The smallest share first. Empty until the model has proven that it may hold orders. */
  cutoffs: Cutoff[];
  /** The percentage of orders, fraud aside, that other rules held when it was last trained. */
  rulesShare?: number;
}

export const PRIOR_MODEL: Model = {
  bias: PRIOR_BIAS,
  weights: FEATURES.map(({ prior }) => prior),
  trees: [],
  inputs: [],
  typical: [],
  cutoffs: [],
};

export interface Reason {
  feature: string;
  value: number;
  contribution: number;
  desc: string;
  desc_en: string;
}

export interface Explanation {
  score: number;
  /** The score of a buyer about whom nothing is known. With the contributions it adds up to `score`. */
  base: number;
  reasons: Reason[];
}

export const sigmoid = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));
const toScore = (logOdds: number): number => Math.round(100 * sigmoid(logOdds));

export function linearLogOdds({ bias, weights }: Linear, facts: Facts): number {
  return featureVector(facts).reduce((sum, value, at) => sum + value * (weights[at] ?? 0), bias);
}

/** A buyer who has no order yet is taken to place a typical one. */
function inputsOf({ inputs, typical }: Model, facts: Facts): number[] {
  return facts.order ? inputs.map((input) => readInput(facts, input)) : typical;
}

export function logOddsOf(model: Model, facts: Facts): number {
  return linearLogOdds(model, facts) + sumTrees(model.trees, inputsOf(model, facts));
}

export function baseScore(model: Model): number {
  return toScore(model.bias + sumTrees(model.trees, model.typical));
}

function modelScore(model: Model, facts: Facts): number {
  return toScore(logOddsOf(model, facts));
}

/** Returns what rules read as `model`. */
export function modelFacts(model: Model, facts: Facts): Required<GroupFacts<'model'>> {
  const logOdds = logOddsOf(model, facts);
  return {
    score: toScore(logOdds),
    proven: model.cutoffs.length > 0,
    good_share: model.cutoffs.find(({ above }) => logOdds > above)?.share ?? 100,
    rules_share: model.rulesShare ?? 0,
  };
}

/** Returns each feature's and input's effect on the log-odds, in place of its contribution. */
function movesOf(model: Model, facts: Facts): Reason[] {
  const reasons = FEATURES.map(({ name, value, scale, zh, en }, at) => ({
    feature: name,
    value: value(facts),
    contribution: scale(value(facts)) * (model.weights[at] ?? 0),
    desc: zh,
    desc_en: en,
  }));
  const values = inputsOf(model, facts);
  shareAmongInputs(model.trees, values, model.typical).forEach((contribution, at) => {
    const input = model.inputs[at] as Input;
    const path = pathOf(input);
    const twin = reasons[FEATURES.findIndex(({ fact }) => fact === path)];
    if (twin) twin.contribution += contribution;
    else {
      const { zh, en } = describeInput(input);
      const feature = input.equals === undefined ? path : `${path}=${input.equals}`;
      reasons.push({ feature, value: values[at] ?? 0, contribution, desc: zh, desc_en: en });
    }
  });
  return reasons.filter(({ contribution }) => contribution !== 0);
}

/** Shares the distance from the base among the reasons, by how far each moves the log-odds. */
export function explain(model: Model, facts: Facts): Explanation {
  const [base, score] = [baseScore(model), modelScore(model, facts)];
  const moves = movesOf(model, facts);
  const points = apportion(
    score - base,
    moves.map(({ contribution }) => contribution),
  );
  const reasons = moves
    .map((reason, at) => ({ ...reason, contribution: points[at] ?? 0 }))
    .sort((a, b) => Math.abs(b.contribution) - Math.abs(a.contribution));
  return { score, base, reasons };
}
