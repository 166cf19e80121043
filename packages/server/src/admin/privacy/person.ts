import type { Lists } from '../../decision/lists/lists';
import type { ListType } from '../../decision/lists/list-types';
import { invalidInput, RiskgateError } from '../../lib/errors';
import type { Person } from './schemas';

const TYPES: Record<keyof Person, ListType> = {
  account_id: 'buyer',
  mobile: 'phone',
  email: 'email',
  device_id: 'device',
};
const FIELDS = Object.keys(TYPES) as (keyof Person)[];

function entitiesOfField(
  lists: Lists,
  project: string,
  field: keyof Person,
  value: string,
): string[] {
  try {
    const own = lists.rows.entityFor(project, TYPES[field], value);
    return field === 'email' ? lists.rows.entitiesFor(project, 'email', value) : [own];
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
  if (entities.length > 0) return entities;
  throw invalidInput(`The request needs at least one of ${FIELDS.join(', ')}`);
}
