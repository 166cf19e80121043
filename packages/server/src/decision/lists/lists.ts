import { parseInput } from '../../lib/schema';
import type { Context } from '../../platform/context/context';
import type { Database } from '../../platform/store/store';
import type { ListEntryRow } from '../../platform/store/tables';
import { parseEmail } from '../../signals/email/parse';
import { parseIp } from '../../signals/ip/parse';
import { inspectPhone } from '../../signals/phone/inspect';
import type { Entities, EntityType } from '../history/entities';
import type { ListCheck, ListEntry } from './answers';
import { coveringKeys, type ListSubject } from './covering-keys';
import { ListRows, requireFittingType } from './list-rows';
import { isBuiltInList, LIST_TYPE_OF, LISTS, type ListType } from './list-types';
import { readListValues } from './list-values';
import { NamedLists, namedMark, requireAtMost, requireRoom } from './named-lists';
import { listAddSchema, listCheckSchema, listRemoveSchema } from './schemas';

const LISTED_TYPES = Object.keys(LIST_TYPE_OF) as EntityType[];
const ROWS_PER_WRITE = 200;

/** The types whose keys have changed since the first release. */
const REKEYED_TYPES = new Set(['address', 'email', 'email_domain', 'ip']);

/** Adds rows, or replaces the reason and expiry of those already there. Usable in a transaction. */
export async function upsertListRows(db: Database, rows: ListEntryRow[]): Promise<void> {
  const distinct = [...new Map(rows.map((row) => [row.entity + row.list, row])).values()];
  await db
    .insertInto('list_entries')
    .values(distinct)
    .onConflict((conflict) =>
      conflict.columns(['entity', 'list']).doUpdateSet((row) => ({
        reason: row.ref('excluded.reason'),
        expires_at: row.ref('excluded.expires_at'),
        value_sealed: row.fn.coalesce('excluded.value_sealed', 'list_entries.value_sealed'),
      })),
    )
    .execute();
}

function subjectOf(type: ListType, value: string): ListSubject {
  if (type === 'phone') return { phone: inspectPhone(value) };
  if (type === 'email') return { email: parseEmail(value) };
  return type === 'ip' ? { ip: { address: parseIp(value) } } : {};
}

/** A project's lists. Decisions read them from the store, so a change applies at once. */
export class Lists {
  readonly rows: ListRows;
  readonly #context: Context;
  readonly #named: NamedLists;
  readonly #rangeSizes: (project: string) => Promise<string[]>;

