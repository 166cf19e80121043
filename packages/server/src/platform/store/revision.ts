import { sql } from 'kysely';
import { setTimeout as sleep } from 'node:timers/promises';
import { randomToken } from '../../lib/secrets';
import { requireOwnSchema, STORED_SCHEMA } from './migrations/migrate';
import type { Database, Store } from './store';

/** A change to keys, rules, IP ranges or a model is in force on every instance after this long. */
const PROPAGATION_MS = 250;

/** Waits until other processes are sure to have noticed a change that was just made. */
export function propagation(): Promise<void> {
  return sleep(PROPAGATION_MS);
}

/**
 * One value in the store that changes with the configuration. Each instance keeps the
 * configuration in memory, and looks at this value before trusting a copy that is not fresh.
 */
export class Revision {
  readonly #store: Store;
  #value = '';
  #checkedAt = -Infinity;
  #checking: Promise<void> | undefined;
  #localChanges = 0;

  constructor(store: Store) {
    this.#store = store;
  }

  /** Makes a change to the configuration, and has every instance load it again. */
  async change<Result>(write: (tx: Database) => Promise<Result>): Promise<Result> {
    const result = await this.#store.db.transaction().execute(async (tx) => {
      // First, so that its row lock puts concurrent changes in order.
      await tx
        .updateTable('meta')
        .set({ value: randomToken(9) })
        .where('name', '=', 'revision')
        .execute();
      return write(tx);
    });
    this.#localChanges += 1;
    return result;
  }

  /** Wraps `load`, which then runs once for each key and revision. */
  cached<Value>(load: (key: string) => Promise<Value>): (key: string) => Promise<Value> {
    const values = new Map<string, Promise<Value>>();
    let loadedFor = '';
    let loadedAfter = 0;
    return async (key) => {
      const age = performance.now() - this.#checkedAt;
      if (age >= PROPAGATION_MS) await this.#check();
      // Under steady traffic the next look is taken early, and no request waits for it.
      else if (age >= PROPAGATION_MS / 2) this.#check().catch(() => {});

      if (loadedFor !== this.#value || loadedAfter !== this.#localChanges) {
        values.clear();
        [loadedFor, loadedAfter] = [this.#value, this.#localChanges];
      }
      let value = values.get(key);
      if (!value) {
        value = load(key);
        values.set(key, value);
        value.catch(() => values.delete(key));
      }
      return value;
    };
  }

  #check(): Promise<void> {
    this.#checking ??= this.#read().finally(() => (this.#checking = undefined));
    return this.#checking;
  }

  async #read(): Promise<void> {
    const startedAt = performance.now();
    const query = this.#store.lookup
      .selectFrom('meta')
      .select(['value', sql.raw<number>(STORED_SCHEMA).as('schema')])
      .where('name', '=', 'revision');
    const { value, schema } = await query.executeTakeFirstOrThrow();
    requireOwnSchema(schema);
    this.#value = value;
    this.#checkedAt = startedAt;
  }
}
