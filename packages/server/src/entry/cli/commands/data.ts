import { Argument, Command } from 'commander';
import { readSettings } from '../../../platform/config/settings';
import { FEED_NAMES, type FeedName } from '../../../platform/config/feed-catalogue';
import { enabledFeeds, urlsOf } from '../../../platform/config/feed-sources';
import { updateFeed } from '../../../signals/datasets/feeds/update';
import { openReferenceData } from '../../../signals/datasets/reference-data';
import type { DataSetStatus } from '../../../signals/datasets/types';
import { DAY, HOUR } from '../../../lib/clock';
import { messageOf } from '../../../lib/errors';
import { createLogger } from '../../../lib/logger';
import { dataOption, jsonOption, listOption, settingsFrom, type DataFlags } from '../options';
import { showProgress } from '../progress';
import { printTable } from '../table';

interface UpdateFlags extends DataFlags {
  feedUrls?: string[];
  force?: boolean;
}

const kilobytes = (bytes: number): number => Math.ceil(bytes / 1024);

/** One feed that fails does not hold back the others. */
async function update(named: FeedName[], flags: UpdateFlags): Promise<void> {
  const { dataDir, feedUrls } = readSettings({ dataDir: flags.data, feedUrls: flags.feedUrls });
  for (const name of named.length > 0 ? named : enabledFeeds(feedUrls)) {
    const progress = showProgress(name, 'kB');
    try {
      const urls = urlsOf(name, feedUrls);
      if (urls.length === 0) throw new Error('it is switched off in RISKGATE_FEED_URLS');
      const entries = await updateFeed(name, {
        dataDir,
        urls,
        clock: Date.now,
        force: flags.force,
        onBytes: (bytes, total) => progress.update(kilobytes(bytes), total && kilobytes(total)),
      }).finally(progress.clear);
      console.log(`${name}: updated, ${entries} entries`);
    } catch (error) {
      console.error(`${name}: left as it was. ${messageOf(error)}.`);
      process.exitCode = 1;
    }
  }
}

function describeAge({ origin, updatedAt }: DataSetStatus): string {
  if (updatedAt === null) return origin === 'absent' ? '-' : 'undated';
  const age = Math.max(0, Date.now() - updatedAt);
  return age < 2 * DAY ? `${Math.floor(age / HOUR)} h` : `${Math.floor(age / DAY)} days`;
}

async function status(flags: DataFlags & { json?: boolean }): Promise<void> {
  const { dataDir, logLevel } = settingsFrom(flags);
  const data = await openReferenceData({ dataDir, logger: createLogger(logLevel) });
  const sets = data.status();
  data.close();
  if (flags.json) {
    const dated = sets.map(({ updatedAt, ...set }) => ({
      ...set,
      updated_at: updatedAt === null ? null : new Date(updatedAt).toISOString(),
    }));
    return console.log(JSON.stringify(dated));
  }
  printTable(
    ['set', 'origin', 'age', 'entries', 'licence'],
    sets.map((set) => [set.name, set.origin, describeAge(set), set.entries, set.licence]),
  );
  if (sets.some(({ name, origin }) => ['asn', 'country'].includes(name) && origin === 'bundled')) {
    console.error(
      '\nThe publisher of the bundled asn and country sets says that they hold errors, and has ' +
        'stopped updating them.\nFor its corrected data, run: riskgate data update asn country',
    );
  }
}

export function dataCommand(): Command {
  const data = new Command('data').description('update and inspect the IP and email data');
  data
    .command('update')
    .description('download current public feeds; a running server picks them up')
    .addArgument(new Argument('[feeds...]', 'only these feeds').choices(FEED_NAMES))
    .addOption(dataOption())
    .addOption(listOption('--feed-urls <feed=url>', "a feed's address, such as a mirror, or off"))
    .option('--force', 'accept a feed that is much smaller than expected')
    .action(update);
  data
    .command('status')
    .description("show each data set's age and licence")
    .addOption(dataOption())
    .addOption(jsonOption())
    .action(status);
  return data;
}
