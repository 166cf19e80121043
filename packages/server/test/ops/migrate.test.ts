import { sql } from 'kysely';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import type { SettingsInput } from '../../src/platform/config/settings';
import { withStore } from '../../src/platform/store/open';
import { moveToPostgres } from '../../src/admin/backup/to-postgres';
import { runCommand } from '../support/command';
import { startHarness, temporaryDirectory } from '../support/harness';
import { describeWithServices, folderForTest, harnessForTest, newStore } from '../support/stores';
import { contentsAt, expectToCarryOn, fillEveryTable, silent, transferWith } from './installation';

describeWithServices('riskgate migrate', () => {
  let dataDir: string;
  let filled: Awaited<ReturnType<typeof fillEveryTable>>;

  beforeAll(async () => {
    dataDir = temporaryDirectory();
    const harness = await startHarness({ dataDir });
    filled = await fillEveryTable(harness).finally(harness.close);
  });
  afterAll(() => rmSync(dataDir, { recursive: true }));

  const emptyDatabase = async () => (await newStore('postgres')).databaseUrl!;
  const migrate = (databaseUrl: string, given: SettingsInput = {}) =>
    moveToPostgres(transferWith({ dataDir, databaseUrl, ...given }));

  it('moves every row, and the installation carries on', async () => {
    const databaseUrl = await emptyDatabase();
    const { code, stdout } = await runCommand(dataDir, ['migrate', '--database-url', databaseUrl]);
    const secret = readFileSync(join(dataDir, 'secret'), 'utf8').trim();
    expect([code, stdout]).toEqual([
      0,
      expect.stringContaining(`${filled.contents.events!.length} events`),
    ]);
    expect(stdout).not.toContain(secret);
    expect(await contentsAt({ dataDir, databaseUrl })).toEqual(filled.contents);
    expect(await contentsAt({ dataDir })).toEqual(filled.contents);
    await expectToCarryOn(await harnessForTest({ databaseUrl, secret }), filled.client);
  });

  it('refuses a database that holds a store', async () => {
    const settings = await newStore('postgres');
    const { context } = await harnessForTest(settings);
    const before = await contentsAt(context.settings);
    await expect(migrate(settings.databaseUrl!)).rejects.toThrow('already holds a riskgate store');
    expect(await contentsAt(context.settings)).toEqual(before);
  });

  it('leaves the database empty when it fails halfway', async () => {
    const [broken, databaseUrl] = [folderForTest(), await emptyDatabase()];
    cpSync(dataDir, broken, { recursive: true });
    // SQLite takes text in a number's column, and PostgreSQL does not.
    await withStore({ dataDir: broken }, silent, ({ db }) =>
      sql`update users set created_at = 'x'`.execute(db),
    );
    await expect(migrate(databaseUrl, { dataDir: broken })).rejects.toThrow('bigint');
    expect(await contentsAt({ dataDir, databaseUrl })).toEqual({});
  });

  it('refuses while a server runs, under another secret, and where there is no store', async () => {
    const [running, databaseUrl] = [await harnessForTest(), await emptyDatabase()];
    const otherSecret = { secret: 'a secret made for the occasion' };
    await expect(migrate(databaseUrl, { dataDir: running.dataDir })).rejects.toThrow(
      'Stop the server first',
    );
    await expect(migrate(databaseUrl, otherSecret)).rejects.toThrow('another secret');
    await expect(migrate(databaseUrl, { dataDir: folderForTest() })).rejects.toThrow(
      'no riskgate store',
    );
    expect(await contentsAt({ dataDir, databaseUrl })).toEqual({});
    expect((await (await running.client()).order()).status).toBe(200);
  });
});
