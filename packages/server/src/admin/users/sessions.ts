import { hash } from 'node:crypto';
import { recordAudit } from '../audit/audit';
import type { Context } from '../../platform/context/context';
import type { Role } from '../../platform/store/console-tables';
import { HOUR } from '../../lib/clock';
import { randomToken } from '../../lib/secrets';
import { wrongPassword, type Proof } from './users';

export const SESSION_LIFETIME = 12 * HOUR;

export interface SignedIn {
  name: string;
  role: Role;
}

/** Only a hash is stored, so a copy of the store opens no session. */
const hashOf = (token: string): string => hash('sha256', token, 'base64url');

/** Returns the session's token. Refuses if the password was changed after it was checked. */
export async function openSession(
  { store, clock }: Context,
  { name, password_hash }: Proof,
): Promise<string> {
  const [token, now] = [randomToken(32), clock()];
  await store.db.deleteFrom('sessions').where('expires_at', '<=', now).execute();
  await store.db.transaction().execute(async (tx) => {
    const row = { token_hash: hashOf(token), user_name: name, expires_at: now + SESSION_LIFETIME };
    // This locks the user's row, so a reset either comes first or deletes this session too.
    const { numUpdatedRows } = await tx
      .updateTable('users')
      .set({ last_login_at: now })
      .where('name', '=', name)
      .where('password_hash', '=', password_hash)
      .executeTakeFirstOrThrow();
    if (numUpdatedRows === 0n) throw wrongPassword();
    await tx.insertInto('sessions').values(row).execute();
    await recordAudit(tx, now, { actor: name, action: 'user.login', target: name });
  });
  return token;
}

/** Read for each request, so that a new role or a removal applies at once. */
export function findSession(
  { store, clock }: Context,
  token: string,
): Promise<SignedIn | undefined> {
  return store.lookup
    .selectFrom('sessions')
    .innerJoin('users', 'name', 'user_name')
    .select(['name', 'role'])
    .where('token_hash', '=', hashOf(token))
    .where('expires_at', '>', clock())
    .executeTakeFirst();
}

export async function closeSession({ store }: Context, token: string): Promise<void> {
  await store.db.deleteFrom('sessions').where('token_hash', '=', hashOf(token)).execute();
}
