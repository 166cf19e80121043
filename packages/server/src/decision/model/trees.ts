/** Scores and explains a sum of small decision trees. */

/** A leaf is what it adds to the log-odds. */
export type Tree = number | Split;

export interface Split {
  /** An index into the model's inputs. */
  input: number;
  /** Values up to this go to `low`, and larger ones to `high`. */
  limit: number;
  low: Tree;
  high: Tree;
}

export type Values = ArrayLike<number>;

function branchOf(split: Split, values: Values): 'low' | 'high' {
  return (values[split.input] as number) <= split.limit ? 'low' : 'high';
}

export function sumTrees(trees: Tree[], values: Values): number {
  let sum = 0;
  for (let node of trees) {
    while (typeof node !== 'number') {
      node = (values[node.input] as number) <= node.limit ? node.low : node.high;
    }
    sum += node;
  }
  return sum;
}

function factorial(count: number): number {
  return count <= 1 ? 1 : count * factorial(count - 1);
}

/**
 * Returns each input's Shapley value: its part in the difference between the trees' sum for
 * `values` and for `typical`. Inputs that act only together share their effect equally.
 */
export function shareAmongInputs(trees: Tree[], values: Values, typical: Values): number[] {
  const shares = Array.from(values, () => 0);
  /** `own` are the inputs that must have this order's value to reach the node, `usual` the others. */
  function visit(node: Tree, own: number[], usual: number[]): void {
    if (typeof node === 'number') {
      const orderings = factorial(own.length + usual.length);
      const gain = (node * factorial(own.length - 1) * factorial(usual.length)) / orderings;
      const loss = (node * factorial(own.length) * factorial(usual.length - 1)) / orderings;
      for (const input of own) shares[input] = (shares[input] ?? 0) + gain;
      for (const input of usual) shares[input] = (shares[input] ?? 0) - loss;
      return;
    }
    const [ownWay, usualWay] = [branchOf(node, values), branchOf(node, typical)];
    if (ownWay === usualWay || own.includes(node.input)) return visit(node[ownWay], own, usual);
    if (usual.includes(node.input)) return visit(node[usualWay], own, usual);
    visit(node[ownWay], [...own, node.input], usual);
    visit(node[usualWay], own, [...usual, node.input]);
  }
  for (const tree of trees) visit(tree, [], []);
  return shares;
}
