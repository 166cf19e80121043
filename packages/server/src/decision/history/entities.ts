import type { Secrets } from '../../lib/secrets';

/** The first letter of a stored entity tells its type. These letters are in users' stores for good. */
const LETTERS = {
  account: 'u',
  device: 'd',
  phone: 'p',
  mailbox: 'm',
  ip: 'i',
  address: 'a',
  payment: 'c',
  merchant: 's',
  /** A hundred neighbouring phone numbers. */
  block: 'b',
  /** One spelling of a mailbox. */
  alias: 'e',
  order: 'o',
  /** Present when the event's address is one that strangers share. */
  hub: 'h',
  /** An IP range on a list. */
  network: 'n',
} as const;

export type EntityType = keyof typeof LETTERS;

/** The keyed hashes of what took part in an event. */
export type Entities = Partial<Record<EntityType, string>>;

const ENTITY_LENGTH = 13;
const TYPE_BY_LETTER = new Map(
  Object.entries(LETTERS).map(([type, letter]) => [letter as string, type as EntityType]),
);
const MARKS = Object.fromEntries(
  Object.entries(LETTERS).map(([type, letter]) => [type, ` ${letter}`]),
) as Record<EntityType, string>;

/** The project is part of the hash, which is why projects can share no history or list. */
export function entityOf(
  secrets: Secrets,
  project: string,
  type: EntityType,
  value: string,
): string {
  return LETTERS[type] + secrets.digest(`${project}\0${type}\0${value}`);
}

export function typeOfEntity(entity: string): EntityType | undefined {
  return entity.length === ENTITY_LENGTH ? TYPE_BY_LETTER.get(entity.charAt(0)) : undefined;
}

/** The form in an event's `entities` column: each one after a space. */
export function packEntities(entities: Entities): string {
  let packed = '';
  for (const entity of Object.values(entities)) if (entity) packed += ` ${entity}`;
  return packed;
}

export function unpackEntities(packed: string): Entities {
  const entities: Entities = {};
  for (const entity of packed.split(' ')) {
    const type = typeOfEntity(entity);
    if (type) entities[type] = entity;
  }
  return entities;
}

/** Picks one entity out of the packed form, without unpacking the rest. */
export function entityIn(packed: string, type: EntityType): string | undefined {
  const start = packed.indexOf(MARKS[type]) + 1;
  return start === 0 ? undefined : packed.slice(start, start + ENTITY_LENGTH);
}
