/** The site's own fields, which a flow declares and a request sends. */
import { z } from 'zod';
import { invalidInput } from '../../lib/errors';
import { cleanText } from '../../lib/schema';
import type { Secrets } from '../../lib/secrets';
import { entityOf } from '../history/entities';
import type { Extra } from '../history/entry';
import type { Attributes } from '../rules/fields';
import type { Flow } from '../rules/flow-schema';

const MAX_ATTRIBUTE_LENGTH = 256;
const MOST_SENT = 100;
const LONGEST_NAME_SHOWN = 40;
const LARGEST_NUMBER = 1e15;

/** A form, or PHP's empty array, cannot send an object as such. */
function asObject(value: unknown): unknown {
  if (Array.isArray(value) && value.length === 0) return {};
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

export const attributesInput = z
  .preprocess(asObject, z.record(z.string(), z.unknown(), 'must be a JSON object'))
  .refine((sent) => Object.keys(sent).length <= MOST_SENT, `must hold at most ${MOST_SENT} fields`)
  .describe("The site's own fields, as the flow declares them.") as z.ZodType<
  Record<string, unknown>,
  Record<string, string | number | boolean | null | undefined>
>;

const BOOLEANS = new Map(
  Object.entries({
    true: true,
    1: true,
    on: true,
    yes: true,
    false: false,
    0: false,
    off: false,
    no: false,
  }),
);

/** Forms send everything as text, so each type is read from its text. */
const READERS = {
  string: (text: string) => text,
  number: (text: string) => {
    const value = Number(text.normalize('NFKC'));
    return Math.abs(value) <= LARGEST_NUMBER ? value : undefined;
  },
  boolean: (text: string) => BOOLEANS.get(text.toLowerCase()),
};

export interface ReadAttributes {
  attributes: Attributes | undefined;
  warnings: string[];
}

export function readAttributes(
  { id, attributes: declared = {} }: Flow,
  sent: Record<string, unknown> = {},
): ReadAttributes {
  const read: ReadAttributes = { attributes: undefined, warnings: [] };
  for (const [name, given] of Object.entries(sent)) {
    const path = `attributes.${cleanText(name.slice(0, LONGEST_NAME_SHOWN))}`;
    const type = Object.hasOwn(declared, name) ? declared[name] : undefined;
    if (!type) {
      read.warnings.push(`${path} was ignored: the flow ${id} does not declare it`);
      continue;
    }
    const text = typeof given === 'object' ? '' : cleanText(String(given ?? ''));
    if (text.length > MAX_ATTRIBUTE_LENGTH) {
      throw invalidInput(`${path} must be at most ${MAX_ATTRIBUTE_LENGTH} characters`, path);
    }
    const value = text === '' ? undefined : READERS[type](text);
    if (value !== undefined) (read.attributes ??= {})[name] = value;
    else if (text !== '' || (given && typeof given === 'object')) {
      read.warnings.push(`${path} was ignored: it is not a ${type}`);
    }
  }
  return read;
}

/** What counters read of them: numbers as they are, and texts as keyed hashes. */
export function countableAttributes(
  secrets: Secrets,
  project: string,
  attributes: Attributes | undefined,
): Extra['attributes'] {
  let countable: Extra['attributes'];
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (typeof value === 'boolean') continue;
    (countable ??= {})[name] =
      typeof value === 'number'
        ? value
        : entityOf(secrets, project, 'attribute', `${name}\0${value}`);
  }
  return countable;
}
