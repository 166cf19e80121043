/** Finds rules that are well formed, but that no event of their flow can ever hit. */
import { serialize, type ASTNode } from '@marcbachmann/cel-js';
import { nodesIn, type Conditions, type ExpressionFault } from './expression';
import { ORDERS, type Field } from './field';
import { FIELD_BY_PATH, type Facts } from './fields';
import { isSceneFlow, type Flow } from './flow-schema';

const MOST_VALUES_NAMED = 12;

function pathsIn(node: ASTNode): string[] {
  const paths = nodesIn(node).flatMap(({ op, args }) =>
    op === '.' && args[0].op === 'id' ? [`${args[0].args}.${args[1]}`] : [],
  );
  return [...new Set(paths)];
}

function isNeverSet(path: string, flow: Flow): boolean {
  const only = FIELD_BY_PATH.get(path)?.only;
  return only !== undefined && !only.includes(isSceneFlow(flow) ? `${flow.id}` : ORDERS);
}

function possibleValues(path: string, flow: Flow): Field['values'] {
  if (path === 'event.scene') return [isSceneFlow(flow) ? flow.id : 'order'];
  return FIELD_BY_PATH.get(path)?.values;
}

/** Facts for each value that the field can have. */
function factsFor(path: string, values: NonNullable<Field['values']>): Facts[] {
  const [group = '', name = ''] = path.split('.');
  const isList = FIELD_BY_PATH.get(path)?.type === 'list<string>';
  const choices = isList ? [values, ...values.map((value) => [value])] : values;
  const whenUnknown = path === 'event.scene' ? [] : [{}];
  return [...whenUnknown, ...choices.map((value) => ({ [group]: { [name]: value } }))];
}

function unknownValue(
  path: string,
  values: readonly (string | number)[],
  node: ASTNode,
): Omit<ExpressionFault, 'start' | 'end'> {
  const texts = nodesIn(node).flatMap(({ op, args }) =>
    op === 'value' && typeof args === 'string' ? [args.toLowerCase()] : [],
  );
  const similar = values.filter((value) =>
    texts.some((text) => text && String(value).toLowerCase().startsWith(text)),
  );
  const named = (similar.length > 0 ? similar : values).slice(0, MOST_VALUES_NAMED);
  const params = { field: path, values: named.map((value) => JSON.stringify(value)).join(', ') };
  const message = `can never hit: ${node.input.slice(node.start, node.end)} is false for every value of ${path}. It has values such as ${params.values}`;
  return { message, code: 'flow.unknown_value', params };
}

/** A comparison is tried on every value, if it reads no more than one field that can vary. */
function whyAlwaysFalse(
  node: ASTNode,
  flow: Flow,
  conditions: Conditions,
): ExpressionFault | undefined {
  const why = (part: ASTNode): ExpressionFault | undefined =>
    whyAlwaysFalse(part, flow, conditions);
  if (node.op === '&&') return why(node.args[0]) ?? why(node.args[1]);
  if (node.op === '||') return why(node.args[1]) && why(node.args[0]);

  const paths = pathsIn(node);
  const [varying, ...others] = paths.filter((path) => !isNeverSet(path, flow));
  const values = varying === undefined ? [] : possibleValues(varying, flow);
  // A condition of constants alone, such as `false`, is how a rule is switched off.
  if (paths.length === 0 || others.length > 0 || !values) return undefined;

  const condition = conditions.compile(serialize(node));
  const canBeTrue = (facts: Facts): boolean => {
    try {
      return condition(conditions.scopeOf(facts)) === true;
    } catch {
      return false;
    }
  };
  if ((varying ? factsFor(varying, values) : [{}]).some(canBeTrue)) return undefined;

  const place = { start: node.start, end: node.end };
  const field = paths.find((path) => isNeverSet(path, flow));
  if (field === undefined) return { ...unknownValue(varying ?? '', values, node), ...place };
  const [only = ''] = FIELD_BY_PATH.get(field)?.only ?? [];
  const where = only === ORDERS ? 'for orders, in an order flow' : `in the ${only} scene`;
  const message = `can never hit: ${field} is set only ${where}, and not in ${flow.id}`;
  return {
    message,
    code: 'flow.field_never_set',
    params: { field, flow: flow.id, only },
    ...place,
  };
}

/** `source` must have passed `Conditions.check`. */
export function whyNeverHits(
  source: string,
  flow: Flow,
  conditions: Conditions,
): ExpressionFault | undefined {
  return whyAlwaysFalse(conditions.syntaxOf(source), flow, conditions);
}
