import { setImmediate as yieldToRequests } from 'node:timers/promises';
import { logOddsOf, PRIOR_MODEL, sigmoid, type Model } from './model';

export interface Example {
  vector: number[];
  fraud: boolean;
  /** How far the label is trusted, from 0 to 1. */
  trust: number;
}

/** With fewer examples than this of either kind, the priors stand. */
const MIN_EXAMPLES = 10;
/** A weight is expected within about ±0.5 of its prior: this is 1 / 0.5². */
const PRIOR_PRECISION = 4;
/** The base rate differs more between shops than the meaning of a signal does. */
const BIAS_PRECISION = 1;
const MAX_STEP = 0.5;
const MAX_SWEEPS = 30;
const CONVERGED = 0.005;
const HELD_OUT_SHARE = 0.25;

/** One Newton step on one weight, with the others held. Updates `logOdds` and gives the change. */
function step(
  examples: Example[],
  logOdds: number[],
  inputOf: (example: Example) => number,
  pull: { offset: number; precision: number },
): number {
  let slope = pull.offset * pull.precision;
  let curvature = pull.precision;
  examples.forEach((example, index) => {
    const input = inputOf(example);
    if (input === 0) return;
    const chance = sigmoid(logOdds[index] ?? 0);
    slope += example.trust * (chance - Number(example.fraud)) * input;
    curvature += example.trust * chance * (1 - chance) * input * input;
  });
  const change = Math.max(-MAX_STEP, Math.min(MAX_STEP, -slope / curvature));
  examples.forEach((example, index) => {
    logOdds[index] = (logOdds[index] ?? 0) + change * inputOf(example);
  });
  return change;
}

/** The most probable weights, given the examples and a normal prior around `PRIOR_MODEL`. */
async function fit(examples: Example[]): Promise<Model> {
  const model: Model = { bias: PRIOR_MODEL.bias, weights: [...PRIOR_MODEL.weights] };
  const logOdds = examples.map(({ vector }) => logOddsOf(model, vector));
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep += 1) {
    const biasChange = step(examples, logOdds, () => 1, {
      offset: model.bias - PRIOR_MODEL.bias,
      precision: BIAS_PRECISION,
    });
    model.bias += biasChange;
    let largest = Math.abs(biasChange);
    for (const [index, weight] of model.weights.entries()) {
      const pull = {
        offset: weight - (PRIOR_MODEL.weights[index] ?? 0),
        precision: PRIOR_PRECISION,
      };
      const change = step(examples, logOdds, ({ vector }) => vector[index] ?? 0, pull);
      model.weights[index] = weight + change;
      largest = Math.max(largest, Math.abs(change));
      await yieldToRequests();
    }
    if (largest < CONVERGED) break;
  }
  return model;
}

function lossOf(model: Model, examples: Example[]): number {
  return examples.reduce((sum, { vector, fraud, trust }) => {
    const logOdds = logOddsOf(model, vector);
    return sum - trust * Math.log(sigmoid(fraud ? logOdds : -logOdds));
  }, 0);
}

/**
 * Learns from examples in time order. The priors stand unless a model fitted to the earlier ones
 * predicts the latest quarter better, so few or noisy labels cannot make scores worse.
 */
export async function learn(examples: Example[]): Promise<Model> {
  const frauds = examples.filter(({ fraud }) => fraud).length;
  if (Math.min(frauds, examples.length - frauds) < MIN_EXAMPLES) return PRIOR_MODEL;

  // Of each kind, or a run of late labels would leave one kind out of the test.
  const latest = (fraud: boolean): Example[] => {
    const ofKind = examples.filter((example) => example.fraud === fraud);
    return ofKind.slice(-Math.ceil(ofKind.length * HELD_OUT_SHARE));
  };
  const heldOut = new Set([...latest(true), ...latest(false)]);
  const trial = await fit(examples.filter((example) => !heldOut.has(example)));
  const predictsBetter = lossOf(trial, [...heldOut]) < lossOf(PRIOR_MODEL, [...heldOut]);
  return predictsBetter ? fit(examples) : PRIOR_MODEL;
}
