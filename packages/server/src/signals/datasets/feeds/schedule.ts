import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { assetPath } from '../../../lib/assets';
import { HOUR, type Clock } from '../../../lib/clock';
import type { Logger } from '../../../lib/logger';
import type { ReferenceData } from '../types';
import type { FeedName } from '../../../platform/config/feed-catalogue';
import { enabledFeeds } from '../../../platform/config/feed-sources';

export interface ScheduleOptions {
  settings: { dataDir: string; feedUrls: string[]; dataUpdateHours: number };
  clock: Clock;
  logger: Logger;
}

/** Also how soon a feed that failed is tried again. */
const CHECK_EVERY = HOUR / 2;

function dueFeeds(data: ReferenceData, { settings, clock }: ScheduleOptions): FeedName[] {
  const oldest = clock() - settings.dataUpdateHours * HOUR;
  const fresh = data
    .status()
    .filter(({ origin, updatedAt }) => origin === 'downloaded' && (updatedAt ?? 0) > oldest);
  return enabledFeeds(settings.feedUrls).filter((name) => !fresh.some((set) => set.name === name));
}

/** Runs in a child process, because parsing the ASN feed takes seconds and hundreds of megabytes. */
async function update(
  feeds: FeedName[],
  { settings, logger }: ScheduleOptions,
  signal: AbortSignal,
): Promise<void> {
  const command = [assetPath('cli.js'), 'data', 'update', ...feeds];
  const env = {
    ...process.env,
    RISKGATE_DATA: settings.dataDir,
    RISKGATE_FEED_URLS: settings.feedUrls.join(' '),
  };
  try {
    await promisify(execFile)(process.execPath, command, { env, signal });
    logger.info({ feeds }, 'updated the feeds');
  } catch (error) {
    const { stderr } = error as { stderr?: string };
    if (!signal.aborted) logger.warn({ reason: stderr }, 'some feeds could not be updated');
  }
}

/** Keeps each feed younger than `dataUpdateHours`, unless that is 0. Returns a function that stops it. */
export function scheduleFeedUpdates(data: ReferenceData, options: ScheduleOptions): () => void {
  const stop = new AbortController();
  let timer: NodeJS.Timeout | undefined;

  async function check(): Promise<void> {
    const feeds = dueFeeds(data, options);
    if (feeds.length > 0) await update(feeds, options, stop.signal);
    if (!stop.signal.aborted) timer = setTimeout(() => void check(), CHECK_EVERY).unref();
  }

  if (options.settings.dataUpdateHours > 0) void check();
  return () => {
    stop.abort();
    clearTimeout(timer);
  };
}
