import { sql } from 'kysely';
import { describe, expect, it, onTestFinished } from 'vitest';
import { scheduleSweeps } from '../../src/admin/privacy/sweep-schedule';
import { addNote, readNotes } from '../../src/admin/search/notes';
import { readEvent } from '../../src/decision/events/read-event';
import { sweep } from '../../src/admin/privacy/sweep';
import { DAY, HOUR, MINUTE } from '../../src/lib/clock';
import { executeIn } from '../../src/platform/store/maintenance';
import { dropPartition, listPartitions } from '../../src/platform/store/postgres/partitions';
import { runCommand } from '../support/command';
import { call, CHROME, START, type Harness } from '../support/harness';
import {
  describeOnBothStores,
  describeWithServices,
  harnessForTest,
  newStore,
} from '../support/stores';
import { bytesIn, contentsOf, fillEveryTable, placeOrders } from './installation';

/** What the operator set up, which no sweep touches. Every other table must empty with time. */
const CONFIGURATION = [
  'api_keys',
  'flows',
  'list_entries',
  'meta',
  'models',
  'projects',
  'users',
  'webhooks',
];

async function countEvents({ context }: Harness) {
  const query = context.store.reader
    .selectFrom('events')
    .select(({ fn }) => fn.countAll().as('count'));
  return Number((await query.executeTakeFirstOrThrow()).count);
}

describeOnBothStores('retention', (dialect) => {
  const start = async (retentionDays: number) =>
    harnessForTest({ ...(await newStore(dialect)), retentionDays });

  it('leaves nothing but the configuration once its time has passed', async () => {
    const harness = await start(90);
    const { contents } = await fillEveryTable(harness);
    harness.time.now += 400 * DAY;
    expect((await sweep(harness.context)).events).toBe(contents.events!.length);

    const left = Object.entries(await contentsOf(harness.context.store)).filter(
      ([name, rows]) => rows.length > 0 && name !== 'lanes',
    );
    expect(Object.fromEntries(left)).toEqual(
      Object.fromEntries(CONFIGURATION.map((name) => [name, contents[name]])),
    );
    expect(bytesIn(harness.dataDir)).not.toMatch(/order-of-1-id|bulk-\d|phoned customer/);
  });

  it('counts from the time of recording, and spares what is younger', async () => {
    const harness = await start(30);
    const client = await harness.client();
    const entry = { list: 'black', type: 'buyer' };
    await client.order({ order_id: 'old' });
    await client.signed('/v1/list/add', {
      ...entry,
      value: 'expired',
      expires_at: (START + DAY) / 1000,
    });
    await client.signed('/v1/list/add', {
      ...entry,
      value: 'in force',
      expires_at: (START + 40 * DAY) / 1000,
    });
    harness.time.now += 2 * HOUR;
    await client.order({ order_id: 'young' });
    await client.order({ order_id: 'imported', created_at: '2020-01-01T00:00:00Z' });

    harness.time.now = START + 30 * DAY + HOUR;
    await sweep(harness.context);
    const statusOf = async (id) => (await client.signed(`/v1/order/result/${id}`)).status;
    expect(await Promise.all(['old', 'young', 'imported'].map(statusOf))).toEqual([404, 200, 200]);
    expect((await contentsOf(harness.context.store)).list_entries).toMatchObject([
      { mask: 'in force' },
    ]);
  });

  it('deletes details sooner than events, and the rules still count those events', async () => {
    const harness = await harnessForTest({
      ...(await newStore(dialect)),
      retentionDays: 24,
      detailDays: 1,
    });
    const client = await harness.client();
    await client.order({ order_id: 'old', buyer_id: 'B', buyer_phone: '14401234567890' });
    await client.signed('/v1/order/feedback', { order_id: 'old', label: 'fraud' });
    harness.time.now += 6 * DAY;
    await sweep(harness.context);

    expect((await contentsOf(harness.context.store)).event_details).toEqual([]);
    const stored = await client.signed('/v1/order/result/old');
    expect(stored.data).toMatchObject({ order_id: 'old', decision: 'PASS', label: 'fraud' });
    expect((await client.order({ buyer_id: 'B' })).data.hit_rules).toContainEqual(
      expect.objectContaining({ rule_id: 'R022' }),
    );
  });

  it("takes a regular's expired orders out of their summary", async () => {
    const harness = await start(30);
    const client = await harness.client();
    const pastOrders = async () => {
      const { event_id } = (await client.order({ buyer_id: 'B' })).data;
      return (await readEvent(harness.context.store.reader, client.project, event_id)).detail.facts
        .account?.past_orders;
    };
    for (let count = 0; count < 40; count += 1) await pastOrders();
    harness.time.now += 20 * DAY;
    expect(await pastOrders()).toBe(40);
    harness.time.now += 20 * DAY;
    await sweep(harness.context);
    expect(await pastOrders()).toBe(1);
  });

  it('makes the instances drop what they hold seldom, and no summary outstay its tenth', async () => {
    const harness = await start(30);
    const { context, time } = harness;
    const { project } = await harness.client();
    const steps = [0, 1, 2, 3];
    const first = time.now;
    for (const step of steps) {
      time.now = first + step * 10 * MINUTE;
      const orders = Array.from({ length: 25 }, (_, index) => ({
        order_id: `o${step}-${index}`,
        buyer_id: `B${step}`,
        amount: 10,
      }));
      await context.orders.checkBatch({ project }, { flow_id: 'order_risk_v1', orders });
    }
    const { db } = context.store;
    for (const step of steps) {
      time.now = first + 33 * DAY + step * 10 * MINUTE + 1;
      await sweep(context);
      const summaries = await db.selectFrom('summaries').selectAll().execute();
      expect(summaries.filter(({ oldest }) => oldest).length).toBeLessThan(steps.length - step);
    }
    const lane = await db.selectFrom('lanes').selectAll().executeTakeFirstOrThrow();
    expect(lane.summary_epoch).toBeLessThanOrEqual(2);
  });

  it('is the store’s, so a process that names none follows the one that did', async () => {
    const settings = await newStore(dialect);
    const server = await harnessForTest({ ...settings, retentionDays: 0 });
    const library = await harnessForTest({ ...settings, dataDir: server.dataDir });
    await (await server.client()).order();
    await addNote(library.context, 'u123456789012', 'admin', { text: 'Rang twice' });
    library.time.now += 400 * DAY;
    await sweep(library.context);
    expect(await countEvents(server)).toBe(1);
    expect(await readNotes(library.context, 'u123456789012')).toHaveLength(1);

    await harnessForTest({ ...settings, dataDir: server.dataDir, retentionDays: 30 });
    await sweep(library.context);
    expect(await countEvents(server)).toBe(0);
    expect(await readNotes(server.context, 'u123456789012')).toEqual([]);
  });

  it('keeps events for good at 0, yet deletes unused tokens', async () => {
    const harness = await start(0);
    const client = await harness.client();
    await Promise.all([client.order(), client.token('login')]);
    harness.time.now += 4000 * DAY;
    expect(await sweep(harness.context)).toEqual({ events: 0, other: 1 });
  });

  it('lets decisions through while it works, and stops when told', async () => {
    const harness = await start(1);
    const client = await harness.client();
    await placeOrders(client, 1000);
    harness.time.now += 2 * DAY;
    const stop = new AbortController();
    const sweeping = sweep(harness.context, stop.signal);
    expect((await client.order()).data.decision).toBe('PASS');
    await expect
      .poll(() => countEvents(harness), { interval: 1, timeout: 20_000 })
      .toBeLessThan(1000);
    stop.abort();
    const { events } = await sweeping;
    expect(events).toBeGreaterThan(0);
    // PostgreSQL drops the whole partition at once.
    expect(events < 1000).toBe(dialect === 'sqlite');
    expect(await countEvents(harness)).toBe(1001 - events);
  });
});

