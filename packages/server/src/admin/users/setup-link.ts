/** The link that creates the first admin. It is signed, so it works on every instance. */
import type { Context } from '../../platform/context/context';
import { DAY } from '../../lib/clock';
import { RiskgateError } from '../../lib/errors';
import { hasAdmin, Users, type Proof } from './users';

const PURPOSE = 'console-setup';
const LIFETIME = DAY;

/** Undefined once there is an admin. */
export async function setupToken({ store, secrets, clock }: Context): Promise<string | undefined> {
  if (await hasAdmin(store.lookup)) return undefined;
  const expiry = (clock() + LIFETIME).toString(36);
  return `${expiry}.${secrets.rotating.sign(PURPOSE, expiry)}`;
}

/** Creates the admin. The last admin cannot be removed, so a used link never works again. */
export async function redeemSetupToken(
  context: Context,
  input: Record<string, unknown>,
): Promise<Proof> {
  const [expiry = '', signature = ''] =
    typeof input.token === 'string' ? input.token.split('.') : [];
  const isLive =
    context.secrets.rotating.verify(PURPOSE, expiry, signature) &&
    parseInt(expiry, 36) > context.clock();
  if (!isLive || (await hasAdmin(context.store.lookup))) {
    throw new RiskgateError('invalid_key', 'This set-up link was used or has expired', {
      code: 'login.setup_link',
    });
  }
  return new Users(context).createFirstAdmin(input);
}
