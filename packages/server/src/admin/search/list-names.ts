import { namedMark } from '../../decision/lists/named-lists';
import type { Database } from '../../platform/store/store';

/** The project's named lists that have entries, in alphabetical order. */
export async function readListNames(db: Database, project: string): Promise<string[]> {
  const rows = await db
    .selectFrom('list_entries')
    .select('range_size')
    .distinct()
    .where('project', '=', project)
    .where('range_size', 'like', namedMark('%'))
    .orderBy('range_size')
    .execute();
  return rows.map(({ range_size }) => (range_size ?? '').slice(namedMark('').length));
}
