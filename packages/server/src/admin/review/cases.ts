/**
 * Cases are worked out from the held orders whenever they are read. So deciding, changing or
 * erasing one order needs no upkeep, and live decisions pay nothing for them.
 */
import { z } from 'zod';
import { readEvent, type StoredEvent } from '../../decision/events/read-event';
import { entityIn } from '../../decision/history/entities';
import type { ReferenceData } from '../../signals/datasets/types';
import type { Context } from '../../platform/context/context';
import type { ReviewState } from '../../platform/store/tables';
import { scaleOf } from '../../lib/currency';
import { RiskgateError } from '../../lib/errors';
import { PAGE_SIZE, type Page } from '../../lib/page';
import { object, oneOf, optional, parseInput, text } from '../../lib/schema';
import { listsOf, participantsOf, supersededBy, type Participant } from '../search/explain';
import { latest, matching } from '../search/sources';
import { currencyOf, readEvents, summarise, type EventSummary } from '../search/summary';
import { orderOf, readClaims, readViewers } from './claims';
import { groupByKeys, joiningEntities } from './grouping';
import { MAX_ORDERS, readOrders, type Order } from './queue';

/** An open case lists this many of its orders. A decision still covers them all. */
const MAX_ORDERS_LISTED = 200;

interface Totals {
  /** The id of its first order. The id of any of its orders opens it. */
  id: string;
  event_ids: string[];
  accounts: number;
  /** By currency. */
  amounts: Record<string, number>;
  /** The highest of its orders. */
  score: number;
  first_at: number;
  last_at: number;
  /** How many of its orders are labelled fraud. */
  frauds: number;
  /** Several, once a new order has joined their cases. */
  claimed_by: string[];
}

export interface CaseSummary extends Totals {
  /** The order with the highest score. */
  worst: EventSummary;
  /** Who has it open just now. */
  viewed_by: string | null;
}

export interface CasePage extends Page<CaseSummary> {
  /** Of all that match, on every page. */
  cases: number;
  orders: number;
  /** There are more orders than the desk reads at once. */
  truncated: boolean;
}

export interface CaseParticipant extends Participant {
  /** The listed orders that it took part in. */
  event_ids: string[];
}

export interface CaseDetail extends Totals {
  state: ReviewState;
  events: (EventSummary & { claimed_by: string | null })[];
  /** Those in the most orders come first. */
  participants: CaseParticipant[];
}

/** No exchange rate is known, but a thousand yen must not sort above a hundred yuan. */
function roughValue({ amounts }: Totals): number {
  return Object.entries(amounts).reduce(
    (sum, [code, some]) => sum + some / (scaleOf(code) ?? 1),
    0,
  );
}

const SORTS = {
  oldest: (totals: Totals) => totals.first_at,
  newest: (totals: Totals) => -totals.last_at,
  score: (totals: Totals) => -totals.score,
  amount: (totals: Totals) => -roughValue(totals),
  orders: (totals: Totals) => -totals.event_ids.length,
};
export type CaseSort = keyof typeof SORTS;

const searchSchema = object({
  state: optional(oneOf(['pending', 'approved', 'rejected'])),
  q: optional(text(500)),
  sort: optional(oneOf(Object.keys(SORTS) as CaseSort[])),
  claimed: optional(oneOf(['mine', 'nobody'])),
  cursor: optional(z.string().regex(/^\d{1,6}$/, 'is not a cursor that this API gave')),
});

/** Decided orders stay together only if they were decided together. */
function groupOrders(orders: Order[]): Order[][] {
  return groupByKeys(orders, ({ entities, reviewer, decided_at }) =>
    joiningEntities(entities).map((entity) => `${entity} ${reviewer} ${decided_at}`),
  );
}

function holderOf(ids: string[], holders: Map<string, string>): string | null {
  return holders.get(ids.find((id) => holders.has(id)) ?? '') ?? null;
}

function totalsOf(orders: Order[], claims: Map<string, string>): Totals {
  const event_ids = orders.map(({ id }) => id);
  const waiting = orders.filter(({ decided_at }) => decided_at === null);
  const times = orders.map(({ at }) => at);
  const amounts: Totals['amounts'] = {};
  for (const order of orders) {
    const currency = currencyOf(order);
    amounts[currency] = (amounts[currency] ?? 0) + (order.amount ?? 0);
  }
  return {
    id: event_ids[0] ?? '',
    event_ids,
    accounts: new Set(orders.map(({ entities }) => entityIn(entities, 'account'))).size,
    amounts,
    score: Math.max(...orders.map(({ score }) => score)),
    first_at: Math.min(...times),
    last_at: Math.max(...times),
    frauds: orders.filter(({ label }) => label === 'fraud').length,
    claimed_by: [...new Set(waiting.flatMap((order) => claims.get(orderOf(order)) ?? []))],
  };
}

