/** Turns the counters that a flow declares into the same counters that default rules use. */
import { lengthOf, SUM_OF_AMOUNTS, type Counter, type Occurrences } from '../history/counter';
import type { EntityType } from '../history/entities';
import type { Entry, Figures } from '../history/entry';
import {
  attributeNameIn,
  COUNTABLE,
  isSceneFlow,
  type CounterDeclaration,
  type Flow,
} from './flow-schema';
import { DEFAULT_CURRENCY } from '../../lib/currency';
import type { History } from '../history/history';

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
  { attributes = {} }: Pick<Figures, 'attributes'>,
  name: string,
): string | number | undefined {
  return Object.hasOwn(attributes, name) ? attributes[name] : undefined;
}

/** Reads the entity that `per` or `distinct` names from an event. */
function entityReader(path: string): (entry: Entry) => string | undefined {
  const type = typeOf(path);
  if (type) return (entry) => entry.entities[type];
  const name = attributeNameIn(path) ?? '';
  return (entry) => {
    const value = attributeIn(entry.extra, name);
    return typeof value === 'string' ? value : undefined;
  };
}

/** `figures` is `sent` where each version of an order counts by itself. */
function sumOf(path: string, figures: 'sent' | 'latest'): Partial<Counter> {
  const name = attributeNameIn(path);
  const sum: Counter['sum'] = (entry, isRepeat) => {
    const value = name === undefined ? entry[figures].amount : attributeIn(entry[figures], name);
    return typeof value === 'number' && !isRepeat ? value : 0;
  };
  if (name !== undefined) return { sum };
  return {
    ...SUM_OF_AMOUNTS,
    sum,
    distinct: (entry) => entry[figures].currency ?? DEFAULT_CURRENCY,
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
    ...(sum !== undefined && sumOf(sum, outcome === undefined ? 'latest' : 'sent')),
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

/** An order reads a sum in its own currency, and any other event in that of the latest order. */
export function currencyFor(
  current: Entry,
  sums: ReadonlyMap<string, Occurrences>,
): string | undefined {
  if (current.isOrder) return current.currency;
  return [...sums].sort(([, left], [, right]) => right.last - left.last)[0]?.[0];
}

/** What a counter reads for an event. `versions` are the earlier ones of the same order. */
export function readCounter(
  { counter }: OwnCounter,
  history: History,
  current: Entry,
  versions: Entry[] = [],
): number {
  if (counter.distinct && !counter.sum) return history.totalWith(current, counter);
  const sums = counter.distinct && history.values(counter);
  const earlier = sums
    ? (sums.get(currencyFor(current, sums) ?? '')?.count ?? 0)
    : history.total(counter);
  // An amended order counts itself even when the version that was counted has left the window.
  const counted =
    versions.find(({ event }) => event.entities.includes(history.entity)) ?? versions[0];
  const isRepeat = !counter.everyVersion && current.repeatsFor(history.entity);
  const isCounted = isRepeat && (counted?.at ?? 0) > history.moment.at - counter.window;
  const own = counter.where(current) && !isCounted ? (counter.sum?.(current, false) ?? 1) : 0;
  return roundedTotal(earlier + own);
}

/** Sums of decimals gather rounding errors, which a rule that compares with 100 would trip on. */
export function roundedTotal(total: number): number {
  return Math.round(total * 1e6) / 1e6;
}
