import { EMPTY_VALUES, type FactValue, type FieldType } from './field';
import { FIELD_BY_PATH, type Facts } from './fields';

const PLACEHOLDER = /\{([^{}]{1,80})\}/g;

export type Template = (facts: Facts) => string;

/** The types of a flow's attributes and counters, by path. */
type OwnFields = ReadonlyMap<string, FieldType>;

const typeOf = (path: string, own: OwnFields): FieldType | undefined =>
  FIELD_BY_PATH.get(path)?.type ?? own.get(path);

/** The placeholders that name no field, each with its offset. */
export function unknownPlaceholders(
  source: string,
  own: OwnFields,
): { path: string; start: number; end: number }[] {
  return [...source.matchAll(PLACEHOLDER)]
    .map((match) => ({
      path: match[1] ?? '',
      start: match.index,
      end: match.index + match[0].length,
    }))
    .filter(({ path }) => typeOf(path, own) === undefined);
}

function format(value: FactValue): string {
  if (Array.isArray(value)) return value.join(', ');
  return String(typeof value === 'number' ? Math.round(value * 100) / 100 : value);
}

function compilePlaceholder(path: string, own: OwnFields): Template {
  const type = typeOf(path, own);
  if (!type) return () => `{${path}}`;
  const [group = '', name = ''] = path.split('.');
  return (facts) => {
    const value = (facts as Record<string, Record<string, FactValue> | undefined>)[group]?.[name];
    return format(
      typeof value === typeof EMPTY_VALUES[type] ? (value as FactValue) : EMPTY_VALUES[type],
    );
  };
}

/** Text in which `{address.orders_24h}` stands for that field's value. */
export function compileTemplate(source: string, own: OwnFields): Template {
  const parts = source
    .split(PLACEHOLDER)
    .map((part, index): Template => (index % 2 === 0 ? () => part : compilePlaceholder(part, own)));
  return (facts) => parts.reduce((text, part) => text + part(facts), '');
}
