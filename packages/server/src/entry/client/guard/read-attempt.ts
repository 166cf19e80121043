/** Reads the token and the identity from a request that the visitor controls. */
import { PENDING_TOKEN, TOKEN_FIELD } from '@riskgate/shared';
import type { Identity, IdentityFields } from './options';

export const TOKEN_HEADER = 'x-riskgate-token';

// The server's limits. Longer values are cut, so that no input can make the call fail.
const MAX_VALUE_LENGTH = 320;
const MAX_ID_LENGTH = 128;
const MAX_TOKEN_LENGTH = 4096;
const MAX_VALUES = 10;
/** Deep enough for `data.user.email`. */
const MAX_GUESS_DEPTH = 3;

type Kind = keyof IdentityFields;
type Values = Partial<Record<Kind, string[]>>;

/** In order of preference. */
const USUAL_NAMES: Record<Kind, string[]> = {
  account_id: ['account_id', 'account', 'username'],
  mobile: ['mobile', 'phone'],
  email: ['email'],
};
const KINDS = Object.keys(USUAL_NAMES) as Kind[];

export interface Attempt extends Omit<Identity, 'account_id'> {
  token?: string;
  account_id?: string;
  /** Values that may or may not be the ones that the site acts on. */
  unconfirmed?: Values;
}

export interface ReadAttempt {
  attempt: Attempt;
  /** Set if the body has different values for one kind of identifier. */
  conflict?: Kind;
  /** Set if it has more of them than can be checked. */
  isStuffed: boolean;
}

interface Field {
  path: string[];
  value: unknown;
}

const pathOf = (name: string): string[] => name.split(/[.[\]]/).filter(Boolean);
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** `user[email]`, `user.email` and a nested object all get one path. A list gives a field per item. */
function fieldsOf(body: unknown, depth: number): Field[] {
  const fields: Field[] = [];
  const add = (path: string[], value: unknown): void => {
    if (path.length > depth) return;
    const items: unknown[] = Array.isArray(value) ? value.flat(Infinity) : [value];
    for (const item of items) fields.push({ path, value: item });
    if (!isObject(value) || Array.isArray(value)) return;
    for (const [name, child] of Object.entries(value)) {
      const steps = pathOf(name);
      // PHP and qs read `account[0]` and `account[]` as a list under `account`.
      if (steps.length > 1 && /^\d+$/.test(steps.at(-1) ?? '')) steps.pop();
      if (steps.length > 0) add([...path, ...steps], child);
    }
  };
  if (isObject(body) && !ArrayBuffer.isView(body)) add([], body);
  return fields;
}

function toText(value: unknown, maxLength = MAX_VALUE_LENGTH): string | undefined {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') {
    return undefined;
  }
  return String(value).trim().slice(0, maxLength) || undefined;
}

function textsOf(fields: Field[], maxLength?: number): string[] {
  const texts = fields.map(({ value }) => toText(value, maxLength));
  return [...new Set(texts.filter((text) => text !== undefined))];
}

function named(fields: Field[], name: string): Field[] {
  const wanted = pathOf(name).join('.');
  return fields.filter(({ path }) => path.join('.') === wanted);
}

/** Top-level fields come first, since a nested one may describe somebody else. */
function guessed(fields: Field[], kind: Kind): Field[] {
  return USUAL_NAMES[kind]
    .flatMap((name) => fields.filter(({ path }) => path.at(-1) === name))
    .sort((left, right) => left.path.length - right.path.length);
}

/** A blank header or a stale copy of the field must not hide the real token, which comes last. */
function tokenOf(header: string | undefined, fields: Field[]): string | undefined {
  const inHeader = (header ?? '').split(',').map((value) => ({ path: [], value }));
  return textsOf([...named(fields, TOKEN_FIELD), ...inHeader], MAX_TOKEN_LENGTH)
    .filter((token) => !token.startsWith(PENDING_TOKEN))
    .at(-1);
}

/** What your own code says may be any value, such as a database's id object. */
export function givenText(value: unknown): string | undefined {
  if (!isObject(value)) return toText(value);
  const hasOwnText = typeof value.toString === 'function' && value.toString !== {}.toString;
  return toText(hasOwnText ? String(value) : JSON.stringify(value));
}

/**
 * `bodies` holds each way in which the body can be read. `given` beats `names`, and `names` turns
 * guessing off. The guard cannot know which of several guesses the site uses, so it sends them all
 * as unconfirmed: any of them can count against the visitor, and none can vouch for them.
 */
export function readAttempt(
  header: string | undefined,
  bodies: unknown[],
  given: Identity,
  names?: IdentityFields,
): ReadAttempt {
  const depth = Math.max(
    MAX_GUESS_DEPTH,
    ...KINDS.map((kind) => pathOf(names?.[kind] ?? '').length),
  );
  const fields = bodies.flatMap((body) => fieldsOf(body, depth));
  const attempt: Attempt = {
    token: tokenOf(header, fields),
    ip: givenText(given.ip),
    device_id: givenText(given.device_id)?.slice(0, MAX_ID_LENGTH),
    channel: given.channel,
    attributes: given.attributes,
  };
  const found: Values = {};
  for (const kind of KINDS) {
    if (kind in given) attempt[kind] = givenText(given[kind]);
    else if (!names) found[kind] = textsOf(guessed(fields, kind));
    else if (names[kind]) found[kind] = textsOf(named(fields, names[kind]));
    attempt[kind] ??= found[kind]?.[0];
  }

  const countOf = (kind: Kind): number => found[kind]?.length ?? 0;
  const isSoleIdentifier = KINDS.filter((kind) => attempt[kind]).length === 1;
  const isCertain = names !== undefined || isSoleIdentifier;
  for (const kind of KINDS.filter((one) => countOf(one) > (isCertain ? 1 : 0))) {
    (attempt.unconfirmed ??= {})[kind] = found[kind]?.slice(0, MAX_VALUES);
  }
  return {
    attempt,
    conflict: KINDS.find((kind) => countOf(kind) > 1),
    isStuffed: KINDS.some((kind) => countOf(kind) > MAX_VALUES),
  };
}
