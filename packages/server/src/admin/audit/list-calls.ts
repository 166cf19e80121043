import type { Caller } from '../../platform/keys/caller';
import type { Context } from '../../platform/context/context';
import type { Lists } from '../../decision/lists/lists';
import { listRemoveSchema } from '../../decision/lists/schemas';
import { parseInput } from '../../lib/schema';
import { recordAudit } from './audit';
import { listChange } from './changes';

/** Records a list change that came through the API, in the name of the key that made it. */
export function auditListCall(
  context: Context & { lists: Lists },
  { project, keyId = '' }: Caller,
  action: 'list.add' | 'list.remove',
  body: unknown,
): Promise<void> {
  const { lists } = context;
  const row = lists.rows.describe(project, parseInput(listRemoveSchema, body));
  return recordAudit(context.store.db, context.clock(), {
    ...listChange(action, row),
    project,
    actor: keyId,
  });
}
