import type { Links } from '../../platform/store/journal/types';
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
  /** WeChat's id for a person within one app, and across one developer's apps. */
  openid: 'x',
  unionid: 'z',
  /** A hundred neighbouring phone numbers. */
  block: 'b',
  /** Ten thousand neighbouring phone numbers. */
  range: 'r',
  /** The country of a phone number from outside mainland China. */
  country: 'k',
  /** One spelling of a mailbox. */
  alias: 'e',
  /** The domain of a mailbox. */
  domain: 'y',
  /** An address without its unit, floor and room. */
  building: 'g',
  /** A browser fingerprint at one IP address. */
  lookalike: 'w',
  /** One value of one of the site's own fields. */
  attribute: 't',
  project: 'j',
  order: 'o',
  /** Present when the event's address is one that strangers share. */
  hub: 'h',
  /** The /24 or /48 of an event's IP address, or any range on a list. */
  network: 'n',
} as const;

export type EntityType = keyof typeof LETTERS;

/** The keyed hashes of what took part in an event. */
export type Entities = Partial<Record<EntityType, string>>;

/** The entities that an analyst can see and search for. */
export const PARTICIPANT_TYPES = [
  'account',
  'device',
  'phone',
  'mailbox',
  'address',
  'payment',
  'openid',
  'unionid',
  'ip',
  'merchant',
] as const;

/** So many strangers share these that they are never locked: every instance would queue. */
const SHARED = new Set<EntityType | undefined>([
  'ip',
  'network',
  'merchant',
  'block',
  'range',
  'country',
  'domain',
  'lookalike',
  'project',
]);
const WITHOUT_LOG = new Set<EntityType | undefined>(['alias', 'hub', undefined]);

export const ENTITY_LENGTH = 13;
const TYPE_BY_LETTER = new Map(
  Object.entries(LETTERS).map(([type, letter]) => [letter as string, type as EntityType]),
);

/** The project is part of the hash, which is why projects can share no history or list. */
export function entityOf(
  secrets: Secrets,
  project: string,
  type: EntityType,
  value: string,
): string {
  return LETTERS[type] + secrets.digest(`${project}\0${type}\0${value}`);
}

/** Every decision asks for its project's entity several times. */
let lastProject: { secrets: Secrets; project: string; entity: string } | undefined;

/** The entity in whose log all of a project's events appear. */
export function projectEntity(secrets: Secrets, project: string): string {
  if (lastProject?.secrets !== secrets || lastProject.project !== project) {
    lastProject = { secrets, project, entity: entityOf(secrets, project, 'project', '') };
  }
  return lastProject.entity;
}

export function typeOfEntity(entity: string): EntityType | undefined {
  return entity.length === ENTITY_LENGTH ? TYPE_BY_LETTER.get(entity.charAt(0)) : undefined;
}

/** Every entity of a type sorts between these two. */
export function rangeOfType(type: EntityType): [string, string] {
  return [LETTERS[type], `${LETTERS[type]}~`];
}

export function isShared(entity: string): boolean {
  return SHARED.has(typeOfEntity(entity));
}

/** Picks out the entities that have a log, and tells the locked from the shared. */
export function linksTo(entities: (string | null | undefined)[]): Links {
  const links: Links = { locked: [], shared: [] };
  for (const entity of new Set(entities)) {
    if (!entity || WITHOUT_LOG.has(typeOfEntity(entity))) continue;
    links[isShared(entity) ? 'shared' : 'locked'].push(entity);
  }
  return links;
}

/** The form in an event's `entities` column: each one after a space. */
export function packEntities(entities: (string | undefined)[]): string {
  let packed = '';
  for (const entity of entities) if (entity) packed += ` ${entity}`;
  return packed;
}

export function splitEntities(packed: string): string[] {
  return packed.split(' ').slice(1);
}

export function unpackEntities(packed: string): Entities {
  const entities: Entities = {};
  for (let start = 1; start < packed.length; start += ENTITY_LENGTH + 1) {
    const type = TYPE_BY_LETTER.get(packed.charAt(start));
    if (type) entities[type] = packed.slice(start, start + ENTITY_LENGTH);
  }
  return entities;
}

/** Picks one entity out of the packed form, without unpacking the rest. */
export function entityIn(packed: string, type: EntityType): string | undefined {
  const start = packed.indexOf(` ${LETTERS[type]}`) + 1;
  return start === 0 ? undefined : packed.slice(start, start + ENTITY_LENGTH);
}
