import { BUNDLED_SETS, type BundledSetName } from '../../lib/bundled-data';
import { FEED_NAMES, FEEDS } from '../../platform/config/feed-catalogue';
import type { DownloadedPacks } from './feeds/watch';
import { once } from '../../lib/once';
import { readBundledPack } from '../../lib/data-pack';
import type { DataSetStatus } from './types';

const bundledStatuses = once(() =>
  (Object.keys(BUNDLED_SETS) as BundledSetName[]).map((name): DataSetStatus => {
    const { updatedAt, entries } = readBundledPack(name);
    return { name, origin: 'bundled', updatedAt, entries, licence: BUNDLED_SETS[name].licence };
  }),
);

/** One line for each set. A set that is both bundled and downloaded shows the download. */
export function describeSets(downloaded: DownloadedPacks): DataSetStatus[] {
  const statuses = new Map(bundledStatuses().map((status) => [status.name, status]));
  for (const name of FEED_NAMES) {
    const { licence } = FEEDS[name];
    const pack = downloaded[name];
    if (pack) {
      const { updatedAt, entries } = pack;
      statuses.set(name, { name, origin: 'downloaded', updatedAt, entries, licence });
    } else if (!statuses.has(name)) {
      statuses.set(name, { name, origin: 'absent', updatedAt: null, entries: 0, licence });
    }
  }
  return [...statuses.values()];
}
