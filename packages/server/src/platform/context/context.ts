import { followRotations } from '../config/key-rotation';
import { openSecrets } from '../config/secret';
import type { Settings } from '../config/settings';
import { Journal } from '../store/journal/journal';
import { openStore } from '../store/open';
import { saveRetention } from '../store/retention';
import { Revision } from '../store/revision';
import type { Store } from '../store/store';
import type { Clock } from '../../lib/clock';
import type { Logger } from '../../lib/logger';
import type { Secrets } from '../../lib/secrets';

/** What every feature is built on. */
export interface Context {
  settings: Settings;
  clock: Clock;
  logger: Logger;
  store: Store;
  journal: Journal;
  revision: Revision;
  secrets: Secrets;
  /** Whether the store holds events under the address and mailbox keys of format 1. */
  hasFormerKeys: boolean;
  stopFollowingRotations(): void;
}

export async function openContext(
  settings: Settings,
  clock: Clock,
  logger: Logger,
): Promise<Context> {
  const store = await openStore(settings, logger);
  try {
    const secrets = await openSecrets(settings, store);
    await saveRetention(store.db, settings, clock(), logger);
    const journal = new Journal(store.journalBackend, clock);
    const revision = new Revision(store);
    const formerKeys = store.lookup
      .selectFrom('meta')
      .select('value')
      .where('name', '=', 'former_keys');
    const hasFormerKeys = (await formerKeys.executeTakeFirst()) !== undefined;
    const stopFollowingRotations = await followRotations(secrets, store.lookup, clock);
    return {
      settings,
      clock,
      logger,
      store,
      journal,
      revision,
      secrets,
      hasFormerKeys,
      stopFollowingRotations,
    };
  } catch (error) {
    await store.close();
    throw error;
  }
}

export async function closeContext({
  journal,
  store,
  stopFollowingRotations,
}: Context): Promise<void> {
  stopFollowingRotations();
  await journal.drain();
  journal.isClosed = true;
  await store.close();
}