async function eventsMatching(
  context: Context & { data: ReferenceData },
  project: string,
  typed: string,
): Promise<Set<string>> {
  const source = await matching(context, project, typed);
  const { rows } = await source.candidates(latest(MAX_ORDERS)).execute(context.store.reader);
  return new Set(rows.map(({ id }) => id));
}

/** A search finds the whole case, whichever of its orders has the value. */
export async function searchCases(
  context: Context & { data: ReferenceData },
  { project, name }: { project: string; name: string },
  input: unknown,
): Promise<CasePage> {
  const { state = 'pending', q, claimed, cursor, ...search } = parseInput(searchSchema, input);
  const rank = SORTS[search.sort ?? (state === 'pending' ? 'oldest' : 'newest')];
  const groups = groupOrders(await readOrders(context, project, state));
  const claims = await readClaims(context);
  const found = q === undefined ? undefined : await eventsMatching(context, project, q);
  const cases = groups
    .filter((orders) => !found || orders.some(({ id }) => found.has(id)))
    .map((orders) => ({ orders, totals: totalsOf(orders, claims) }))
    .filter(
      ({ totals: { claimed_by } }) =>
        !claimed || (claimed === 'mine' ? claimed_by.includes(name) : claimed_by.length === 0),
    )
    .sort((left, right) => rank(left.totals) - rank(right.totals));

  const start = Number(cursor ?? 0);
  const page = cases.slice(start, start + PAGE_SIZE);
  const { reader } = context.store;
  const worstIds = page.map(
    ({ orders, totals }) => orders.find(({ score }) => score === totals.score)?.id ?? '',
  );
  const summaries = await summarise(reader, await readEvents(reader, worstIds));
  const viewers = await readViewers(context);
  return {
    items: page.flatMap(({ totals }, index) => {
      const worst = summaries.find(({ id }) => id === worstIds[index]);
      return worst ? [{ ...totals, worst, viewed_by: holderOf(totals.event_ids, viewers) }] : [];
    }),
    next: start + PAGE_SIZE < cases.length ? String(start + PAGE_SIZE) : null,
    cases: cases.length,
    orders: cases.reduce((sum, { orders }) => sum + orders.length, 0),
    truncated: groups.flat().length === MAX_ORDERS,
  };
}

async function participantsIn(context: Context, events: StoredEvent[]): Promise<CaseParticipant[]> {
  const byEntity = new Map<string, Omit<CaseParticipant, 'lists'>>();
  for (const event of events) {
    for (const participant of participantsOf(event)) {
      const known = byEntity.get(participant.entity) ?? { ...participant, event_ids: [] };
      known.event_ids.push(event.id);
      byEntity.set(participant.entity, known);
    }
  }
  const listed = await listsOf(context, [...byEntity.keys()]);
  return [...byEntity.values()]
    .map((participant) => ({ ...participant, lists: listed(participant.entity) }))
    .sort((left, right) => right.event_ids.length - left.event_ids.length);
}

/** The case that holds this order, or its latest version if it was sent again with changes. */
export async function readCase(context: Context, project: string, id: string): Promise<CaseDetail> {
  const { reader } = context.store;
  const event = await readEvent(reader, project, id);
  const review = (await summarise(reader, [event]))[0]?.review;
  const latest = review?.decided_at ? null : await supersededBy(reader, event);
  if (latest) return readCase(context, project, latest);
  if (!review) {
    throw new RiskgateError('not_found', 'This order is not held for review', {
      code: 'review.not_held',
    });
  }

  const groups = groupOrders(await readOrders(context, project, review.state));
  const orders = groups.find((group) => group.some((order) => order.id === id)) ?? [
    { ...event, ...review },
  ];
  const claims = await readClaims(context);
  const totals = totalsOf(orders, claims);
  const events = await readEvents(reader, totals.event_ids.slice(0, MAX_ORDERS_LISTED));
  return {
    ...totals,
    state: review.state,
    events: (await summarise(reader, events)).map((summary, index) => ({
      ...summary,
      claimed_by: claims.get(orderOf(events[index] as StoredEvent)) ?? null,
    })),
    participants: await participantsIn(context, events),
  };
}
