import type { Range } from '../../lib/range-table';
import { wideKeyOf } from './keys';
import { parseIp } from './parse';

const ROW = /^([^,]+),([^,]+),(.+)$/;
const ASN_COLUMNS = /^(\d{1,10}),(.*)$/;

function parseRow(line: string, labelOf: (columns: string) => string | undefined): Range | null {
  const [, from = '', to = '', columns = ''] = ROW.exec(line) ?? [];
  const [first, last, label] = [parseIp(from), parseIp(to), labelOf(columns)];
  if (!first || first.version !== last?.version || label === undefined) return null;
  const range = { first: wideKeyOf(first.groups), last: wideKeyOf(last.groups), label };
  return range.first <= range.last ? range : null;
}

/** Reads `first,last,number,organisation`. The label is the number, a space and the name. */
export function parseAsnRow(line: string): Range | null {
  return parseRow(line, (columns) => {
    const [, asn, name = ''] = ASN_COLUMNS.exec(columns) ?? [];
    const unquoted = name.startsWith('"') ? name.slice(1, -1).replaceAll('""', '"') : name;
    return asn === undefined ? undefined : `${asn} ${unquoted}`;
  });
}

/** Reads `first,last,country`. */
export function parseCountryRow(line: string): Range | null {
  return parseRow(line, (country) => (/^[A-Z]{2}$/.test(country) ? country : undefined));
}
