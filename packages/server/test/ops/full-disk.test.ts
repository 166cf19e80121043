import { sql } from 'kysely';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderForTest, harnessForTest } from '../support/stores';
import { expectOutage, expectService } from './outage';
import { serveInProcess } from './server-process';

describe('a full disk under SQLite', () => {
  it.runIf(process.platform === 'linux')(
    'gives 503 until there is room, though the log is on it too',
    async () => {
      const dataDir = folderForTest();
      const logToFile = ['sh', '-c', 'exec "$@" 2>"$0"', join(dataDir, 'log')];
      const { pid, url, client } = await serveInProcess({ dataDir }, logToFile);
      // The system then refuses each of the server's writes to a file, with no need to be root.
      const limitFiles = (size: string) =>
        execFileSync('prlimit', [`--pid=${pid}`, `--fsize=${size}:`]);
      await client.order({ order_id: 'before' });

      limitFiles('0');
      await expectOutage(url, client);
      expect((await client.order({ order_id: 'during' })).status).toBe(503);
      limitFiles('unlimited');
      await expectService(url, client);
      expect((await client.signed('/v1/order/result/before')).status).toBe(200);
      expect((await client.signed('/v1/order/result/during')).status).toBe(404);
    },
  );

  it('stores exactly the orders that were answered while it filled', async () => {
    const harness = await harnessForTest();
    const client = await harness.client();
    const { db } = harness.context.store;
    const { rows } = await sql<{ page_count: number }>`pragma page_count`.execute(db);
    await sql`pragma max_page_count = ${sql.lit(rows[0]!.page_count + 4)}`.execute(db);

    const codes: number[] = [];
    for (let round = 0; round < 20; round += 1) {
      const replies = await Promise.all([1, 2, 3, 4].map(() => client.order()));
      codes.push(...replies.map(({ body }) => body.code));
    }
    expect(new Set(codes)).toEqual(new Set([0, 50301]));
    const stored = await db.selectFrom('events').select('id').execute();
    expect(stored).toHaveLength(codes.filter((code) => code === 0).length);
  });
});
