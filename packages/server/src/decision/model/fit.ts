import type { Steps } from '../../lib/steps';
import { boost } from './boosting';
import type { Example } from './examples';
import { findInputs, readInput, type Input } from './inputs';
import { fitLinear } from './linear';
import { linearLogOdds, type Model } from './model';
import type { Tree } from './trees';

/** A model is dated by the latest order that counts at least this much. Younger ones await labels. */
const MATURE_WEIGHT = 0.5;

function favourRecent(examples: Example[], halfLife: number): Example[] {
  const newest = examples.at(-1)?.at ?? 0;
  return examples.map((one) => ({
    ...one,
    weight: one.weight * 0.5 ** ((newest - one.at) / halfLife),
  }));
}

/** Renumbers the trees' inputs, so that a score reads only those that are used. */
function withUsedInputs(trees: Tree[]): { trees: Tree[]; used: number[] } {
  const used: number[] = [];
  const renumber = (node: Tree): Tree => {
    if (typeof node === 'number') return node;
    if (!used.includes(node.input)) used.push(node.input);
    return {
      ...node,
      input: used.indexOf(node.input),
      low: renumber(node.low),
      high: renumber(node.high),
    };
  };
  return { trees: trees.map(renumber), used };
}

/**
 * Fits the linear model and then the trees, to examples in time order. An order counts half as
 * much for each `halfLife` that has passed.
 */
export function* fit(all: Example[], halfLife: number): Steps<Model> {
  const examples = favourRecent(all, halfLife);
  const linear = yield* fitLinear(examples);
  const inputs = yield* findInputs(examples.map(({ facts }) => facts));
  const columns = inputs.map(() => new Float64Array(examples.length));
  const offsets: number[] = [];
  for (const [row, { facts }] of examples.entries()) {
    columns.forEach((column, at) => (column[row] = readInput(facts, inputs[at] as Input)));
    offsets.push(linearLogOdds(linear, facts));
    yield;
  }
  const isFraud = examples.map((example) => example.isFraud);
  const weights = examples.map(({ weight }) => weight);
  const { trees, used } = withUsedInputs(yield* boost({ columns, isFraud, weights, offsets }));

  const typical: number[] = [];
  for (const input of used) {
    const good = (columns[input] as Float64Array).filter((_, row) => !isFraud[row]).sort();
    typical.push(good[good.length >> 1] ?? 0);
    yield;
  }
  return {
    ...linear,
    trees,
    inputs: used.map((input) => inputs[input] as Input),
    typical,
    trainedThrough: all.findLast((one) => !one.isFraud && one.weight >= MATURE_WEIGHT)?.at ?? 0,
    cutoffs: [],
  };
}
