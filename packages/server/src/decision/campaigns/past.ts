/** Reads a project's stored events into a new index. */
import { sql } from 'kysely';
import type { Context } from '../../platform/context/context';
import type { EventRow } from '../../platform/store/event-tables';
import type { Database } from '../../platform/store/store';
import type { Secrets } from '../../lib/secrets';
import type { IpInfo } from '../../signals/ip/types';
import { parseStoredEvent } from '../events/read-event';
import { unpackEntities } from '../history/entities';
import { LOOKUP_SCENE } from '../history/entry';
import type { TraitName } from '../traits/table';
import { ENTITY_OF_TRAIT, keyFromDigest, traitKey, traitsOf } from '../traits/traits';

const EVENTS_A_PAGE = 100;

type Stored = EventRow & { detail: Uint8Array | null };

/** The traits of an event that was stored without them, as far as its entities and details tell. */
function recoverTraits(secrets: Secrets, row: Stored): string {
  const { facts, browser } = parseStoredEvent(row).detail;
  const { ip = {}, email = {}, order } = facts;
  const { is_datacenter: isDatacenter, is_proxy: isProxy, asn = null, isp = '' } = ip;
  const operator = { address: null, isDatacenter, isProxy, asn, isp } as IpInfo;
  const traits = traitsOf({ subject: { ip: operator }, report: browser, order });

  const entities = unpackEntities(row.entities);
  const isOwnDoor = order !== undefined && !facts.address?.is_hub;
  const applies: Record<keyof typeof ENTITY_OF_TRAIT, unknown> = {
    ip: ip.valid && !ip.is_private && !ip.is_relay,
    building: isOwnDoor,
    address: isOwnDoor && !entities.hub,
    mail_domain: email.valid && !email.is_trusted && !email.is_relay,
    device: true,
    recipient: isOwnDoor,
    card: true,
  };
  const fromEntities = Object.entries(ENTITY_OF_TRAIT).flatMap(([name, type]) => {
    const entity = applies[name as keyof typeof applies] && entities[type];
    return entity ? keyFromDigest(name as TraitName, (entity as string).slice(1)) : [];
  });
  return [...traits.map((trait) => traitKey(secrets, row.project, trait)), ...fromEntities].join(
    '',
  );
}

type PastEvent = EventRow & { isRecovered: boolean };

function* withTraits(secrets: Secrets, rows: Stored[]): Generator<PastEvent> {
  for (const row of rows) {
    if (row.scene === LOOKUP_SCENE) continue;
    const isRecovered = row.traits === null;
    yield Object.assign(row, { isRecovered, traits: row.traits ?? recoverTraits(secrets, row) });
  }
}

/** The time of the project's `place`th latest event, unless it has fewer since `since`. */
export async function timeOfLatest(
  db: Database,
  project: string,
  since: number,
  place: number,
): Promise<number | undefined> {
  const event = await db
    .selectFrom('events')
    .select('at')
    .where('project', '=', project)
    .where('at', '>=', since)
    .orderBy('at', 'desc')
    .limit(1)
    .offset(place)
    .executeTakeFirst();
  return event?.at;
}

/** Pages of events with their traits, the oldest first. */
export async function* eventsSince(
  { secrets }: Context,
  db: Database,
  project: string,
  since: number,
): AsyncGenerator<Iterable<PastEvent>> {
  for (let last = { at: since, seq: 0 }; ;) {
    const { rows } = await sql<Stored>`select e.*, case when e.traits is null
        then (select detail from event_details d where d.seq = e.seq) end as detail
      from events e
      where project = ${project} and at >= ${last.at} and (at > ${last.at} or seq > ${last.seq})
      order by at, seq limit ${sql.lit(EVENTS_A_PAGE)}`.execute(db);
    yield withTraits(secrets, rows);
    if (rows.length < EVENTS_A_PAGE) return;
    last = rows.at(-1) ?? last;
  }
}
