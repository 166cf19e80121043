/** Drafts that reviewers hand to the admins, each kept as a stored value. */
import type { Flow } from '../../decision/rules/flow';
import type { Context } from '../../platform/context/context';
import { DAY } from '../../lib/clock';

const LIFETIME = 30 * DAY;

export interface Proposal {
  author: string;
  note: string;
  at: number;
  /** The flow in force when it was proposed. The proposal is what `flow` changes of that. */
  base: Flow;
  flow: Flow;
}

/** `id` is its flow's. */
type Name = Pick<Proposal, 'author' | 'at'> & { id: string };

const keyOf = (project: string, { id, author, at }: Name): string =>
  `proposal:${project}:${id}:${at}:${author}`;

export async function propose(
  { store, clock }: Context,
  project: string,
  draft: Omit<Proposal, 'at'>,
): Promise<void> {
  const at = clock();
  const row = {
    key: keyOf(project, { id: draft.flow.id, author: draft.author, at }),
    value: JSON.stringify({ ...draft, at }),
    owner: null,
    expires_at: at + LIFETIME,
  };
  await store.db
    .insertInto('memos')
    .values(row)
    .onConflict((conflict) => conflict.column('key').doUpdateSet(row))
    .execute();
}

export async function readProposals(
  { store, clock }: Context,
  project: string,
): Promise<Proposal[]> {
  const rows = await store.reader
    .selectFrom('memos')
    .select('value')
    // A semicolon is the character after a colon.
    .where('key', '>', `proposal:${project}:`)
    .where('key', '<', `proposal:${project};`)
    .where('expires_at', '>', clock())
    .execute();
  return rows.map(({ value }) => JSON.parse(value) as Proposal);
}

export async function dismissProposal(
  { store }: Context,
  project: string,
  name: Name,
): Promise<void> {
  await store.db.deleteFrom('memos').where('key', '=', keyOf(project, name)).execute();
}
