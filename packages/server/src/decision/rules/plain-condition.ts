/**
 * Most conditions only compare fields with constants. These are turned into closures over the
 * facts, which run several times as fast as the CEL interpreter and cannot fail.
 */
import type { ASTNode } from '@marcbachmann/cel-js';
import { EMPTY_VALUES, type FieldType } from './field';
import type { Facts } from './fields';

type Value = string | number | boolean;
type Plain = (facts: Facts) => Value;

const OPERATORS: Record<string, (left: Plain, right: Plain) => Plain> = {
  '&&': (left, right) => (facts) => left(facts) && right(facts),
  '||': (left, right) => (facts) => left(facts) || right(facts),
  '==': (left, right) => (facts) => left(facts) === right(facts),
  '!=': (left, right) => (facts) => left(facts) !== right(facts),
  '<': (left, right) => (facts) => left(facts) < right(facts),
  '<=': (left, right) => (facts) => left(facts) <= right(facts),
  '>': (left, right) => (facts) => left(facts) > right(facts),
  '>=': (left, right) => (facts) => left(facts) >= right(facts),
};

function constantOf({ op, args }: ASTNode): Value | undefined {
  if (op !== 'value') return undefined;
  if (typeof args === 'bigint') {
    return Number.isSafeInteger(Number(args)) ? Number(args) : undefined;
  }
  return typeof args === 'object' ? undefined : args;
}

function fieldOf(group: string, name: string, type: FieldType | undefined): Plain | undefined {
  if (type === undefined || type === 'list<string>') return undefined;
  const empty = EMPTY_VALUES[type];
  const kind = typeof empty;
  return (facts) => {
    const value = (facts as Record<string, Record<string, Value> | undefined>)[group]?.[name];
    return typeof value === kind ? (value as Value) : empty;
  };
}

/** Undefined for anything else, such as arithmetic or a call. `node` must be well typed. */
export function compilePlain(
  node: ASTNode,
  typeOf: (path: string) => FieldType | undefined,
): Plain | undefined {
  if (node.op === 'value') {
    const constant = constantOf(node);
    return constant === undefined ? undefined : () => constant;
  }
  if (node.op === '.') {
    const [group, name] = node.args;
    return group.op === 'id'
      ? fieldOf(group.args, name, typeOf(`${group.args}.${name}`))
      : undefined;
  }
  if (node.op === '!_') {
    const operand = compilePlain(node.args, typeOf);
    return operand && ((facts) => !operand(facts));
  }
  if (node.op === 'in' && node.args[1].op === 'list') {
    const item = compilePlain(node.args[0], typeOf);
    const constants = node.args[1].args.map(constantOf);
    return item && !constants.includes(undefined)
      ? (facts) => constants.includes(item(facts))
      : undefined;
  }
  if (!Object.hasOwn(OPERATORS, node.op)) return undefined;
  const [left, right] = (node.args as ASTNode[]).map((operand) => compilePlain(operand, typeOf));
  return left && right && OPERATORS[node.op]?.(left, right);
}
