import { addSalt } from '../../platform/config/key-rotation';
import type { Context } from '../../platform/context/context';
import { COMMAND_LINE, recordAudit } from '../audit/audit';

/** Replaces the keys of tokens, challenges and console sessions, and signs every user out. */
export function rotateSigningKeys({ revision, clock }: Context): Promise<void> {
  return revision.change(async (tx) => {
    await addSalt(tx, clock());
    await tx.deleteFrom('sessions').execute();
    await recordAudit(tx, clock(), { actor: COMMAND_LINE, action: 'key.rotate', target: '' });
  });
}
