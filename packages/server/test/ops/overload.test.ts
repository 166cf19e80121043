import { join } from 'node:path';
import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { connect } from '../../src/platform/store/sqlite/driver';
import type { Settings } from '../../src/platform/config/settings';
import { riskgateOver } from '../../src/entry/library/riskgate';
import { CHROME } from '../support/harness';
import { describeOnBothStores, harnessForSuite } from '../support/stores';
import { expectService } from './outage';

const FLOOD = 3000;

/** Holds the store as another program's long transaction would. Gives the way to let go. */
async function lockStore({ dataDir, databaseUrl }: Settings) {
  if (databaseUrl === undefined) {
    const other = connect(join(dataDir, 'riskgate.db'));
    other.exec('begin immediate');
    return () => other.close();
  }
  const other = new pg.Client(databaseUrl);
  await other.connect();
  await other.query('begin; lock table events, list_entries');
  return () => other.end();
}

describeOnBothStores('overload', (dialect) => {
  const harness = harnessForSuite(dialect);

  it('is shed once the queue is full, and what was shed is not stored', async () => {
    const client = await harness.client();
    const { store, journal } = harness.context;
    const library = await riskgateOver(harness.context, client.project);
    let catchUp!: () => void;
    const slow = new Promise<void>((resolve) => (catchUp = resolve));
    onTestFinished(catchUp);
    const { transact, concurrency } = store.journalBackend;
    const batches = vi
      .spyOn(store.journalBackend, 'transact')
      .mockImplementation((...batch) => slow.then(() => transact(...batch)));

    const decide = () =>
      library.browserFingerprint({ ua: CHROME }).then(
        () => 'stored',
        ({ kind }) => kind,
      );
    const calls: Promise<string>[] = [];
    while (calls.length < concurrency) {
      calls.push(decide());
      await expect.poll(() => batches.mock.calls.length).toBe(calls.length);
    }
    calls.push(...Array.from({ length: FLOOD }, decide));
    expect(await calls.at(-1)).toBe('unavailable');
    const { status, body, headers } = await client.order();
    expect([status, body.code, headers.get('retry-after')]).toEqual([503, 50301, '1']);
    expect(journal.backlog).toBeLessThan(FLOOD);

    catchUp();
    const outcomes = await Promise.all(calls);
    expect(new Set(outcomes)).toEqual(new Set(['stored', 'unavailable']));
    const stored = await store.reader
      .selectFrom('events')
      .select('id')
      .where('project', '=', client.project)
      .execute();
    expect(stored).toHaveLength(outcomes.filter((outcome) => outcome === 'stored').length);
    await expectService(harness.url, client);
  });

  it('behind a locked store is refused while the lock is still held', async () => {
    const client = await harness.client();
    const unlock = await lockStore(harness.context.settings);
    const requests = Array.from({ length: 40 }, (_, value) => [
      client.order(),
      client.signed('/v1/list/add', { list: 'black', type: 'buyer', value }),
    ]);
    const replies = await Promise.all(requests.flat()).finally(unlock);
    expect(new Set(replies.map(({ body }) => body.code))).toEqual(new Set([50301]));
    await expectService(harness.url, client);
  });
});
