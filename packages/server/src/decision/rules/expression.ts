import { Environment, type ASTNode } from '@marcbachmann/cel-js';
import { EMPTY_VALUES, FIELDS, GROUPS, type Facts, type FactValue, type Field } from './fields';

/** Each runs in time linear in its input. `matches` could backtrack, and macros could nest loops. */
const ALLOWED_CALLS = [
  'size',
  'startsWith',
  'endsWith',
  'contains',
  'lowerAscii',
  'int',
  'double',
  'string',
];

type Values = Record<string, FactValue | undefined>;

/** Presents stored facts as CEL wants them: every field there, and integers as BigInt. */
function viewClassFor(fields: Record<string, Field>): new (values?: Values) => object {
  class View {
    readonly values: Values;
    constructor(values: Values = {}) {
      this.values = values;
    }
  }
  for (const [name, { type }] of Object.entries(fields)) {
    Object.defineProperty(View.prototype, name, {
      get(this: View) {
        const value = this.values[name] ?? EMPTY_VALUES[type];
        return type === 'int' ? BigInt(value as number) : value;
      },
    });
  }
  return View;
}

const VIEWS = GROUPS.map((group) => [group, viewClassFor(FIELDS[group])] as const);

function createEnvironment(): Environment {
  const environment = new Environment({
    limits: { maxAstNodes: 1000, maxDepth: 40, maxListElements: 500 },
  });
  for (const [group, ctor] of VIEWS) {
    const types = Object.entries<Field>(FIELDS[group]).map(([name, { type }]) => [name, type]);
    environment.registerType(`${group}_facts`, { ctor, fields: Object.fromEntries(types) });
    environment.registerVariable(group, `${group}_facts`);
  }
  // Plain CEL refuses `order.amount == 100` and `3 * account.average_amount`, which people write.
  return environment
    .registerOperator('double == int', (left: number, right: bigint) => left === Number(right))
    .registerOperator('int * double: double', (left: bigint, right: number) => Number(left) * right)
    .registerOperator('double * int: double', (left: number, right: bigint) => left * Number(right))
    .registerOperator(
      'double / int: double',
      (left: number, right: bigint) => left / Number(right),
    );
}

const environment = createEnvironment();

export type Scope = Record<string, object>;
export type Condition = (scope: Scope) => unknown;

export function scopeOf(facts: Facts): Scope {
  const scope: Scope = {};
  for (const [group, View] of VIEWS) scope[group] = new View(facts[group]);
  return scope;
}

export interface ExpressionFault {
  message: string;
  /** Offsets into the expression, from 0. */
  start: number;
  end: number;
}

function findForbiddenCall(node: unknown): ExpressionFault | undefined {
  if (Array.isArray(node)) return node.map(findForbiddenCall).find(Boolean);
  if (typeof node !== 'object' || node === null || !('op' in node)) return undefined;
  const { op, args, start, end } = node as ASTNode;
  if ((op === 'call' || op === 'rcall') && !ALLOWED_CALLS.includes(args[0])) {
    return { message: `${args[0]}() is not allowed; use ${ALLOWED_CALLS.join(', ')}`, start, end };
  }
  return findForbiddenCall(args);
}

/** Finds a syntax error, a misspelt field, a wrong type or a forbidden call, without running it. */
export function checkCondition(source: string): ExpressionFault | undefined {
  const whole = { start: 0, end: source.length };
  const { valid, type, error } = environment.check(source);
  if (!valid) {
    const message = (error?.summary ?? 'not valid').replace('No such key', 'Unknown field');
    return { message, ...(error?.range ?? whole) };
  }
  if (type !== 'bool') return { message: `must be true or false, but is ${type}`, ...whole };
  return findForbiddenCall(environment.parse(source).ast);
}

export function compileCondition(source: string): Condition {
  return environment.parse(source);
}
