import { Command } from 'commander';
import { rotateSigningKeys } from '../../../admin/users/rotate-keys';
import { MINUTE } from '../../../lib/clock';
import { GRACE_PERIOD } from '../../../platform/config/key-rotation';
import { requireStore } from '../../../platform/store/open';
import { dataOption, settingsFrom, withContext, type DataFlags } from '../options';

const OUTCOME = `The keys that sign tokens, challenges and console sessions are replaced.
Running servers switch within seconds, and accept the old keys for ${GRACE_PERIOD / MINUTE} more minutes.
Every console user is signed out.

The secret itself stays, because stored hashes and encrypted values depend on it.
If a backup or the store leaked too, also replace every API key, webhook secret and console password.`;

async function rotate(flags: DataFlags): Promise<void> {
  requireStore(settingsFrom(flags));
  await withContext(flags, rotateSigningKeys);
  console.log(OUTCOME);
}

export function secretCommand(): Command {
  const secret = new Command('secret').description('recover from a leak of the secret');
  secret
    .command('rotate')
    .description('replace the keys that sign tokens and sessions; servers may keep running')
    .addOption(dataOption())
    .action(rotate);
  return secret;
}
