/** Where a search finds its candidates. Each source reads an index, and only so far. */
import { sql, type RawBuilder } from 'kysely';
import type { Context } from '../../platform/context/context';
import type { ReferenceData } from '../../signals/datasets/types';
import { enrich } from '../../decision/pipeline/enrich';
import { entitiesOf } from '../../decision/history/subject';
import { TRAIL_TYPES } from '../../decision/history/trails';
import { orderMemoKey, readMemo, type OrderMemo } from '../../checks/orders/order-memo';
import { orderEventIds } from '../../checks/orders/stored-orders';
import { inspectPhone } from '../../signals/phone/inspect';
import { STREAMS } from '../../platform/store/tables';
import type { Position } from '../../lib/page';
import { cleanTypedText } from '../../lib/typed-text';

export interface Span {
  since: number;
  /** Exclusive. */
  before: Position;
  limit: number;
}

/** A query for the `at` and `id` of the newest candidates in a span. */
export type Source = (span: Span) => RawBuilder<Position>;

function newest(
  table: 'events' | 'links',
  condition: RawBuilder<unknown>,
  span: Span,
): RawBuilder<Position> {
  const id = sql.ref(table === 'events' ? 'id' : 'event_id');
  return sql`select at, ${id} as id from ${sql.table(table)}
    where ${condition} and at >= ${span.since} and (at, ${id}) < (${span.before.at}, ${span.before.id})
    order by at desc, ${id} desc limit ${span.limit}`;
}

export function wholeProject(project: string): Source {
  return (span) => newest('events', sql`project = ${project}`, span);
}

/** The events of any of these entities, and those with any of these ids. */
export function linkedTo(entities: string[], eventIds: string[] = []): Source {
  return (span) => {
    const parts = entities.flatMap((entity) =>
      STREAMS.map((stream) =>
        newest('links', sql`entity = ${entity} and stream = ${stream}`, span),
      ),
    );
    if (eventIds.length > 0) parts.push(newest('events', sql`id in (${sql.join(eventIds)})`, span));
    const all = sql.join(
      parts.map((part) => sql`select at, id from (${part}) as part`),
      sql` union `,
    );
    return sql`${all} order by at desc, id desc limit ${span.limit}`;
  };
}

/** Ids are hashed as the site sent them, so each likely spelling is tried. */
export function spellingsOf(typed: string): string[] {
  const clean = cleanTypedText(typed);
  const phone = inspectPhone(typed).canonical ?? clean;
  return [...new Set([typed, clean, clean.toLowerCase(), clean.toUpperCase(), phone])];
}

/** Reads the text as every kind of identifier at once, with the parsers that decisions use. */
export async function matching(
  context: Context & { data: ReferenceData },
  project: string,
  typed: string,
): Promise<Source> {
  const { data } = context;
  const entities = new Set<string>();
  const eventIds = new Set<string>();
  for (const id of spellingsOf(typed)) {
    const ids = { accountId: id, deviceId: id, paymentId: id, merchantId: id };
    const subject = await enrich(
      { ...ids, phone: id, email: id, ip: id, address: id },
      data,
      undefined,
    );
    const found = entitiesOf(context.secrets, project, subject);
    for (const type of TRAIL_TYPES) if (found[type] && type !== 'block') entities.add(found[type]);

    const order = await readMemo<OrderMemo>(
      context.store.reader,
      orderMemoKey(context.secrets, project, id),
    );
    const ofOrder = order
      ? [order.counted, order.latest]
      : await orderEventIds(context, project, id);
    for (const eventId of [id, ...ofOrder]) eventIds.add(eventId);
  }
  return linkedTo([...entities], [...eventIds]);
}
