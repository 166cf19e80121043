/** A campaign's members. It stores their keyed hashes, and their events tell the rest. */
import { sql } from 'kysely';
import { allEventsOf } from '../../decision/events/entity-events';
import { parseStoredEvent, selectEvents } from '../../decision/events/read-event';
import { entityIn, typeOfEntity } from '../../decision/history/entities';
import { Entry } from '../../decision/history/entry';
import { accountNameKey } from '../../decision/history/subject';
import type { MemberRow } from '../../platform/store/campaign-tables';
import type { Database } from '../../platform/store/store';

export const MEMBERS_A_PAGE = 1000;
const EVENTS_A_PAGE_OF_MEMBERS = 20_000;

export type NamedMember = MemberRow & { name: string };

export function membersAfter(db: Database, campaign: string, after = ''): Promise<MemberRow[]> {
  return db
    .selectFrom('campaign_members')
    .selectAll()
    .where('campaign_id', '=', campaign)
    .where('role', '=', 'member')
    .where('entity', '>', after)
    .orderBy('entity')
    .limit(MEMBERS_A_PAGE)
    .execute();
}

export async function* pagesOfMembers(db: Database, campaign: string): AsyncGenerator<MemberRow[]> {
  let page = await membersAfter(db, campaign);
  while (page.length > 0) {
    yield page;
    page = await membersAfter(db, campaign, page.at(-1)?.entity);
  }
}

/** Each has its masked id. One whose details are past their retention goes by its hash. */
export async function withNames(db: Database, members: MemberRow[]): Promise<NamedMember[]> {
  if (members.length === 0) return [];
  const entities = members.map(({ entity }) => entity);
  const names = new Map<string, string | undefined>();
  const latestOfEach = sql<number>`(select max(seq) from links l
    where entity in (${sql.join(entities)})
      and not exists (select 1 from event_changes c where c.seq = l.seq)
    group by entity)`;
  for (const row of await selectEvents(db).where('seq', 'in', latestOfEach).execute()) {
    const { masks } = parseStoredEvent(row).detail;
    for (const type of ['account', 'phone', 'mailbox'] as const) {
      if (masks[type]) names.set(entityIn(row.entities, type) ?? '', masks[type]);
    }
  }

  // An account that only an outcome has named is in no event's details.
  const unnamed = entities.filter((one) => !names.has(one) && typeOfEntity(one) === 'account');
  const keys = ['', ...unnamed.map(accountNameKey)];
  const stored = db.selectFrom('memos').select(['key', 'value']).where('key', 'in', keys);
  for (const { key, value } of await stored.execute()) names.set(key, value);
  return members.map((member) => ({
    ...member,
    name: names.get(member.entity) ?? names.get(accountNameKey(member.entity)) ?? member.entity,
  }));
}

/** The latest events of one page of members, without those in which anybody could type a name. */
export async function entriesOf(db: Database, members: MemberRow[]): Promise<Entry[]> {
  const events = await db
    .selectFrom('events')
    .selectAll()
    .where('seq', 'in', allEventsOf(members.map(({ entity }) => entity)))
    .orderBy('seq', 'desc')
    .limit(EVENTS_A_PAGE_OF_MEMBERS)
    .execute();
  return events.map((event) => new Entry(event, event)).filter((entry) => !entry.isUnproven);
}
