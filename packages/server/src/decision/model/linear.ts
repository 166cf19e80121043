/** The logistic regression under the trees. Its priors let a shop with no labels have a model. */
import type { Steps } from '../../lib/steps';
import type { Example } from './examples';
import { featureVector } from './features';
import { linearLogOdds, PRIOR_MODEL, sigmoid, type Linear } from './model';

/** A weight is expected within about ±0.5 of its prior: this is 1 / 0.5². */
const PRIOR_PRECISION = 4;
/** The base rate differs more between shops than the meaning of a signal does. */
const BIAS_PRECISION = 1;
const MAX_STEP = 0.5;
const MAX_SWEEPS = 30;
const CONVERGED = 0.005;

/** The examples in which one feature is not zero, and its values there. */
type Column = [row: number, value: number][];

/** Takes one Newton step on one weight, updates `logOdds`, and returns the change. */
function step(
  examples: Example[],
  logOdds: number[],
  column: Column,
  offset: number,
  precision: number,
): number {
  let [slope, curvature] = [offset * precision, precision];
  for (const [row, value] of column) {
    const { weight, isFraud } = examples[row] as Example;
    const chance = sigmoid(logOdds[row] as number);
    slope += weight * (chance - Number(isFraud)) * value;
    curvature += weight * chance * (1 - chance) * value * value;
  }
  const change = Math.max(-MAX_STEP, Math.min(MAX_STEP, -slope / curvature));
  for (const [row, value] of column) (logOdds[row] as number) += change * value;
  return change;
}

/** Returns the most probable weights, given the examples and a normal prior around `PRIOR_MODEL`. */
export function* fitLinear(examples: Example[], { biasOnly = false } = {}): Steps<Linear> {
  const model: Linear = { bias: PRIOR_MODEL.bias, weights: [...PRIOR_MODEL.weights] };
  const constant: Column = examples.map((_, row) => [row, 1]);
  const columns = biasOnly ? [] : model.weights.map((): Column => []);
  const logOdds: number[] = [];
  for (const [row, { facts }] of examples.entries()) {
    featureVector(facts).forEach((value, at) => value !== 0 && columns[at]?.push([row, value]));
    logOdds.push(linearLogOdds(model, facts));
    yield;
  }

  for (let sweep = 0; sweep < MAX_SWEEPS; sweep += 1) {
    const biasChange = step(
      examples,
      logOdds,
      constant,
      model.bias - PRIOR_MODEL.bias,
      BIAS_PRECISION,
    );
    model.bias += biasChange;
    let largest = Math.abs(biasChange);
    yield;
    for (const [at, column] of columns.entries()) {
      const weight = model.weights[at] ?? 0;
      const offset = weight - (PRIOR_MODEL.weights[at] ?? 0);
      const change = step(examples, logOdds, column, offset, PRIOR_PRECISION);
      model.weights[at] = weight + change;
      largest = Math.max(largest, Math.abs(change));
      yield;
    }
    if (largest < CONVERGED) break;
  }
  return model;
}
