import type { Clock } from '../../../lib/clock';
import { messageOf } from '../../../lib/errors';
import { packOfLabels, type PackContent } from '../../../lib/data-pack';
import { packRanges, type Range } from '../../../lib/range-table';
import { FEEDS, type Feed, type FeedName } from '../../../platform/config/feed-catalogue';
import { describeUrl, download, type OnBytes } from './download';
import { readFeed, writeFeed } from './folder';
import { parseDomains, parseRanges } from './parse';

export interface UpdateOptions {
  dataDir: string;
  clock: Clock;
  urls: string[];
  /** Accepts a set that is much smaller than the last one. */
  force?: boolean;
  /** Called for each file of the feed in turn. */
  onBytes?: OnBytes;
}

/** Real lists change by a few percent between updates. */
const MIN_SHARE_OF_LAST = 0.75;
const IPV4_SPACE = 2n ** 32n;

async function downloadAll<T>(
  urls: string[],
  onBytes: OnBytes,
  parse: (text: string) => T[],
): Promise<T[]> {
  const files: T[][] = [];
  for (const url of urls) {
    try {
      files.push(parse(await download(url, onBytes)));
    } catch (error) {
      throw new Error(`${describeUrl(url)}: ${messageOf(error)}`, { cause: error });
    }
  }
  return files.flat();
}

function countIpv4(ranges: Range[]): number {
  return ranges
    .filter(({ last }) => last < IPV4_SPACE)
    .reduce((sum, { first, last }) => sum + Number(last - first) + 1, 0);
}

async function fetchContent(feed: Feed, options: UpdateOptions): Promise<PackContent> {
  const { format, maxAddresses = Infinity } = feed;
  const { urls, onBytes = () => undefined } = options;
  if (format === 'domains') return packOfLabels(await downloadAll(urls, onBytes, parseDomains));

  const ranges = await downloadAll(urls, onBytes, (text) => parseRanges(text, format));
  const addresses = countIpv4(ranges);
  if (addresses > maxAddresses) {
    throw new Error(`it covers ${addresses} IPv4 addresses, far too many to be this list`);
  }
  return packRanges(ranges);
}

/** Returns the number of entries. If anything is wrong it throws, and the stored set stays as it is. */
export async function updateFeed(name: FeedName, options: UpdateOptions): Promise<number> {
  const feed = FEEDS[name];
  const content = await fetchContent(feed, options);
  const last = await readFeed(options.dataDir, name).catch(() => undefined);
  const expected = Math.ceil(
    Math.max(feed.minEntries ?? 1, (last?.entries ?? 0) * MIN_SHARE_OF_LAST),
  );
  if (content.entries < expected && !options.force) {
    throw new Error(
      `it has ${content.entries} entries where at least ${expected} were expected. ` +
        'If that is right, run again with --force',
    );
  }
  await writeFeed(options.dataDir, name, { ...content, updatedAt: options.clock() });
  return content.entries;
}
