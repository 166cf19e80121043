import { sql, type Expression, type SqlBool } from 'kysely';
import type { Context } from '../../platform/context/context';
import { spellingsOf } from './sources';
import type { ListEntryRow } from '../../platform/store/tables';
import { RiskgateError } from '../../lib/errors';
import { cursorOf, PAGE_SIZE, pageOf, positionInput, type Page } from '../../lib/page';
import { object, oneOf, optional, parseInput, text } from '../../lib/schema';
import { cleanTypedText } from '../../lib/typed-text';
import { LIST_TYPES } from '../../decision/lists/list-types';
import { listNameInput } from '../../decision/lists/schemas';
import type { Lists } from '../../decision/lists/lists';

const searchSchema = object({
  q: optional(text(500)),
  list: optional(listNameInput),
  type: optional(oneOf(LIST_TYPES)),
  cursor: positionInput,
});

/** The keys that the text could be listed under, as any type, with the ranges around an IP. */
async function entitiesFor(lists: Lists, project: string, typed: string): Promise<string[]> {
  const entities: string[] = [];
  for (const spelling of spellingsOf(typed)) {
    for (const type of LIST_TYPES) {
      try {
        entities.push(...(await lists.keysMatching(project, type, spelling)));
      } catch (error) {
        if (!(error instanceof RiskgateError)) throw error;
      }
    }
  }
  return entities;
}

function contains(column: 'mask' | 'reason', typed: string): Expression<SqlBool> {
  const pattern = `%${cleanTypedText(typed).toLowerCase().replace(/[!%_]/g, '!$&')}%`;
  return sql`lower(${sql.ref(column)}) like ${pattern} escape '!'`;
}

/** Newest first. Values are stored encrypted: a whole one is found, and a part only of its mask or reason. */
export async function searchLists(
  context: Context & { lists: Lists },
  project: string,
  input: unknown,
): Promise<Page<ListEntryRow>> {
  const { lists } = context;
  const { q, list, type, cursor } = parseInput(searchSchema, input);
  let query = context.store.reader
    .selectFrom('list_entries')
    .selectAll()
    .where('project', '=', project);
  if (list) query = query.where('list', '=', list);
  if (type) query = query.where('type', '=', type);
  if (q) {
    const entities = await entitiesFor(lists, project, q);
    query = query.where((row) =>
      row.or([row('entity', 'in', entities), contains('mask', q), contains('reason', q)]),
    );
  }
  if (cursor) {
    const [entity, name = ''] = cursor.id.split('.');
    query = query.where(
      sql<SqlBool>`(created_at, entity, list) < (${cursor.at}, ${entity}, ${name})`,
    );
  }
  const rows = await query
    .orderBy('created_at', 'desc')
    .orderBy('entity', 'desc')
    .orderBy('list', 'desc')
    .limit(PAGE_SIZE + 1)
    .execute();
  return pageOf(rows, (row) => cursorOf({ at: row.created_at, id: `${row.entity}.${row.list}` }));
}
