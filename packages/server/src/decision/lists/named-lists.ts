/** A project's own lists of text, which rules read as `lists.NAME`. Each instance keeps them in memory. */
import { invalidInput } from '../../lib/errors';
import { runInTurns, type Steps } from '../../lib/steps';
import type { Context } from '../../platform/context/context';
import type { Database } from '../../platform/store/store';

export const MAX_NAMED_ENTRIES = 20_000;

type Row = { value_sealed: string | null; expires_at: number | null };

/** Throws if a write has made the list too long, which rolls the write back. */
export async function requireRoom(tx: Database, project: string, list: string): Promise<void> {
  const { total } = await tx
    .selectFrom('list_entries')
    .select((row) => row.fn.countAll().as('total'))
    .where('project', '=', project)
    .where('range_size', '=', namedMark(list))
    .executeTakeFirstOrThrow();
  requireAtMost(list, Number(total));
}

export function requireAtMost(list: string, entries: number): void {
  if (entries <= MAX_NAMED_ENTRIES) return;
  throw invalidInput(`list "${list}" would hold over ${MAX_NAMED_ENTRIES} entries`, 'list', {
    code: 'list.full',
    params: { list, max: MAX_NAMED_ENTRIES },
  });
}

/** A named list's `range_size`, whose index finds its rows without reading the other lists. */
export function namedMark(list: string): string {
  return `named/${list}`;
}

export class NamedLists {
  readonly #context: Context;
  readonly #load: (key: string) => Promise<(now: number) => ReadonlySet<string>>;
  /** Any change to the configuration reloads the rows, but only new ones need decrypting. */
  readonly #decrypted = new Map<string, Map<string, string>>();

  constructor(context: Context) {
    this.#context = context;
    this.#load = context.revision.cached(async (key) => {
      const [project = '', list = ''] = key.split('\0');
      const rows = await context.store.reader
        .selectFrom('list_entries')
        .select(['value_sealed', 'expires_at'])
        .where('project', '=', project)
        .where('range_size', '=', namedMark(list))
        .execute();
      return inForce(await runInTurns(this.#decrypt(key, rows)));
    });
  }

  async values(project: string, list: string): Promise<ReadonlySet<string>> {
    return (await this.#load(`${project}\0${list}`))(this.#context.clock());
  }

  *#decrypt(key: string, rows: Row[]): Steps<Map<string, number>> {
    const known = this.#decrypted.get(key);
    const [values, expiries] = [new Map<string, string>(), new Map<string, number>()];
    for (const { value_sealed: sealed, expires_at: expiresAt } of rows) {
      if (sealed === null) continue;
      const value = known?.get(sealed) ?? this.#context.secrets.unseal(sealed);
      values.set(sealed, value);
      expiries.set(value, expiresAt ?? Infinity);
      yield;
    }
    this.#decrypted.set(key, values);
    return expiries;
  }
}

/** Returns a function that rebuilds the set only when an entry has expired. */
function inForce(expiries: Map<string, number>): (now: number) => ReadonlySet<string> {
  let values = new Set<string>();
  let validUntil = -Infinity;
  return (now) => {
    if (now < validUntil) return values;
    const live = [...expiries].filter(([, expiresAt]) => expiresAt > now);
    values = new Set(live.map(([value]) => value));
    validUntil = live.reduce((first, [, expiresAt]) => Math.min(first, expiresAt), Infinity);
    return values;
  };
}
