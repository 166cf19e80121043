/** Turns the counters that a flow declares into the same counters that default rules use. */
import { amountOf, lengthOf, type Counter } from '../history/counter';
import type { EntityType } from '../history/entities';
import type { Entry } from '../history/entry';
import {
  attributeNameIn,
  COUNTABLE,
  isSceneFlow,
  type CounterDeclaration,
  type Flow,
} from './flow-schema';

export interface OwnCounter {
  name: string;
  /** The type of entity that it is kept for. */
  type: EntityType;
  /** If that is an attribute: which. */
  attribute: string | undefined;
  counter: Counter;
}

const typeOf = (path: string): EntityType | undefined =>
  Object.hasOwn(COUNTABLE, path) ? COUNTABLE[path as keyof typeof COUNTABLE] : undefined;

function attributeIn(
  { extra: { attributes = {} } }: Entry,
  name: string,
): string | number | undefined {
  return Object.hasOwn(attributes, name) ? attributes[name] : undefined;
}

/** Reads the entity that `per` or `distinct` names from an event. */
export function entityReader(path: string): (entry: Entry) => string | undefined {
  const type = typeOf(path);
  if (type) return (entry) => entry.entities[type];
  const name = attributeNameIn(path) ?? '';
  return (entry) => {
    const value = attributeIn(entry, name);
    return typeof value === 'string' ? value : undefined;
  };
}

function sumOf(path: string): Counter['sum'] {
  const name = attributeNameIn(path);
  if (name === undefined) return amountOf;
  return (entry, isRepeat) => {
    const value = attributeIn(entry, name);
    return typeof value === 'number' && !isRepeat ? value : 0;
  };
}

function counterOf(flow: Flow, declaration: CounterDeclaration): Counter {
  const { window, outcome, distinct, sum } = declaration;
  const scene = declaration.scene ?? (isSceneFlow(flow) ? flow.id : 'order');
  // A site may also ask for a verdict at checkout, which an order flow must not count twice.
  const ordersOnly = scene === 'order' && !isSceneFlow(flow);
  // Passing a step-up is a success too.
  const outcomes: (string | null | undefined)[] =
    outcome === 'success' ? [outcome, 'verified'] : [outcome];
  return {
    key: JSON.stringify([scene, ordersOnly, window, outcome, distinct, sum]),
    window: lengthOf(window),
    where: (entry) =>
      entry.scene === scene &&
      (entry.isOrder || !ordersOnly) &&
      (outcome === undefined || outcomes.includes(entry.state.outcome)),
    distinct: distinct === undefined ? undefined : entityReader(distinct),
    sum: sum === undefined ? undefined : sumOf(sum),
    everyVersion: outcome !== undefined,
  };
}

export function ownCountersOf(flow: Flow): OwnCounter[] {
  return Object.entries(flow.counters ?? {}).map(([name, declaration]) => ({
    name,
    type: declaration.per === 'project' ? 'project' : (typeOf(declaration.per) ?? 'attribute'),
    attribute: attributeNameIn(declaration.per),
    counter: counterOf(flow, declaration),
  }));
}

/** Sums of decimals gather rounding errors, which a rule that compares with 100 would trip on. */
export function roundedTotal(total: number): number {
  return Math.round(total * 1e6) / 1e6;
}
