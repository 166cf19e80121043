import { allEventsOf } from '../../decision/events/entity-events';
import { splitEntities, typeOfEntity } from '../../decision/history/entities';
import type { Lists } from '../../decision/lists/lists';
import type { ListType } from '../../decision/lists/list-types';
import { invalidInput, RiskgateError } from '../../lib/errors';
import type { Database } from '../../platform/store/store';
import { parseEmail } from '../../signals/email/parse';
import { inspectPhone } from '../../signals/phone/inspect';
import type { Person } from './schemas';

const TYPES: Record<keyof Person, ListType> = {
  account_id: 'buyer',
  mobile: 'phone',
  email: 'email',
  device_id: 'device',
  openid: 'openid',
  unionid: 'unionid',
};
const FIELDS = Object.keys(TYPES) as (keyof Person)[];

const PERSONAL_TYPES = new Set(['account', 'phone', 'mailbox', 'device', 'address', 'payment']);
const OWNERS_A_QUERY = 500;

/** The ways in which a site is likely to have written a number or an address that it took as text. */
function spellingsOf(field: keyof Person, typed: string): string[] {
  if (field === 'email') {
    const { address, mailbox } = parseEmail(typed);
    return [typed, address ?? typed, mailbox ?? typed];
  }
  if (field !== 'mobile') return [typed];
  const number = inspectPhone(typed).canonical ?? typed;
  if (number.startsWith('+')) return [typed, number, number.slice(1), `00${number.slice(1)}`];
  const grouped = [' ', '-'].map((mark) => number.replace(/^(\d{3})(\d{4})/, `$1${mark}$2${mark}`));
  const codes = ['', '86', '+86', '+86 ', '+86-', '0086'];
  return [typed, ...grouped, ...codes.map((code) => code + number)];
}

function entitiesOfField(
  { rows }: Lists,
  project: string,
  field: keyof Person,
  value: string,
): string[] {
  // Sites use a phone or a mailbox as the account's id, and Alipay as the wallet's.
  const isContact = field === 'mobile' || field === 'email';
  const kinds = isContact ? (['text', 'account', 'payment'] as const) : (['text'] as const);
  const type = TYPES[field];
  try {
    return [
      rows.entityFor(project, type, value),
      ...(field === 'email' ? rows.entitiesFor(project, 'email', value) : []),
      ...spellingsOf(field, value).flatMap((text) =>
        kinds.map((kind) => rows.hash(project, [kind, text])),
      ),
    ];
  } catch (error) {
    if (!(error instanceof RiskgateError)) throw error;
    throw invalidInput(error.message.replace(/^value/, field), field);
  }
}

/**
 * The stored keys of the identifiers given. None is followed to another: a phone or a device that
 * an account once used may be somebody else's too.
 */
export function entitiesOfPerson(lists: Lists, project: string, person: Person): string[] {
  const entities = FIELDS.flatMap((field) => {
    const value = person[field];
    return value === undefined ? [] : entitiesOfField(lists, project, field, value);
  });
  if (entities.length > 0) return [...new Set(entities)];
  throw invalidInput(`The request needs at least one of ${FIELDS.join(', ')}`);
}

async function withRecords(db: Database, entities: string[]): Promise<string[]> {
  const owners: string[] = [];
  for (let start = 0; start < entities.length; start += OWNERS_A_QUERY) {
    const some = entities.slice(start, start + OWNERS_A_QUERY);
    const rows = await db
      .selectFrom('memos')
      .select('owner')
      .where('owner', 'in', some)
      .union(db.selectFrom('audit_log').select('owner').where('owner', 'in', some))
      .execute();
    owners.push(...rows.flatMap(({ owner }) => owner ?? []));
  }
  return owners;
}

/** The addresses, cards and the like that have notes or other records, and that only they have used. */
export async function belongingsOf(db: Database, entities: string[]): Promise<string[]> {
  const events = db.selectFrom('events').select('entities');
  const own = await events.distinct().where('seq', 'in', allEventsOf(entities)).execute();
  const used = [...new Set(own.flatMap((event) => splitEntities(event.entities)))].filter(
    (entity) => PERSONAL_TYPES.has(typeOfEntity(entity) ?? '') && !entities.includes(entity),
  );
  const belongings: string[] = [];
  for (const entity of await withRecords(db, used)) {
    const ofAnother = events
      .where('seq', 'in', allEventsOf([entity]))
      .where('seq', 'not in', allEventsOf(entities));
    if (!(await ofAnother.limit(1).executeTakeFirst())) belongings.push(entity);
  }
  return belongings;
}
