import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { backUp } from '../../src/admin/backup/back-up';
import { restore } from '../../src/admin/backup/restore';
import { openSecrets } from '../../src/platform/config/secret';
import { feedPath, writeFeed } from '../../src/signals/datasets/feeds/folder';
import { packOfLabels } from '../../src/lib/data-pack';
import { migrateTo } from '../../src/platform/store/migrations/migrate';
import { withStore } from '../../src/platform/store/open';
import { runCommand } from '../support/command';
import { clientFor, temporaryDirectory } from '../support/harness';
import {
  describeOnBothStores,
  environmentOf,
  folderForTest,
  harnessForSuite,
  harnessForTest,
  newStore,
  SECRET,
} from '../support/stores';
import { contentsAt, expectToCarryOn, fillEveryTable, silent, transferWith } from './installation';

describeOnBothStores('riskgate backup and restore', (dialect) => {
  const harness = harnessForSuite(dialect);

  /** Gives the settings of a new installation, restored from a backup of the live one. */
  async function backUpAndRestore(whileBackingUp?: (isDone: () => boolean) => Promise<void>) {
    const folder = join(folderForTest(), '备份 1');
    const env = environmentOf(harness.context.settings);
    let isDone = false;
    const backup = runCommand(harness.dataDir, ['backup', folder], '', env).finally(
      () => (isDone = true),
    );
    await whileBackingUp?.(() => isDone);
    expect(await backup).toMatchObject({ code: 0 });
    for (const name of ['.', 'secret', 'riskgate.db']) {
      expect(statSync(join(folder, name)).mode & 0o077, name).toBe(0);
    }

    // Nothing but the backup is given: not even the secret.
    const [dataDir, { databaseUrl }] = [folderForTest(), await newStore(dialect)];
    const restored = await runCommand(
      dataDir,
      ['restore', folder],
      '',
      environmentOf({ dataDir, databaseUrl }),
    );
    expect(restored).toMatchObject({ code: 0 });
    const secret = databaseUrl && readFileSync(join(dataDir, 'secret'), 'utf8').trim();
    return { dataDir, databaseUrl, secret };
  }

  it('bring back every row, the secret and the feeds', async () => {
    const { client, contents } = await fillEveryTable(harness);
    const feed = { ...packOfLabels(['throwaway.example']), updatedAt: 1 };
    await writeFeed(harness.dataDir, 'disposable-email', feed);

    // A backup has one lane. PostgreSQL's summaries of several are counted again from the log.
    const summaries = contents.summaries!.filter(
      ({ positions }) => dialect === 'sqlite' || JSON.parse(positions).length === 1,
    );
    const settings = await backUpAndRestore();
    expect(await contentsAt(settings)).toEqual({ ...contents, summaries });
    const [saved, original] = [settings, harness].map(({ dataDir }) =>
      readFileSync(feedPath(dataDir, 'disposable-email')),
    );
    expect(saved).toEqual(original);
    await expectToCarryOn(await harnessForTest(settings), client);
  });

  it('take one moment of a busy server, which goes on answering', async () => {
    const client = await harness.client();
    await client.order({ order_id: 'before' });
    const settings = await backUpAndRestore(async (isDone) => {
      while (!isDone()) expect((await client.order()).status).toBe(200);
    });

    const { events, event_details, event_changes, links } = await contentsAt(settings);
    const seqs = new Set(events!.map(({ seq }) => seq));
    expect(new Set(event_details!.map(({ seq }) => seq))).toEqual(seqs);
    for (const { seq } of event_changes!) seqs.add(seq);
    expect(new Set(links!.map(({ seq }) => seq))).toEqual(seqs);
    const restored = await harnessForTest(settings);
    const sameKey = clientFor(restored.url, client, () => restored.time.now);
    expect((await sameKey.signed('/v1/order/result/before')).status).toBe(200);
  });

  it('leave an older schema as it is, for the next start to upgrade', async () => {
    const old = transferWith({ ...(await newStore(dialect)), dataDir: folderForTest() });
    await withStore(old.settings, silent, async (store) => {
      await store.bulk.transaction().execute((tx) => migrateTo(tx, dialect, 1));
      await openSecrets(old.settings, store);
    });
    const [before, folder] = [await contentsAt(old.settings), folderForTest()];
    await backUp(old, folder);
    expect(await contentsAt(old.settings)).toEqual(before);

    const fresh = transferWith({ ...(await newStore(dialect)), dataDir: folderForTest() });
    await restore(fresh, folder);
    expect(await contentsAt(fresh.settings)).toEqual(before);
    await harnessForTest(fresh.settings);
    expect(await contentsAt(fresh.settings)).toEqual(
      expect.objectContaining({ ...before, meta: expect.arrayContaining(before.meta!), users: [] }),
    );
  });
});

describe('a backup', () => {
  const harness = harnessForSuite('sqlite');
  const backup = temporaryDirectory();
  beforeAll(() => backUp(transferWith({ dataDir: harness.dataDir }), backup));
  afterAll(() => rmSync(backup, { recursive: true }));

  it('is not made over another, under the wrong secret, or of nothing', async () => {
    const { dataDir } = harness;
    const folder = join(folderForTest(), 'new');
    await expect(backUp(transferWith({ dataDir }), backup)).rejects.toThrow('is not empty');
    await expect(backUp(transferWith({ dataDir, secret: SECRET }), folder)).rejects.toThrow(
      'another secret',
    );
    await expect(backUp(transferWith({ dataDir: folder }), folder)).rejects.toThrow(
      'no riskgate store',
    );
    expect(existsSync(folder)).toBe(false);
  });

  it('is not restored over a store, or under another secret', async () => {
    await expect(restore(transferWith({ dataDir: harness.dataDir }), backup)).rejects.toThrow(
      'already holds a store',
    );
    const other = transferWith({ dataDir: folderForTest(), secret: SECRET });
    await expect(restore(other, backup)).rejects.toThrow('RISKGATE_SECRET is not the secret');
  });

  const rewrite = (from: RegExp, to: string) => (file: string) =>
    writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));

  it.each([
    [
      'cut short',
      'riskgate.db',
      (file) => truncateSync(file, 8192),
      'riskgate.db is missing or altered',
    ],
    ['without its secret', 'secret', rmSync, 'secret is missing or altered'],
    ['unfinished', 'backup.json', rmSync, 'is not a finished backup'],
    [
      'from a newer version',
      'backup.json',
      rewrite(/"schema": \d+/, '"schema": 99'),
      'newer version',
    ],
    [
      'naming a file outside',
      'backup.json',
      rewrite(/"files": \{/, '$&"../x": "",'),
      'backup.json is missing or altered',
    ],
  ])('is refused when %s', async (_, name, damage, cause) => {
    const [copy, dataDir] = [folderForTest(), folderForTest()];
    cpSync(backup, copy, { recursive: true });
    damage(join(copy, name));
    await expect(restore(transferWith({ dataDir }), copy)).rejects.toThrow(cause);
    expect(readdirSync(dataDir)).toEqual([]);
  });
});
