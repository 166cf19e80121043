import type { Context } from '../../platform/context/context';
import { entityOf, typeOfEntity, type Entities, type EntityType } from '../history/entities';
import { networkOf } from '../../signals/ip/network';
import { parseIp } from '../../signals/ip/parse';
import type { IpAddress } from '../../signals/ip/types';
import { inspectPhone } from '../../signals/phone/inspect';
import type { Database } from '../../platform/store/store';
import type { ListEntryRow, ListName } from '../../platform/store/tables';
import { readDatetime } from '../../lib/datetime';
import { invalidInput } from '../../lib/errors';
import { cleanText, parseInput } from '../../lib/schema';
import type { ListCheck, ListEntry } from './answers';
import { LIST_TYPE_OF, LISTS, readListValue, type ListType } from './list-values';
import { listAddSchema, listCheckSchema, listRemoveSchema } from './schemas';

const LISTED_TYPES = Object.keys(LIST_TYPE_OF) as EntityType[];
const ROWS_PER_WRITE = 200;

/** An entity seen in an event, of which only the keyed hash and the mask are known. */
export interface SeenEntity {
  list: ListName;
  entity: string;
  mask: string;
  reason?: string;
  expiresAt?: number | null;
}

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

/** Black, white and grey lists. Decisions read them from the store, so a change applies at once. */
export class Lists {
  readonly #context: Context;
  readonly #rangeSizes: (project: string) => Promise<string[]>;

  constructor(context: Context) {
    this.#context = context;
    this.#rangeSizes = context.revision.cached(async (project) => {
      const rows = await context.store.lookup
        .selectFrom('list_entries')
        .select('range_size')
        .distinct()
        .where('project', '=', project)
        .where('range_size', 'is not', null)
        .execute();
      return rows.map((row) => row.range_size ?? '');
    });
  }

  async add(project: string, input: unknown): Promise<ListEntry> {
    const row = this.rowFor(project, input);
    await this.save([row]);
    return this.entryOf(row);
  }

  async remove(project: string, input: unknown): Promise<{ removed: boolean }> {
    const { list, type, value } = parseInput(listRemoveSchema, input);
    return {
      removed: await this.removeEntity(project, list, this.entityFor(project, type, value)),
    };
  }

  async removeEntity(project: string, list: ListName, entity: string): Promise<boolean> {
    const { numDeletedRows } = await this.#context.store.db
      .deleteFrom('list_entries')
      .where('entity', '=', entity)
      .where('list', '=', list)
      .where('project', '=', project)
      .executeTakeFirstOrThrow();
    return numDeletedRows > 0;
  }

  async check(project: string, input: unknown): Promise<ListCheck> {
    const { type, value } = parseInput(listCheckSchema, input);
    if (type === 'phone' && inspectPhone(value).masked) {
      return { hit: false, lists: [], entries: [] };
    }

    const address = type === 'ip' ? parseIp(value) : null;
    const entities = [this.entityFor(project, type, value)];
    if (address) {
      const ip = entityOf(this.#context.secrets, project, 'ip', address.countingKey);
      entities.push(...(await this.listable(project, { ip }, address)));
    }
    const now = this.#context.clock();
    const rows = await this.#context.store.lookup
      .selectFrom('list_entries')
      .selectAll()
      .where('entity', 'in', entities)
      .execute();
    const entries = rows
      .filter((row) => (row.expires_at ?? Infinity) > now)
      .map((row) => this.entryOf(row));
    const lists = LISTS.filter((name) => entries.some(({ list }) => list === name));
    return { hit: lists.length > 0, lists, entries };
  }

  /** The keys under which an event's entities could be listed, with the ranges around its IP. */
  async listable(
    project: string,
    entities: Entities,
    address?: IpAddress | null,
  ): Promise<string[]> {
    const keys = LISTED_TYPES.map((type) => entities[type]).filter(
      (entity) => entity !== undefined,
    );
    if (!address) return keys;
    for (const size of await this.#rangeSizes(project)) {
      const [version, prefix = 0] = size.split('/').map(Number);
      if (version !== address.version) continue;
      keys.push(entityOf(this.#context.secrets, project, 'network', networkOf(address, prefix)));
    }
    return keys;
  }

  /** The stored key of a typed value. Throws `invalid_input` if the value is not of that type. */
  entityFor(project: string, type: ListType, value: string): string {
    const { entityType, canonical } = readListValue(type, value);
    return entityOf(this.#context.secrets, project, entityType, canonical);
  }

  /** Validates what `add` takes, without saving it. */
  rowFor(project: string, input: unknown): ListEntryRow {
    const { list, type, value, reason, expires_at } = parseInput(listAddSchema, input);
    const { secrets, settings } = this.#context;
    const { entityType, canonical, mask, rangeSize = null } = readListValue(type, value);
    const entity = entityOf(secrets, project, entityType, canonical);
    const expiresAt =
      expires_at === undefined ? null : readDatetime(expires_at, settings.timeZone, 'expires_at');
    const row = this.rowForSeen(project, { list, entity, mask, reason, expiresAt });
    return { ...row, value_sealed: secrets.seal(value), range_size: rangeSize };
  }

  rowForSeen(
    project: string,
    { list, entity, mask, reason = '', expiresAt = null }: SeenEntity,
  ): ListEntryRow {
    const type = LIST_TYPE_OF[typeOfEntity(entity) ?? 'hub'];
    if (!type) {
      throw invalidInput('Only an account, address, phone, email, IP or device can be listed');
    }
    return {
      entity,
      list,
      project,
      type,
      mask: cleanText(mask),
      value_sealed: null,
      range_size: null,
      reason: cleanText(reason),
      created_at: this.#context.clock(),
      expires_at: expiresAt,
    };
  }

  /** In short transactions, so that live decisions get their turn during a large import. */
  async save(rows: ListEntryRow[]): Promise<void> {
    const { store, revision } = this.#context;
    for (let start = 0; start < rows.length; start += ROWS_PER_WRITE) {
      const chunk = rows.slice(start, start + ROWS_PER_WRITE);
      const write = (db: Database): Promise<void> => upsertListRows(db, chunk);
      // Instances keep the sizes of listed ranges in memory.
      await (chunk.some((row) => row.range_size !== null)
        ? revision.change(write)
        : write(store.db));
    }
  }

  entryOf(row: ListEntryRow): ListEntry {
    return {
      list: row.list,
      type: row.type as ListType,
      value: row.value_sealed === null ? row.mask : this.#context.secrets.unseal(row.value_sealed),
      reason: row.reason,
      created_at: new Date(row.created_at).toISOString(),
      expires_at: row.expires_at === null ? null : new Date(row.expires_at).toISOString(),
    };
  }
}
