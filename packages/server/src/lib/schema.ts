import { z } from 'zod';
import { invalidInput, type MessageCode } from './errors';

/** The longest identifier, such as an account, order or request id. */
export const MAX_ID_LENGTH = 128;

// eslint-disable-next-line no-control-regex -- removing them is the point
const CONTROL_CHARACTERS = /[\u0000-\u0008\u000b\u000c\u000e-\u001f]/g;
const LONE_SURROGATES = /\p{Surrogate}/gu;

/** PostgreSQL refuses NUL and half a surrogate pair, and neither means anything to a reader. */
export function cleanText(value: string): string {
  return value.replace(CONTROL_CHARACTERS, '').replace(LONE_SURROGATES, '\ufffd').trim();
}

/** Text that callers may also send as a JSON integer, as they do with phone numbers and ids. */
export function text(maxLength: number): z.ZodType<string, string | number> {
  const tooLong = `must be at most ${maxLength} characters`;
  const wrongType = (issue: { input: unknown }): string =>
    issue.input === undefined ? 'is required' : 'must be a string';
  return z
    .union(
      [
        z.string().max(maxLength, tooLong),
        z.int('is too large for a JSON number: send it as a string'),
      ],
      { error: wrongType },
    )
    .transform((value) => cleanText(String(value)));
}

export function requiredText(maxLength: number): z.ZodType<string, string | number> {
  return text(maxLength).refine((value) => value !== '', {
    error: 'is required',
    params: { code: 'input.required' },
  });
}

/** Absent, null and blank all mean "not given". */
export function optional<Output, Input>(
  schema: z.ZodType<Output, Input>,
): z.ZodOptional<z.ZodType<Output | undefined, Input | null | undefined>> {
  const blank = z.literal([null, '']).transform(() => undefined);
  const given = z.union([schema, blank], { error: firstCause }) as z.ZodType<
    Output | undefined,
    Input | null
  >;
  return given.transform((value) => (value === '' ? undefined : value)).optional();
}

function firstCause(issue: z.core.$ZodRawIssue): string | undefined {
  return issue.code === 'invalid_union' ? issue.errors[0]?.[0]?.message : undefined;
}

export const datetimeInput = z.union(
  [z.string().max(64), z.number()],
  'must be ISO 8601 or Unix seconds',
);

export function oneOf<const Value extends string>(
  values: readonly Value[],
): z.ZodType<Value, Value> {
  return z.enum(values, `must be one of ${values.join(', ')}`);
}

export function object<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> {
  return z.object(shape, 'must be a JSON object');
}

const compiledSchemas = new WeakMap<z.ZodType, z.ZodType>();

/** Several times as fast on good input. Bad input takes the ordinary path, with the same errors. */
function compiled<Output>(schema: z.ZodType<Output>): z.ZodType<Output> {
  if (!compiledSchemas.has(schema)) compiledSchemas.set(schema, z.compile(schema));
  return compiledSchemas.get(schema) as z.ZodType<Output>;
}

/** The code for a failed check. A `refine` names its own with `params: { code }`. */
export function codeOfIssue(issue: z.core.$ZodIssue): MessageCode {
  switch (issue.code) {
    case 'invalid_union': {
      const cause = issue.errors[0]?.[0];
      return cause ? codeOfIssue(cause) : { code: 'input.invalid' };
    }
    case 'too_big': {
      const params = { max: Number(issue.maximum) };
      if (issue.origin === 'string') return { code: 'input.too_long', params };
      if (issue.origin === 'array') return { code: 'input.too_many', params };
      return { code: 'input.too_large', params };
    }
    case 'too_small': {
      const params = { min: Number(issue.minimum) };
      if (issue.origin !== 'string' && issue.origin !== 'array') {
        return { code: 'input.too_small', params };
      }
      return params.min > 1 ? { code: 'input.too_short', params } : { code: 'input.required' };
    }
    case 'invalid_value':
      return { code: 'input.not_one_of', params: { values: issue.values.join(', ') } };
    case 'invalid_type':
      return { code: 'input.wrong_type', params: { expected: issue.expected } };
    case 'invalid_format':
      return { code: 'input.bad_format' };
    case 'custom':
      return { code: 'input.invalid', ...(issue.params as MessageCode | undefined) };
    default:
      return { code: 'input.invalid' };
  }
}

/** Parses, or throws an `invalid_input` that names the first field at fault. */
export function parseInput<Output>(
  schema: z.ZodType<Output>,
  input: unknown,
  whole = 'The request',
): Output {
  const parsed = compiled(schema).safeParse(input);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const field = issue?.path.join('.') || undefined;
  throw invalidInput(`${field ?? whole} ${issue?.message}`, field, issue && codeOfIssue(issue));
}