describeWithServices('sweeps on two instances', () => {
  it('share the work', async () => {
    const settings = { ...(await newStore('postgres')), retentionDays: 1 };
    const both = [await harnessForTest(settings), await harnessForTest(settings)];
    await placeOrders(await both[0]!.client(), 400);
    for (const { time } of both) time.now += 2 * DAY;
    const [one, two] = await Promise.all(both.map(({ context }) => sweep(context)));
    expect([one!.events + two!.events, await countEvents(both[0]!)]).toEqual([400, 0]);
  });

  it('go on when one drops the partition that the other is about to count', async () => {
    const settings = { ...(await newStore('postgres')), retentionDays: 1 };
    const [one, two] = [await harnessForTest(settings), await harnessForTest(settings)];
    await placeOrders(await one.client(), 10);
    two.time.now += 2 * DAY;
    const { db } = one.context.store;
    const [sweeping] = await db.transaction().execute(async (tx) => {
      const execute = executeIn(tx);
      for (const partition of await listPartitions(execute)) {
        await dropPartition(execute, partition);
      }
      const started = sweep(two.context);
      const waitingForThis = `select 1 from pg_locks
        where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))`;
      await expect.poll(() => execute(waitingForThis)).not.toEqual([]);
      return [started];
    });
    expect((await sweeping).events).toBe(0);
  });
});

describe('sweeps', () => {
  it('come round by themselves, also after one has failed', async () => {
    const harness = await harnessForTest({ retentionDays: 1 });
    const { context } = harness;
    await (await harness.client()).order();
    harness.time.now += 2 * DAY;
    await sql`pragma query_only = on`.execute(context.store.db);
    onTestFinished(scheduleSweeps(context, { first: 0, between: 20 }));
    await expect.poll(() => harness.logs.join()).toContain('could not delete old data');
    await sql`pragma query_only = off`.execute(context.store.db);
    await expect.poll(() => countEvents(harness)).toBe(0);
  });

  it('keep a year unless told, and what strangers sent without a key for a day', async () => {
    const harness = await harnessForTest();
    await (await harness.client()).order();
    const body = new URLSearchParams({ ua: CHROME });
    await call(`${harness.url}/api/browser-fingerprint`, { method: 'POST', body });
    const left = [];
    for (const days of [0.9, 1.1, 366]) {
      harness.time.now = START + days * DAY;
      await sweep(harness.context);
      left.push(await countEvents(harness));
    }
    expect(left).toEqual([2, 1, 0]);
  });

  it('run on command, by the store’s period or by one that is named', async () => {
    const harness = await harnessForTest({ retentionDays: 0 });
    await (await harness.client()).order();
    const run = (...flags: string[]) => runCommand(harness.dataDir, ['privacy', 'sweep', ...flags]);
    expect(JSON.parse((await run('--json')).stdout).events).toBe(0);
    expect(JSON.parse((await run('--retention-days', '7', '--json')).stdout).events).toBe(1);
  });
});
