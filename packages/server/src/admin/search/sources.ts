/** Where a search finds its candidates. Each source reads an index, and only so far. */
import { sql, type RawBuilder } from 'kysely';
import type { Context } from '../../platform/context/context';
import type { ReferenceData } from '../../signals/datasets/types';
import { enrich } from '../../decision/pipeline/enrich';
import { usedLanes } from '../../decision/events/entity-events';
import { entityOf, isShared, PARTICIPANT_TYPES } from '../../decision/history/entities';
import { entitiesOf, formerEntitiesOf } from '../../decision/history/subject';
import { orderEventIds } from '../../checks/orders/stored-orders';
import { parseDomain } from '../../signals/email/parse';
import { parseNetwork } from '../../signals/ip/network';
import { inspectPhone } from '../../signals/phone/inspect';
import { seqAt } from '../../platform/store/sequence';
import type { Database } from '../../platform/store/store';
import { CLOCK_SLACK } from '../../lib/clock';
import type { Position } from '../../lib/page';
import { cleanTypedText } from '../../lib/typed-text';

export interface Span {
  since: number;
  until: number;
  /** Where the last page ended. Exclusive. */
  before: Position | undefined;
  limit: number;
}

/** The span of the newest events, whenever they were. */
export function latest(limit: number): Span {
  return { since: 0, until: Number.MAX_SAFE_INTEGER, before: undefined, limit };
}

export interface Source {
  /** A query for the `id` of the newest candidates in a span, and the `at` that they are ordered by. */
  candidates(span: Span): RawBuilder<Position>;
  timeOf(position: Position): number;
}

/** In the order in which the events happened. */
export function wholeProject(project: string): Source {
  return {
    candidates({ since, until, before = { at: until, id: '' }, limit }) {
      return sql`select at, id from events
        where project = ${project} and at >= ${since} and (at, id) < (${before.at}, ${before.id})
        order by at desc, id desc limit ${limit}`;
    },
    timeOf: ({ at }) => at,
  };
}

/** The events of any of these entities, and those with any of these ids, in the order of recording. */
export async function linkedTo(
  db: Database,
  entities: string[],
  eventIds: string[] = [],
): Promise<Source> {
  const lanes = await usedLanes(db);
  const candidates = ({ since, before, limit }: Span): RawBuilder<Position> => {
    const [from, to] = [seqAt(since - CLOCK_SLACK), before?.at ?? Number.MAX_SAFE_INTEGER];
    // An outcome's link counts only where it is what first named this account.
    const parts = entities.flatMap((entity) =>
      (isShared(entity) ? lanes : [0]).map(
        (lane) => sql`select l.seq as at,
            (select id from events e where e.seq = coalesce(c.event_seq, l.seq)) as id
          from links l left join event_changes c on c.seq = l.seq
          where l.entity = ${entity} and l.lane = ${lane} and l.seq >= ${from} and l.seq < ${to}
            and (c.seq is null or (replace(c.old_state, ${entity}, '') = c.old_state
              and replace(c.new_state, ${entity}, '') <> c.new_state))
          order by l.seq desc limit ${limit}`,
      ),
    );
    if (eventIds.length > 0) {
      parts.push(
        sql`select seq as at, id from events where id in (${sql.join(eventIds)}) and seq < ${to}`,
      );
    }
    const all = sql.join(
      parts.map((part) => sql`select at, id from (${part}) as part`),
      sql` union `,
    );
    return sql`${all} order by at desc, id desc limit ${limit}`;
  };
  return { candidates, timeOf: ({ at }) => Math.floor(at / seqAt(1)) };
}

/** Ids are hashed as the site sent them, so each likely spelling is tried. */
export function spellingsOf(typed: string): string[] {
  const clean = cleanTypedText(typed);
  const phone = inspectPhone(typed).canonical ?? clean;
  return [...new Set([typed, clean, clean.toLowerCase(), clean.toUpperCase(), phone])];
}

/** A mail domain, with or without its `@`, or a network, as `1.2.3.0/24` or `1.2.3.*`. */
function widerEntities({ secrets }: Context, project: string, typed: string): string[] {
  const text = cleanTypedText(typed).toLowerCase();
  const domain = parseDomain(text.replace(/^@/, ''));
  const network = parseNetwork(text.replace(/\.[x*]$/, '.0/24'));
  return [
    ...(domain ? [entityOf(secrets, project, 'domain', domain)] : []),
    ...(network ? [entityOf(secrets, project, 'network', network.canonical)] : []),
  ];
}

/** Reads the text as every kind of identifier at once, with the parsers that decisions use. */
export async function matching(
  context: Context & { data: ReferenceData },
  project: string,
  typed: string,
): Promise<Source> {
  const { data } = context;
  const entities = new Set(widerEntities(context, project, typed));
  const eventIds = new Set<string>();
  for (const id of spellingsOf(typed)) {
    const ids = { accountId: id, deviceId: id, paymentId: id, merchantId: id };
    const subject = await enrich(
      { ...ids, openid: id, unionid: id, phone: id, email: id, ip: id, address: id },
      data,
      undefined,
    );
    const found = entitiesOf(context.secrets, project, subject);
    const former = formerEntitiesOf(context.secrets, project, subject);
    for (const entity of PARTICIPANT_TYPES.flatMap((type) => [found[type], former[type]])) {
      if (entity) entities.add(entity);
    }
    for (const eventId of [id, ...(await orderEventIds(context, project, id)).ids]) {
      eventIds.add(eventId);
    }
  }
  return linkedTo(context.store.reader, [...entities], [...eventIds]);
}