  constructor(context: Context) {
    this.#context = context;
    this.rows = new ListRows(context);
    this.#named = new NamedLists(context);
    this.#rangeSizes = context.revision.cached(async (project) => {
      const rows = await context.store.lookup
        .selectFrom('list_entries')
        .select('range_size')
        .distinct()
        .where('project', '=', project)
        .where('range_size', 'is not', null)
        .execute();
      return rows
        .map((row) => row.range_size ?? '')
        .filter((size) => !size.startsWith(namedMark('')));
    });
  }

  async add(project: string, input: unknown): Promise<ListEntry> {
    const rows = this.rows.rowsFor(project, input);
    await this.save(rows);
    const entry = this.rows.entryOf(rows[0]);
    return rows.length === 1 ? entry : { ...entry, value: parseInput(listAddSchema, input).value };
  }

  async remove(project: string, input: unknown): Promise<{ removed: boolean }> {
    const { list, type, value } = parseInput(listRemoveSchema, input);
    requireFittingType(list, type);
    return {
      removed: await this.removeEntity(project, list, this.rows.entitiesFor(project, type, value)),
    };
  }

  async removeEntity(project: string, list: string, entities: string | string[]): Promise<boolean> {
    const { store, revision } = this.#context;
    const remove = async (db: Database): Promise<boolean> => {
      const { numDeletedRows } = await db
        .deleteFrom('list_entries')
        .where('entity', 'in', [entities].flat())
        .where('list', '=', list)
        .where('project', '=', project)
        .executeTakeFirstOrThrow();
      return numDeletedRows > 0;
    };
    return isBuiltInList(list) ? remove(store.db) : revision.change(remove);
  }

  async check(project: string, input: unknown): Promise<ListCheck> {
    const { type, value } = parseInput(listCheckSchema, input);
    const keys = await this.keysMatching(project, type, value);
    const now = this.#context.clock();
    const rows = await this.#context.store.lookup
      .selectFrom('list_entries')
      .selectAll()
      .where('entity', 'in', keys)
      .execute();
    const entries = rows
      .filter((row) => (row.expires_at ?? Infinity) > now)
      .map((row) => this.rows.entryOf(row));
    const names = new Set(entries.map(({ list }) => list));
    const lists = type === 'text' ? [...names].sort() : LISTS.filter((name) => names.has(name));
    return { hit: lists.length > 0, lists, entries };
  }

  /** Returns the values now on a named list. A list that has none is empty. */
  named(project: string, name: string): Promise<ReadonlySet<string>> {
    return this.#named.values(project, name);
  }

  /** Returns every key under which an entry would match an event. */
  async keysFor(project: string, subject: ListSubject, entities: Entities): Promise<string[]> {
    const covering = coveringKeys(subject, await this.#rangeSizes(project));
    return [
      ...LISTED_TYPES.flatMap((type) => entities[type] ?? []),
      ...covering.map((key) => this.rows.hash(project, key)),
    ];
  }

  /** Returns every key under which an entry would match a typed value. */
  async keysMatching(project: string, type: ListType, value: string): Promise<string[]> {
    const [first] = readListValues(type, value);
    // A masked address's former key is a real neighbour's.
    const own = first.isMasked
      ? [this.rows.hash(project, first.key)]
      : this.rows.entitiesFor(project, type, value);
    return [...own, ...(await this.keysFor(project, subjectOf(type, value), {}))];
  }

  /** Throws if saving these rows would overfill a named list, so that an import stops before it starts. */
  async requireRoomFor(rows: ListEntryRow[]): Promise<void> {
    const named = rows.filter((row) => row.type === 'text');
    for (const { project, list } of new Map(named.map((row) => [row.list, row])).values()) {
      const present = [...(await this.named(project, list))];
      const keys = new Set(present.map((value) => this.rows.hash(project, ['text', value])));
      for (const row of named) if (row.list === list) keys.add(row.entity);
      requireAtMost(list, keys.size);
    }
  }

  /** Writes in short transactions, so that live decisions are not held up by a large import. */
  async save(rows: ListEntryRow[]): Promise<void> {
    const { store, revision } = this.#context;
    for (let start = 0; start < rows.length; start += ROWS_PER_WRITE) {
      const chunk = rows.slice(start, start + ROWS_PER_WRITE);
      const write = async (db: Database): Promise<void> => {
        await upsertListRows(db, chunk);
        await this.#deleteSuperseded(db, chunk);
        const named = new Map(
          chunk.filter((row) => row.type === 'text').map((row) => [row.list, row]),
        );
        for (const { project, list } of named.values()) await requireRoom(db, project, list);
      };
      // Instances keep named lists and the sizes of listed ranges in memory.
      await (chunk.some((row) => row.range_size !== null)
        ? revision.change(write)
        : write(store.db));
    }
  }

  /** Adding a value again replaces its entry, also one that the first release stored. */
  async #deleteSuperseded(db: Database, rows: ListEntryRow[]): Promise<void> {
    for (const list of LISTS) {
      const formerKeys = rows
        .filter((row) => row.list === list && row.value_sealed && REKEYED_TYPES.has(row.type))
        .flatMap((row) => {
          const { type, value } = this.rows.entryOf(row);
          const [{ formerKey }] = readListValues(type, value);
          return formerKey ? [this.rows.hash(row.project, formerKey)] : [];
        });
      if (formerKeys.length === 0) continue;
      await db
        .deleteFrom('list_entries')
        .where('entity', 'in', formerKeys)
        .where('list', '=', list)
        .execute();
    }
  }
}
