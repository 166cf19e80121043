import type { Context } from '../../platform/context/context';
import type { ListType } from '../../decision/lists/list-types';
import type { Lists } from '../../decision/lists/lists';
import type { ListEntryRow } from '../../platform/store/tables';
import { entryKeyOf } from './entry-key';
import { EXPORTED_COLUMNS } from './list-columns';
import type { OnProgress } from './report';
import { CSV_START, toCsv } from './write-csv';

export interface ListServices extends Context {
  lists: Lists;
}

export interface ListExportOptions {
  project: string;
  list?: string;
  type?: ListType;
  onProgress?: OnProgress;
}

const PAGE_SIZE = 2000;

function cellsOf(context: ListServices, row: ListEntryRow): string[] {
  const { lists } = context;
  const { list, type, value, reason, created_at, expires_at } = lists.rows.entryOf(row);
  const key = row.value_sealed === null ? entryKeyOf(context.secrets, row.project, row.entity) : '';
  return [list, type, value, reason, created_at, expires_at ?? '', key];
}

/** Yields the entries in force, as pieces of one CSV file that `importLists` reads back exactly. */
export async function* exportLists(
  services: ListServices,
  { project, list, type, onProgress }: ListExportOptions,
): AsyncGenerator<string> {
  const { store, clock } = services;
  const now = clock();
  let entries = store.reader
    .selectFrom('list_entries')
    .where('project', '=', project)
    .where((row) => row.or([row('expires_at', 'is', null), row('expires_at', '>', now)]));
  if (list) entries = entries.where('list', '=', list);
  if (type) entries = entries.where('type', '=', type);
  const { total } = await entries
    .select((row) => row.fn.countAll().as('total'))
    .executeTakeFirstOrThrow();
  const pages = entries.selectAll().orderBy('entity').orderBy('list').limit(PAGE_SIZE);

  yield CSV_START + toCsv([EXPORTED_COLUMNS]);
  let done = 0;
  let rows = await pages.execute();
  for (let last = rows.at(-1); last; last = rows.at(-1)) {
    yield toCsv(rows.map((row) => cellsOf(services, row)));
    done += rows.length;
    onProgress?.(done, Number(total));
    const { entity, list: name } = last;
    rows = await pages
      .where((row) => row(row.refTuple('entity', 'list'), '>', row.tuple(entity, name)))
      .execute();
  }
}
