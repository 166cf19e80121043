import type { Facts } from '../rules/fields';
import { apportion } from '../../lib/apportion';
import { FEATURES, featureVector, PRIOR_BIAS } from './features';

/** A logistic regression: the score is the estimated chance of fraud, in percent. */
export interface Model {
  bias: number;
  /** One for each of `FEATURES`, in order. */
  weights: number[];
}

export const PRIOR_MODEL: Model = { bias: PRIOR_BIAS, weights: FEATURES.map(({ prior }) => prior) };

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

export function logOddsOf({ bias, weights }: Model, vector: number[]): number {
  return vector.reduce((sum, value, index) => sum + value * (weights[index] ?? 0), bias);
}

export function baseScore(model: Model): number {
  return toScore(model.bias);
}

export function modelScore(model: Model, facts: Facts): number {
  return toScore(logOddsOf(model, featureVector(facts)));
}

/** Shares the distance from the base among the features, by how far each moves the log-odds. */
export function explain(model: Model, facts: Facts): Explanation {
  const [base, score] = [baseScore(model), modelScore(model, facts)];
  const moves = featureVector(facts).map((value, index) => value * (model.weights[index] ?? 0));
  const contributions = apportion(score - base, moves);
  const reasons = FEATURES.map(({ name, value, zh, en }, index) => ({
    feature: name,
    value: value(facts),
    contribution: contributions[index] ?? 0,
    desc: zh,
    desc_en: en,
  }))
    .filter((_, index) => moves[index] !== 0)
    .sort((left, right) => Math.abs(right.contribution) - Math.abs(left.contribution));
  return { score, base, reasons };
}
