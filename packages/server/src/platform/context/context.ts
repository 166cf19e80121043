import { followRotations } from '../config/key-rotation';
import { openSecrets } from '../config/secret';
import type { Settings } from '../config/settings';
import { Journal } from '../store/journal/journal';
import { openStore } from '../store/open';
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
    const journal = new Journal(store.journalBackend, clock);
    const revision = new Revision(store);
    const stopFollowingRotations = await followRotations(secrets, store.lookup, clock);
    return { settings, clock, logger, store, journal, revision, secrets, stopFollowingRotations };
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
  await store.close();
}
