import { sql } from 'kysely';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { SCHEMA_VERSION } from '../../src/platform/store/migrations/migrate';
import { clientFor, startHarness, type Reply } from '../support/harness';
import { describeOnBothStores, folderForTest, harnessForTest, newStore } from '../support/stores';
import { contentsAt, contentsOf } from './installation';
import { serveInProcess } from './server-process';

const CALLERS = 16;
const ANSWERS_BEFORE_KILL = 120;

describeOnBothStores('a server', (dialect) => {
  it('loses no answered decision, list change or label to kill -9', async () => {
    const settings = { ...(await newStore(dialect)), dataDir: folderForTest() };
    const { client, kill } = await serveInProcess(settings);
    const answered = { orders: [], labels: [], listed: [], unlisted: [] } as Record<
      string,
      string[]
    >;
    let answers = 0;

    /** Kills at the very moment of an answer, when the other callers are in mid-request. */
    async function note(kind: string, id: string, request: Promise<Reply>) {
      if ((await request).body.code !== 0) return;
      answered[kind]!.push(id);
      if ((answers += 1) === ANSWERS_BEFORE_KILL) void kill('SIGKILL');
    }
    async function keepCalling(caller: number) {
      for (let round = 0; ; round += 1) {
        const id = `${caller}-${round}`;
        const entry = { list: 'black', type: 'buyer', value: id };
        await note('orders', id, client.order({ order_id: id }));
        await note(
          'labels',
          id,
          client.signed('/v1/order/feedback', { order_id: id, label: 'fraud' }),
        );
        await note('listed', id, client.signed('/v1/list/add', entry));
        await client.signed('/v1/list/add', { ...entry, list: 'grey' });
        await note('unlisted', id, client.signed('/v1/list/remove', { ...entry, list: 'grey' }));
      }
    }
    await Promise.allSettled(Array.from({ length: CALLERS }, (_, caller) => keepCalling(caller)));
    expect(answers).toBeGreaterThanOrEqual(ANSWERS_BEFORE_KILL);

    const restarted = await harnessForTest(settings, { clock: Date.now });
    const again = clientFor(restarted.url, client);
    const resultOf = async (id) => (await again.signed(`/v1/order/result/${id}`)).data;
    const listsOf = async (value) =>
      (await again.signed('/v1/list/check', { type: 'buyer', value })).data.lists;
    for (const id of answered.orders!) expect(await resultOf(id)).toMatchObject({ order_id: id });
    for (const id of answered.labels!) expect((await resultOf(id)).label).toBe('fraud');
    for (const id of answered.listed!) expect(await listsOf(id)).toContain('black');
    for (const id of answered.unlisted!) expect(await listsOf(id)).not.toContain('grey');

    const { events, event_details } = await contentsOf(restarted.context.store);
    expect(event_details).toHaveLength(events!.length);
  });

  it('refuses a store from a newer version, and leaves it untouched', async () => {
    const settings = { ...(await newStore(dialect)), dataDir: folderForTest() };
    const harness = await startHarness(settings);
    await (await harness.client()).order();
    await sql`insert into schema_migrations values (${SCHEMA_VERSION + 1}, 0)`.execute(
      harness.context.store.db,
    );
    await harness.close();

    const snapshot = async () =>
      dialect === 'sqlite'
        ? readFileSync(join(settings.dataDir, 'riskgate.db'), 'hex')
        : contentsAt(settings);
    const before = await snapshot();
    await expect(startHarness(settings)).rejects.toThrow('newer version of riskgate');
    expect(await snapshot()).toEqual(before);
  });
});
