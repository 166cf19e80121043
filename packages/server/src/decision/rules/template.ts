import { EMPTY_VALUES, FIELD_BY_PATH, type Facts, type FactValue, type Field } from './fields';

const PLACEHOLDER = /\{([^{}]{1,80})\}/g;

export type Template = (facts: Facts) => string;

/** The placeholders that name no field, each with its offset. */
export function unknownPlaceholders(
  source: string,
): { path: string; start: number; end: number }[] {
  return [...source.matchAll(PLACEHOLDER)]
    .map((match) => ({
      path: match[1] ?? '',
      start: match.index,
      end: match.index + match[0].length,
    }))
    .filter(({ path }) => !FIELD_BY_PATH.has(path));
}

function format(value: FactValue, { count }: Field): string {
  if (Array.isArray(value)) return value.join(', ');
  if (typeof value !== 'number') return String(value);
  // Past what a decision reads of a trail, the true count may be any higher.
  if (count && value > count.limit) return `${count.limit}+`;
  return String(Math.round(value * 100) / 100);
}

function compilePlaceholder(path: string): Template {
  const field = FIELD_BY_PATH.get(path);
  if (!field) return () => `{${path}}`;
  const [group = '', name = ''] = path.split('.');
  return (facts) => {
    const values = (facts as Record<string, Record<string, FactValue> | undefined>)[group];
    return format(values?.[name] ?? EMPTY_VALUES[field.type], field);
  };
}

/** Text in which `{address.orders_24h}` stands for that field's value. */
export function compileTemplate(source: string): Template {
  const parts = source
    .split(PLACEHOLDER)
    .map((part, index): Template => (index % 2 === 0 ? () => part : compilePlaceholder(part)));
  return (facts) => parts.reduce((text, part) => text + part(facts), '');
}
