/**
 * Most logins ignore case, so `Lihua` must meet the limits, the past and the bans of `lihua`. Each
 * spelling stays an entity of its own, for trust, white lists, labels and erasure, and a record
 * under the plain spelling lists the others.
 */
import { DAY } from '../../lib/clock';
import type { Secrets } from '../../lib/secrets';
import { cleanTypedText } from '../../lib/typed-text';
import type { Context } from '../../platform/context/context';
import type { Ledger } from '../../platform/store/journal/types';
import { entityOf } from './entities';

/** The earliest stay, as the real one is among them. The rest are more than any limit allows. */
const KEPT = { earliest: 8, all: 32 };
const ACCENTS = /[\u0300-\u036f]/g;

export const ACCOUNT_ID_MODES = ['caseless', 'exact'] as const;
export type AccountIdMode = (typeof ACCOUNT_ID_MODES)[number];

export interface Spelling {
  /** The entities of the id as it was typed, and of its plain form. */
  exact: string;
  plain: string;
  /** Of the record that lists the spellings. A job must have it among its needs. */
  key: string;
}

interface Listed {
  entities: string[];
  /** When it was tied to an event, with which it goes. Absent once a ban keeps it for good. */
  writtenAt?: number;
}

/** As a database's usual collation compares: without case, accents, width or invisible marks. */
function plainSpelling(id: string): string {
  return cleanTypedText(id)
    .toUpperCase()
    .toLowerCase()
    .normalize('NFD')
    .replace(ACCENTS, '')
    .normalize();
}

export function spellingOf(secrets: Secrets, project: string, id: string): Spelling {
  const exact = entityOf(secrets, project, 'account', id);
  const plainId = plainSpelling(id);
  const plain = plainId === id ? exact : entityOf(secrets, project, 'account', plainId);
  return { exact, plain, key: `spellings:${plain}` };
}

function listed(ledger: Ledger, { key }: Spelling): Listed {
  const stored = ledger.value(key);
  return stored === undefined ? { entities: [], writtenAt: 0 } : (JSON.parse(stored) as Listed);
}

/** The entities of the other ways in which the same id was spelt. */
export function otherSpellings(ledger: Ledger, spelling: Spelling): string[] {
  const all = [spelling.plain, ...listed(ledger, spelling).entities];
  return all.filter((entity) => entity !== spelling.exact);
}

/** Lists a spelling, for as long as `eventId` is kept. Without one it is listed for good. */
export function noteSpelling(ledger: Ledger, spelling: Spelling, eventId?: string): void {
  const { exact, plain, key } = spelling;
  if (exact === plain) return;
  const { entities, writtenAt } = listed(ledger, spelling);
  const place = entities.indexOf(exact);
  if (eventId && place >= 0 && (writtenAt ?? Infinity) > ledger.now - DAY) return;

  if (!eventId) entities.unshift(exact);
  else if (place < 0) entities.push(exact);
  const kept = [...new Set(entities)];
  if (kept.length > KEPT.all) kept.splice(KEPT.earliest, 1);
  const owner = (writtenAt !== undefined && eventId) || null;
  const value: Listed = { entities: kept, writtenAt: owner ? ledger.now : undefined };
  ledger.setValue({ key, value: JSON.stringify(value), owner, expires_at: null });
}

/** Lists spellings outside a decision, each with the event that had it, if any. */
export async function noteSpellings(
  { journal }: Context,
  all: [spelling: Spelling, eventId?: string][],
): Promise<void> {
  const unplain = all.filter(([{ exact, plain }]) => exact !== plain);
  if (unplain.length === 0) return;
  await journal.run({
    needs: { storeKeys: unplain.map(([{ key }]) => key) },
    run: (ledger) => unplain.forEach((noted) => noteSpelling(ledger, ...noted)),
  });
}

const settingName = (project: string): string => `account_ids:${project}`;

/** Whether each project's account ids ignore case, as they do unless it says otherwise. */
export class AccountIds {
  readonly modeOf: (project: string) => Promise<AccountIdMode>;
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
    this.modeOf = context.revision.cached(async (project) => {
      const rows = context.store.lookup.selectFrom('meta').select('value');
      const row = await rows.where('name', '=', settingName(project)).executeTakeFirst();
      return row?.value === 'exact' ? 'exact' : 'caseless';
    });
  }

  async set(project: string, value: AccountIdMode): Promise<void> {
    await this.#context.revision.change((tx) =>
      tx
        .insertInto('meta')
        .values({ name: settingName(project), value })
        .onConflict((row) => row.column('name').doUpdateSet({ value }))
        .execute(),
    );
  }

  /** Undefined in a project whose ids are exact. */
  async spellingOf(project: string, id: string | undefined): Promise<Spelling | undefined> {
    if (id === undefined || (await this.modeOf(project)) === 'exact') return undefined;
    return spellingOf(this.#context.secrets, project, id);
  }

  /** For a reader outside a decision. */
  async otherSpellings(project: string, id: string): Promise<string[]> {
    const spelling = await this.spellingOf(project, id);
    if (!spelling) return [];
    return this.#context.journal.run({
      needs: { storeKeys: [spelling.key] },
      run: (ledger) => otherSpellings(ledger, spelling),
    });
  }
}
