/** Puts what the trees learned into a few conditions that a person can read. */
import type { Steps } from '../../lib/steps';
import { weightOf } from './evaluation';
import type { Example } from './examples';
import { readInput, type Input } from './inputs';
import type { Model } from './model';
import type { Tree } from './trees';

export interface Condition extends Input {
  above?: number;
  atMost?: number;
}

export interface Pattern {
  conditions: Condition[];
  /** The orders that met them all, and the frauds among those. */
  orders: number;
  frauds: number;
}

const TREES_READ = 20;
const MAX_PATTERNS = 6;
/** A pattern is shown if its fraud rate is this many times the shop's. */
const MIN_LIFT = 2;

function* risingLeaves(
  node: Tree,
  inputs: Input[],
  path: Map<number, Condition>,
): Generator<Condition[]> {
  if (typeof node === 'number') {
    if (node > 0 && path.size > 0) yield [...path.values()];
    return;
  }
  const known = path.get(node.input) ?? (inputs[node.input] as Input);
  yield* risingLeaves(
    node.low,
    inputs,
    new Map(path).set(node.input, { ...known, atMost: node.limit }),
  );
  yield* risingLeaves(
    node.high,
    inputs,
    new Map(path).set(node.input, { ...known, above: node.limit }),
  );
}

function meets({ facts }: Example, conditions: Condition[]): boolean {
  return conditions.every((condition) => {
    const value = readInput(facts, condition);
    return value > (condition.above ?? -Infinity) && value <= (condition.atMost ?? Infinity);
  });
}

/** Picks the leaves that each account for the most fraud that no earlier pick does. */
export function* findPatterns({ trees, inputs }: Model, examples: Example[]): Steps<Pattern[]> {
  const rateOf = (some: Example[]): number =>
    weightOf(some, true) / (weightOf(some, true) + weightOf(some, false));
  const least = MIN_LIFT * rateOf(examples);
  const leaves: { conditions: Condition[]; met: Example[]; rate: number }[] = [];
  for (const tree of trees.slice(0, TREES_READ)) {
    for (const conditions of risingLeaves(tree, inputs, new Map())) {
      const met = examples.filter((example) => meets(example, conditions));
      if (rateOf(met) >= least) leaves.push({ conditions, met, rate: rateOf(met) });
      yield;
    }
  }

  const patterns: Pattern[] = [];
  const covered = new Set<Example>();
  while (patterns.length < MAX_PATTERNS) {
    let best: { leaf?: (typeof leaves)[number]; worth: number } = { worth: 1 };
    for (const leaf of leaves) {
      const fresh = leaf.met.filter((one) => !covered.has(one));
      const worth = weightOf(fresh, true) * rateOf(fresh);
      if (worth > best.worth) best = { leaf, worth };
      yield;
    }
    if (!best.leaf) break;
    const { conditions, met } = best.leaf;
    for (const example of met) covered.add(example);
    const frauds = Math.round(weightOf(met, true));
    patterns.push({ conditions, frauds, orders: frauds + Math.round(weightOf(met, false)) });
  }
  return patterns;
}
