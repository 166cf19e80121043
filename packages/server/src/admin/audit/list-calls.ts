import type { Caller } from '../../platform/keys/caller';
import type { Core } from '../../platform/context/context';
import type { Lists } from '../../decision/lists/lists';
import { listRemoveSchema } from '../../decision/lists/schemas';
import { parseInput } from '../../lib/schema';
import { recordAudit } from './audit';
import { listChange } from './changes';

/** Records a list change that came through the API, in the name of the key that made it. */
export function auditListCall(
  { core, lists }: { core: Core; lists: Lists },
  { project, keyId = '' }: Caller,
  action: 'list.add' | 'list.remove',
  body: unknown,
): Promise<void> {
  const row = lists.rowFor(project, parseInput(listRemoveSchema, body));
  return recordAudit(core.store.db, core.clock(), {
    ...listChange(action, row),
    project,
    actor: keyId,
  });
}
