/** Reads a request's parameters in every way that an application might, so that none is hidden. */
import { isUtf8 } from 'node:buffer';
import { conditionsOf, type Route } from './routes';

/** In any other, the application would read fields where we see none. */
const CHARSETS = /^(?:utf-?8|gbk|gb2312|gb18030|big5|iso-8859-1|us-ascii|windows-1252)$/i;
const MAX_DEPTH = 16;
const MAX_FIELDS = 10_000;

/** A request as the application will get it. */
export interface Sent {
  method: string;
  type: string;
  body: Buffer;
}

/** All the values under each name, by `keyOf`. */
export type Parameters = Map<string, string[]>;

/** A request that the proxy does not pass on, because it cannot tell what the application would read. */
export class Unreadable extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** ASP.NET ignores case. PHP stops at NUL, reads `.` and space as `_`, and `name[0]` as a list. */
function keyOf(name: string): string {
  const steps = (name.split('\0')[0] ?? '').toUpperCase().split(/[\s._[\]]+/);
  return steps.filter((step) => !/^\d*$/.test(step)).join('_');
}

export const valuesOf = (parameters: Parameters, name: string): string[] =>
  parameters.get(keyOf(name)) ?? [];

/** A browser sends a GBK page's form in GBK, and does not say so. */
function textOf(latin1: string, charset: string | undefined): string {
  const bytes = Buffer.from(latin1, 'latin1');
  const other = charset?.toLowerCase() === 'big5' ? 'big5' : 'gb18030';
  return new TextDecoder(isUtf8(bytes) ? 'utf-8' : other).decode(bytes);
}

function formEntries(latin1: string, charset?: string): [string, string][] {
  const decode = (text: string): string =>
    textOf(
      text
        .replaceAll('+', ' ')
        .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
      charset,
    ).replace(/%u([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  // Older frameworks also split at a semicolon. Browsers encode it, so both readings agree for them.
  const pairs = new Set([...latin1.split('&', MAX_FIELDS), ...latin1.split(/[&;]/, MAX_FIELDS)]);
  if (latin1.split(/[&;]/, MAX_FIELDS).length === MAX_FIELDS) {
    throw new Unreadable(413, 'The form has too many fields');
  }
  return [...pairs].map((pair) => {
    const [name = '', ...value] = pair.split('=');
    return [decode(name), decode(value.join('='))];
  });
}

/** Of a key that is repeated, some parsers keep the first, so each gets a suffix that `keyOf` drops. */
function jsonEntries(text: string): [string, string][] {
  const flatten = (value: unknown, path: string[]): [string, string][] => {
    if (path.length > MAX_DEPTH) throw new RangeError();
    if (typeof value !== 'object') return [[path.join('.'), String(value as string)]];
    return Object.entries(value ?? {}).flatMap(([key, child]) =>
      flatten(child, [...path, key.split('\0')[0] ?? '']),
    );
  };
  try {
    // First as it is, so that the pattern below only meets whole strings.
    JSON.parse(text);

    const numbered = text.replace(
      /("(?:[^"\\]|\\.)*)"(\s*:)?/g,
      (all, start: string, colon: string | undefined, at: number) =>
        colon ? `${start}\\u0000${at}":` : all,
    );
    return flatten(JSON.parse(numbered), []);
  } catch {
    throw new Unreadable(400, 'The body is not valid JSON, or nests too deeply');
  }
}

/**
 * Parsers disagree on odd multipart bodies, so the application gets the form as we read it, written
 * anew. Each byte goes through as one Latin-1 character, which keeps GBK text and files as they are.
 */
async function readMultipart(sent: Sent, charset?: string): Promise<[[string, string][], Sent]> {
  const widened = new Response(sent.body.toString('latin1'), {
    headers: { 'content-type': sent.type },
  });
  const form = await widened.formData().catch(() => {
    throw new Unreadable(400, 'The body is not a valid multipart form');
  });
  const entries: [string, string][] = [];
  for (const [name, value] of form) {
    // Some parsers take a small file for a field.
    const text = typeof value === 'string' ? value : await value.slice(0, 1000).text();
    entries.push([textOf(name, charset), textOf(text, charset)]);
  }
  const anew = new Response(form);
  const type = `${anew.headers.get('content-type')}${charset ? `; charset=${charset}` : ''}`;
  return [entries, { ...sent, type, body: Buffer.from(await anew.text(), 'latin1') }];
}

async function readBodyEntries(sent: Sent): Promise<[[string, string][], Sent]> {
  const { type, body } = sent;
  if (body.length === 0) return [[], sent];
  const charsets = [...type.matchAll(/charset\W+([\w-]+)/gi)].map(([, name = '']) => name);
  const [charset] = charsets;
  const isKnown =
    /^\s*(?:$|multipart\/form-data|application\/x-www-form-urlencoded|text\/plain)|json/i.test(
      type,
    );
  if (!isKnown || !charsets.every((name) => CHARSETS.test(name))) {
    throw new Unreadable(415, 'The body must be a form or JSON, in UTF-8, GBK or Big5');
  }
  if (/^\s*multipart/i.test(type)) return readMultipart(sent, charset);
  const latin1 = body.toString('latin1');
  const text = textOf(latin1, charset);
  const isJson = /^[^;]*json/i.test(type);
  const asJson = isJson || /^\s*[{[]/.test(text) ? jsonEntries(text) : [];
  return [
    [...asJson, ...(isJson && !/urlencoded/i.test(type) ? [] : formEntries(latin1, charset))],
    sent,
  ];
}

function collect(entries: [string, string][]): Parameters {
  const parameters: Parameters = new Map();
  for (const [name, value] of entries) {
    const key = keyOf(name);
    if (!parameters.get(key)?.push(value)) parameters.set(key, [value]);
  }
  return parameters;
}

const queryEntries = (target: string): [string, string][] =>
  formEntries(/\?(.*)/s.exec(target)?.[1] ?? '');

export const queryParameters = (target: string): Parameters => collect(queryEntries(target));

/** The body's and the query's together, with the request to pass on. */
export async function readParameters(target: string, given: Sent): Promise<[Parameters, Sent]> {
  const [entries, sent] = await readBodyEntries(given);
  return [collect([...entries, ...queryEntries(target)]), sent];
}

export function meetsConditions(route: Route, parameters: Parameters): boolean {
  return conditionsOf(route).every(([name, wanted]) =>
    valuesOf(parameters, name).some(
      (value) =>
        keyOf(value) === keyOf(wanted) && (keyOf(wanted) !== '' || value.trim() === wanted),
    ),
  );
}
