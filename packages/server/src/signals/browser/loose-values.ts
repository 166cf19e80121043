/** Readers for values that may arrive typed or as text. Each returns undefined for "unknown". */

const MAX_TEXT_LENGTH = 512;
const MAX_LIST_LENGTH = 2000;
/** What `String()` makes of a missing value, and the `<field>` placeholders of sample requests. */
const NO_VALUE = /^(?:undefined|null|nan|none|unknown|n\/a|\[object object\]|<\w+>)?$/i;
const DECIMAL = /^[+-]?\d{1,15}(?:\.\d{1,20})?$/;
const BOOLEANS = new Map<string, boolean>([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function readText(value: unknown): string | undefined {
  if (typeof value !== 'string' || value.length > MAX_TEXT_LENGTH) return undefined;
  const text = value.trim();
  return NO_VALUE.test(text) ? undefined : text;
}

/** Collectors send some hashes as numbers. */
export function readHash(value: unknown): string | undefined {
  return readText(typeof value === 'number' ? String(value) : value);
}

export function readNumber(value: unknown): number | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  const text = readText(value);
  return text !== undefined && DECIMAL.test(text) ? Number(text) : undefined;
}

/** Collectors write -1 for a count that they could not take. */
export function readCount(value: unknown): number | undefined {
  const number = readNumber(value);
  return number !== undefined && number >= 0 ? number : undefined;
}

/** For sizes, where zero is unknown too: a background tab measures 0 by 0. */
export function readSize(value: unknown): number | undefined {
  return readCount(value) || undefined;
}

export function readBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  return BOOLEANS.get(readHash(value)?.toLowerCase() ?? '');
}

export function readRecord(value: unknown): Record<string, unknown> | undefined {
  const parsed = typeof value === 'string' ? parseJson(value) : value;
  const isRecord = typeof parsed === 'object' && parsed !== null && !Array.isArray(parsed);
  return isRecord ? (parsed as Record<string, unknown>) : undefined;
}

/** `{ selenium: true, phantom: false }` lists selenium; `{ camera: 'denied' }`, `camera:denied`. */
function entriesOf(record: Record<string, unknown>): string[] {
  return Object.entries(record).flatMap(([name, value]) => {
    const flag = readBoolean(value);
    if (flag !== undefined) return flag ? [name] : [];
    const state = readText(value);
    return state === undefined ? [] : [`${name}:${state}`];
  });
}

function itemsOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (typeof value !== 'string') {
    const record = readRecord(value);
    return record && entriesOf(record);
  }
  const text = value.trim();
  if (NO_VALUE.test(text) || readBoolean(text) !== undefined) return undefined;
  return text.startsWith('[') || text.startsWith('{') ? itemsOf(parseJson(text)) : text.split(',');
}

/** Plugins and permissions also come as the browser's own `{ name, state }` objects. */
function readItem(item: unknown): string | undefined {
  if (typeof item === 'string') return readText(item);
  const record = readRecord(item);
  const [name, state] = [readText(record?.name), readText(record?.state)];
  return name !== undefined && state !== undefined ? `${name}:${state}` : name;
}

/** An array, a JSON array, a comma list or an object of flags. */
export function readList(value: unknown): string[] | undefined {
  const items = itemsOf(value);
  if (items === undefined || items.length > MAX_LIST_LENGTH) return undefined;
  const list = items.map(readItem).filter((item) => item !== undefined);
  return list.length === 0 && items.length > 0 ? undefined : list;
}
