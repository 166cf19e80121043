import { LIST_TYPES, type ListType } from '../../decision/lists/list-values';
import type { ListEntryRow } from '../../platform/store/tables';
import { invalidInput } from '../../lib/errors';
import { runInTurns } from '../../lib/steps';
import { entityOfKey } from './entry-key';
import type { ListServices } from './export-lists';
import { LIST_HEADINGS, LIST_WORDS, TYPE_WORDS, type ListField } from './list-columns';
import { reportOf, type ImportOptions, type ImportReport } from './report';
import { readRows, type Row } from './row-reader';
import { readTable, type FileOptions, type Table } from './table';

export interface ListImportOptions extends ImportOptions, FileOptions {
  /** For rows that do not name their own list. */
  list?: string;
  /** For rows that do not name their own type. */
  type?: ListType;
}

const ROWS_PER_STEP = 1000;
/** Only these can do without a header: a heading or a title cannot pass for such a value. */
const CHECKABLE_TYPES = new Set<ListType | undefined>(['phone', 'email', 'ip']);

/** The `value` column, or else one that is headed by a type, such as 手机号. */
function findValueColumn(table: Table<ListField>, wanted?: ListType): 'value' | ListType {
  if (table.headings.has('value')) return 'value';
  // Without a header, the row `black,buyer,u1` would pass for one that has a buyer column.
  if (table.ignoredColumns.some((heading) => Object.hasOwn(LIST_WORDS, heading))) {
    throw invalidInput('The file has no header line. Start it with: list,type,value');
  }
  const typed = LIST_TYPES.filter((type) => table.headings.has(type));
  const [only, another] = typed.filter((type) => type === (wanted ?? type));
  if (only && !another) return only;
  throw invalidInput(
    another
      ? `The file has columns of several types (${typed.join(', ')}). Choose one with --type.`
      : `Line ${table.headerLine} has no column "value". Name yours with --column value=HEADING.`,
  );
}

function toEntry(
  context: ListServices,
  row: Row<ListField>,
  column: 'value' | ListType,
  { project, ...defaults }: ListImportOptions,
): ListEntryRow {
  const { lists } = context;
  const list = row.choice('list', LIST_WORDS) ?? defaults.list;
  if (!list) throw invalidInput('list is required');
  const type = column === 'value' ? (row.choice('type', TYPE_WORDS) ?? defaults.type) : column;
  if (!type) throw invalidInput('type is required');
  const [value, reason, key] = [row.identifier(column), row.text('reason'), row.text('entry_key')];
  const [createdAt, expiresAt] = [row.time('created_at'), row.time('expires_at')];

  const entry = key
    ? lists.rowForSeen(project, {
        list: list as 'black',
        entity: entityOfKey(context.secrets, project, key),
        mask: value ?? '',
        reason,
        expiresAt: expiresAt ? Date.parse(expiresAt) : null,
      })
    : lists.rowFor(project, { list, type, value, reason, expires_at: expiresAt });
  return createdAt ? { ...entry, created_at: Date.parse(createdAt) } : entry;
}

/** Throws `invalid_input` if the file as a whole cannot be read. */
export async function importLists(
  services: ListServices,
  file: Uint8Array,
  options: ListImportOptions,
): Promise<ImportReport> {
  const bareField = CHECKABLE_TYPES.has(options.type) ? 'value' : undefined;
  const table = await runInTurns(
    readTable<ListField>(file, { headings: LIST_HEADINGS, bareField }, options),
  );
  const column = findValueColumn(table, options.type);
  const needed = column === 'value' ? (['list', 'type'] as const) : (['list'] as const);
  const missing = needed.find((field) => !table.headings.has(field) && !options[field]);
  if (missing) {
    throw invalidInput(`The file has no column "${missing}". Add one, or give --${missing}.`);
  }

  const { timeZone } = services.settings;
  const { values, problems } = await runInTurns(
    readRows(table, { ...options, timeZone }, (row) => toEntry(services, row, column, options)),
  );
  for (let start = 0; start < values.length && !options.dryRun; start += ROWS_PER_STEP) {
    const step = values.slice(start, start + ROWS_PER_STEP);
    await services.lists.save(step.map(({ value }) => value));
    options.onProgress?.(start + step.length, values.length);
  }
  return reportOf(values.length, problems, table.ignoredColumns);
}
