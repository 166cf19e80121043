import type { Context } from '../../platform/context/context';
import { MINUTE, SECOND } from '../../lib/clock';
import { RiskgateError } from '../../lib/errors';
import { verifyPassword } from './passwords';
import { findUser, normaliseName, wrongPassword, type Proof } from './users';

const WINDOW = 15 * MINUTE;

/**
 * Wrong passwords in a window. The tightest limit is on one name from one client, so that a
 * stranger at one address cannot lock a user out.
 */
const LIMITS = { pair: 5, client: 30, name: 100 };

export interface LoginAttempt {
  name: unknown;
  password: unknown;
  /** What counts as one client: an IPv4 address or an IPv6 /64. */
  client: string;
}

const asText = (value: unknown): string => (typeof value === 'string' ? value : '');

/**
 * Counts an attempt before its password is hashed, so that guesses sent together cannot overrun a
 * limit. Returns a function that uncounts it. The counts are in the store, which all instances share.
 */
async function countAttempt(
  { journal, secrets }: Context,
  name: string,
  account: string,
  client: string,
): Promise<() => Promise<void>> {
  const counter = (...parts: string[]): string => `login:${secrets.digest(parts.join('\0'))}`;
  const limits = new Map([
    [counter('pair', name, account, client), LIMITS.pair],
    [counter('client', client), LIMITS.client],
    [counter('name', name, account), LIMITS.name],
  ]);
  const needs = { counters: [...limits.keys()] };
  const endsAt = await journal.run({
    needs,
    run(ledger) {
      const end = ledger.now + WINDOW;
      for (const [key, limit] of limits) {
        if (ledger.count(key) >= limit) {
          throw new RiskgateError(
            'rate_limited',
            'Too many wrong passwords. Try again in 15 minutes',
            {
              retryAfterSeconds: WINDOW / SECOND,
              code: 'login.too_many',
            },
          );
        }
        ledger.addCount(key, 1, end);
      }
      return end;
    },
  });
  return () =>
    journal.run({
      needs,
      run: (ledger) => needs.counters.forEach((key) => ledger.addCount(key, -1, endsAt)),
    });
}

/** Throws unless the password is right. An unknown name is treated as a wrong password. */
export async function checkPassword(context: Context, attempt: LoginAttempt): Promise<Proof> {
  const name = normaliseName(asText(attempt.name));
  const hash = (await findUser(context.store.lookup, name))?.password_hash;
  // Counted for each password, so that a reset also lets a locked-out user back in.
  const forgive = await countAttempt(context, name, hash ?? '', attempt.client);
  const isRight = await verifyPassword(asText(attempt.password), hash);
  if (!isRight || hash === undefined) throw wrongPassword();
  await forgive();
  return { name, password_hash: hash };
}
