import type { Logger } from '../../../lib/logger';
import type { Pack } from '../../../lib/data-pack';
import { FEED_NAMES, type FeedName } from '../../../platform/config/feed-catalogue';
import { feedVersion, readFeed } from './folder';

export type DownloadedPacks = Partial<Record<FeedName, Pack>>;

/** Polled, because file events do not cross container mounts and network disks. */
const POLL_MS = 1000;

/** Reports the downloaded feeds once before it resolves, then whenever one of them changes. */
export async function watchFeeds(
  dataDir: string,
  logger: Logger,
  onChange: (packs: DownloadedPacks) => void,
): Promise<() => void> {
  const packs: DownloadedPacks = {};
  const versions = new Map<FeedName, string>();
  let timer: NodeJS.Timeout | undefined;
  let isStopped = false;

  async function refresh(name: FeedName): Promise<boolean> {
    const version = await feedVersion(dataDir, name);
    if (version === (versions.get(name) ?? '')) return false;
    versions.set(name, version);
    try {
      packs[name] = version === '' ? undefined : await readFeed(dataDir, name);
      return true;
    } catch (err) {
      logger.warn({ err, feed: name }, 'Ignoring an unreadable feed. Run "riskgate data update".');
      return false;
    }
  }

  async function poll(): Promise<void> {
    const changes = await Promise.all(FEED_NAMES.map(refresh));
    if (isStopped) return;
    if (changes.includes(true) || timer === undefined) onChange(packs);
    timer = setTimeout(() => void poll(), POLL_MS).unref();
  }

  await poll();
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
