import type { IncomingMessage } from 'node:http';
import qs from 'qs';
import getRawBody, { type RawBodyError } from 'raw-body';
import { invalidInput } from '../../lib/errors';

export const MAX_BODY_BYTES = 64 * 1024;
const MAX_NESTING = 16;
const MAX_FORM_FIELDS = 1000;

const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** The exact bytes that were sent, which is what a signature covers. */
export async function readBody(request: IncomingMessage, limit = MAX_BODY_BYTES): Promise<Buffer> {
  try {
    return await getRawBody(request, { limit, length: request.headers['content-length'] });
  } catch (error) {
    // The rest is discarded, so that the sender gets to read the refusal.
    request.resume();
    const { type } = error as RawBodyError;
    if (type === 'entity.too.large') throw invalidInput(`The body must be at most ${limit} bytes`);
    if (type !== 'stream.not.readable') throw invalidInput('The body was cut short');
    throw invalidInput(
      "The body was already read: mount riskgate's handler before any body parser",
    );
  }
}

function decode(bytes: Buffer, contentType: string): string {
  const charset = /charset="?([\w-]+)/i.exec(contentType)?.[1] ?? 'utf-8';
  // Many clients label UTF-8 as Latin-1, their library's default.
  const isUtf8 = /^(utf-?8|iso-8859-1|us-ascii)$/i.test(charset);
  try {
    return (isUtf8 ? UTF8 : new TextDecoder(charset, { fatal: true })).decode(bytes);
  } catch {
    throw invalidInput(
      'The body is not valid UTF-8, or not in the charset that Content-Type names',
    );
  }
}

function nestsTooDeep(value: unknown, depth = 1): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (
    depth > MAX_NESTING || Object.values(value).some((child) => nestsTooDeep(child, depth + 1))
  );
}

function parseJsonText(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The parser's own message quotes the body, which may hold personal data.
    throw invalidInput(text.trim() === '' ? 'The body is empty' : 'The body is not valid JSON');
  }
  if (nestsTooDeep(value)) {
    throw invalidInput(`The body must nest at most ${MAX_NESTING} levels deep`);
  }
  return value;
}

/** Parses JSON whatever the Content-Type says. A byte-order mark is skipped. */
export function parseJson(bytes: Buffer, request: IncomingMessage): unknown {
  return parseJsonText(decode(bytes, request.headers['content-type'] ?? ''));
}

export type Fields = Record<string, unknown>;

/** Repeated names and `name[]` or `name[0]` become a list, and `name[key]` an object, as in PHP. */
export function parseForm(text: string): Fields {
  try {
    return qs.parse(text, {
      plainObjects: true,
      depth: 2,
      arrayLimit: MAX_FORM_FIELDS,
      parameterLimit: MAX_FORM_FIELDS,
      throwOnLimitExceeded: true,
    });
  } catch {
    throw invalidInput(`A form must have at most ${MAX_FORM_FIELDS} fields`);
  }
}

async function parseMultipart(bytes: Buffer, contentType: string): Promise<Fields> {
  const form = await new Response(new Uint8Array(bytes), {
    headers: { 'content-type': contentType },
  })
    .formData()
    .catch(() => {
      throw invalidInput('The body is not a valid multipart form');
    });
  const texts = [...form].filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  );
  return parseForm(new URLSearchParams(texts).toString());
}

/** `curl -d` labels JSON as a form, so a body that starts with a bracket is read as JSON. */
export async function parseJsonOrForm(bytes: Buffer, request: IncomingMessage): Promise<unknown> {
  const contentType = request.headers['content-type'] ?? '';
  if (contentType.startsWith('multipart/form-data')) return parseMultipart(bytes, contentType);
  const text = decode(bytes, contentType);
  const isJson = text === '' || contentType.includes('json') || /^\s*[{[]/.test(text);
  return isJson ? parseJsonText(text) : parseForm(text);
}

export async function readJsonOrForm(request: IncomingMessage): Promise<unknown> {
  const bytes = await readBody(request);
  return bytes.length === 0 ? {} : parseJsonOrForm(bytes, request);
}

export function queryOf({ url = '' }: IncomingMessage): Fields {
  return url.includes('?') ? parseForm(url.slice(url.indexOf('?') + 1)) : {};
}

/** The query and the body together. The body wins where both name a field. */
export async function readParameters(request: IncomingMessage): Promise<Fields> {
  const body = request.method === 'POST' ? await readJsonOrForm(request) : {};
  if (typeof body !== 'object' || Array.isArray(body)) {
    throw invalidInput('The body must be a JSON object or a form');
  }
  return { ...queryOf(request), ...body };
}
