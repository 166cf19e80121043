/** Reads the entries of a list file. */
import { toCidrRanges } from '../../decision/lists/ip-ranges';
import { LIST_TYPES, type ListType } from '../../decision/lists/list-types';
import { DAY } from '../../lib/clock';
import { periodAround } from '../../lib/datetime';
import { parseNetwork } from '../../signals/ip/network';
import { holdsPrivateAddresses } from '../../signals/ip/private';
import { looksLikeDate } from './dates';
import { fault } from './fault';
import { LIST_HEADINGS, LIST_WORDS, TYPE_WORDS, type ListField } from './list-columns';
import { findChoice, readRows, required } from './row-reader';
import type { ReadOptions, ReadRows, Row } from './row-reader';
import { cellOf, readTable, requireColumns, type Format, type Table } from './table';

export interface ListDefaults {
  /** For rows that do not name their own list. */
  list?: string;
  /** For rows that do not name their own type. */
  type?: ListType;
}

export interface ListRow {
  list: string;
  type: ListType;
  value?: string;
  reason?: string;
  /** Stands for a value of which only the hash is known. */
  key?: string;
  createdAt?: number;
  expiresAt: number | null;
}

type ListFileOptions = ListDefaults & ReadOptions & { now: number };

/** These can do without a header, because a heading or a title cannot pass for such a value. */
const CHECKABLE_TYPES = new Set<ListType>(['phone', 'email', 'ip', 'email_domain', 'phone_prefix']);
/** How people and databases write "no expiry". */
const NEVER =
  /^(?:永久|永久有效|长期|长期有效|永不过期|不限|无限期?|never|forever|permanent|0|-1|0000-00-00.*|(?:2[2-9]\d\d|[3-9]\d{3})[-/.年].*|\d\d?[-/.]\d\d?[-/.]9999.*|9999\d{4}|295846\d)$/i;
/** Under these headings, a day without a time is the last one on which the entry holds. */
const INCLUSIVE_HEADING = /至|截止|until|through/i;
/** Block lists give each address a count, after it or, from `uniq -c`, before it. */
const COUNT = /^\d{1,9}[\s,;|]{1,9}(?=[\da-f])|(?<=[\da-f])[\s,;|]{1,9}\d{1,9}$/i;

const NEEDS_TYPE = {
  message:
    'The file has no header line. Add one such as list,type,value, or choose the list and the type.',
  code: 'file.needs_type',
};

function listFormat(type?: ListType): Format<ListField> {
  if (!type) return { headings: LIST_HEADINGS, noHeader: NEEDS_TYPE };
  if (!CHECKABLE_TYPES.has(type) && type !== 'text') return { headings: LIST_HEADINGS };
  return {
    headings: LIST_HEADINGS,
    bare: {
      field: 'value',
      extra: type === 'ip' ? COUNT : undefined,
      // Any word can be a line of a named list, and so can look like a heading.
      isHeader: ({ positions, record }) =>
        type === 'text'
          ? positions.has('value') || positions.has('text')
          : positions.size > 1 || !/^\s*(?:[#;]|\/\/)/.test(record.cells[0] ?? ''),
    },
  };
}

/** Returns the `value` column, or else one that is headed by a type, such as 手机号. */
function findValueColumn(table: Table<ListField>, wanted?: ListType): 'value' | ListType {
  if (table.headings.has('value')) return 'value';
  // Without a header, the row `black,buyer,u1` would pass for one that has a buyer column.
  if (table.ignoredColumns.some((heading) => Object.hasOwn(LIST_WORDS, heading))) {
    throw fault('The file has no header line. Start it with: list,type,value', {
      code: 'file.no_header',
    });
  }
  const typed = LIST_TYPES.filter((type) => table.headings.has(type));
  const [only, another] = typed.filter((type) => type === (wanted ?? type));
  if (!only) requireColumns(table, ['value']);
  if (!another) return only as ListType;
  throw fault(`The file has columns of several types (${typed.join(', ')}). Choose one.`, {
    code: 'file.several_types',
  });
}

/** Throws if a list was chosen that no row would go on, rather than put the rows on another. */
function refuseIdleChoice(table: Table<ListField>, chosen: string): void {
  const listOf = (text: string): string => findChoice(text, LIST_WORDS) ?? text;
  const named = new Set(table.rows.map((row) => listOf(cellOf(table, row, 'list').text)));
  const other = [...named].find((list) => list !== chosen);
  if (other === undefined || named.has('')) return;
  throw fault(
    `The list "${chosen}" was chosen, but the file has rows for "${other.slice(0, 40)}". Choose no list, or leave the file's list column out.`,
    { code: 'file.other_list', params: { chosen, other: other.slice(0, 40) } },
  );
}

function readExpiry(row: Row<ListField>, heading: string, timeZone: string): number | null {
  const text = row.text('expires_at');
  if (text === undefined || NEVER.test(text)) return null;
  const time = Date.parse(row.time('expires_at') ?? '');
  const day = periodAround(time, 'day', timeZone);
  const isWholeDay = time === day.start && INCLUSIVE_HEADING.test(heading) && !/[:时]/.test(text);
  return isWholeDay ? periodAround(time + DAY / 2, 'day', timeZone).end : time;
}

function isPrivate(range: string): boolean {
  return toCidrRanges(range).some((cidr) => {
    const network = parseNetwork(cidr);
    return network !== null && holdsPrivateAddresses(network);
  });
}

function readEntry(
  table: Table<ListField>,
  row: Row<ListField>,
  column: 'value' | ListType,
  { timeZone, now, ...defaults }: ListFileOptions,
): ListRow | undefined {
  const type = required(
    'type',
    column === 'value' ? (row.choice('type', TYPE_WORDS) ?? defaults.type) : column,
  );
  const named = type === 'text' ? row.text('list') : row.choice('list', LIST_WORDS);
  const list = required('list', named ?? defaults.list);
  const [value, reason, key] = [row.identifier(column), row.text('reason'), row.text('entry_key')];
  const created = row.time('created_at');
  const createdAt = created === undefined ? undefined : Date.parse(created);
  const expiresAt = readExpiry(row, table.headings.get('expires_at') ?? '', timeZone);
  // An expiry that has slipped into another column would ban for ever.
  if (looksLikeDate(reason ?? '') || (createdAt ?? 0) > now) row.refuseIfShort();

  // Block lists are made for firewalls. Here a private address is the shop's own proxy, and so everybody.
  const isOwnExport = table.headings.has('entry_key');
  if (type === 'ip' && list !== 'white' && !isOwnExport && isPrivate(value ?? '')) {
    row.warn({
      message: 'The row holds private addresses, such as your own proxies have, and was left out',
      code: 'row.private_range',
    });
    return undefined;
  }
  if (expiresAt !== null && expiresAt <= now) {
    row.warn({ message: 'The entry has already expired, and has no effect', code: 'row.expired' });
  }
  return { list, type, value, reason, key, createdAt, expiresAt };
}

/** Throws `invalid_input` if the file as a whole cannot be read. */
export function readListFile(file: Uint8Array, options: ListFileOptions): ReadRows<ListRow> {
  const table = readTable(file, listFormat(options.type), options);
  const column = findValueColumn(table, options.type);
  const needed = column === 'value' ? (['list', 'type'] as const) : (['list'] as const);
  const field = needed.find((one) => !table.headings.has(one) && !options[one]);
  if (field) {
    throw fault(`The file has no column "${field}". Add one, or choose the ${field}.`, {
      code: 'file.needs_default',
      params: { field },
    });
  }
  if (options.list) refuseIdleChoice(table, options.list);
  const read = readRows(table, options, (row) => readEntry(table, row, column, options));
  const values = read.values.flatMap(({ line, value }) => (value ? { line, value } : []));
  return { ...read, values };
}
