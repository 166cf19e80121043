/** Times the upgrade of a format 1 store, made by putting stored events back into its tables. */
import { sql } from 'kysely';
import { join } from 'node:path';
import {
  parseStoredEvent,
  selectEvents,
} from '../../packages/server/src/decision/events/read-event';
import { packEntities, unpackEntities } from '../../packages/server/src/decision/history/entities';
import { createLogger } from '../../packages/server/src/lib/logger';
import { migrateTo } from '../../packages/server/src/platform/store/migrations/migrate';
import { withStore } from '../../packages/server/src/platform/store/open';
import type { Database } from '../../packages/server/src/platform/store/store';
import { rounded, type Figure } from './figures';
import { Installation } from './installation';

const FORMAT_1 = 2;
const PAGE = 1000;

async function copyAsFormat1(from: Database, to: Database): Promise<void> {
  await to.transaction().execute((tx) => migrateTo(tx, 'sqlite', FORMAT_1));
  await sql`pragma synchronous = off`.execute(to);
  for (let after = 0; ;) {
    const rows = await selectEvents(from)
      .where('seq', '>', after)
      .orderBy('seq')
      .limit(PAGE)
      .execute();
    if (rows.length === 0) return;
    const events = rows.map(parseStoredEvent).map((event) => {
      const entities = { ...unpackEntities(event.entities), domain: undefined };
      return {
        ...event,
        entities: packEntities(Object.values(entities)),
        detail: JSON.stringify(event.detail),
      };
    });
    const page = sql`from json_each(${JSON.stringify(events)})`;
    const columns =
      'id project at api scene stream decision score bot amount entities rules label labelled_at';
    const values = columns.split(' ').map((name) => `value ->> '${name}'`);
    await sql`insert into events select ${sql.raw(values.join())} ${page}`.execute(to);
    await sql`insert into event_details select value ->> 'id', value ->> 'detail' ${page}`.execute(
      to,
    );
    after = rows.at(-1)?.seq ?? Infinity;
  }
}

async function secondsToUpgrade(
  source: Installation,
  folder: string,
): Promise<[seconds: number, events: number]> {
  const events = await source.countEvents();
  const old = new Installation(join(folder, `format-1-${events}`));
  await source.withServices(({ store }) =>
    withStore(old, createLogger('warn'), (target) => copyAsFormat1(store.reader, target.bulk)),
  );
  const startedAt = performance.now();
  await old.withServices(async () => {});
  const seconds = (performance.now() - startedAt) / 1000;
  if ((await old.countEvents()) !== events) throw new Error('The upgrade lost events');
  return [seconds, events];
}

export async function measureUpgrade(
  small: Installation,
  large: Installation,
  folder: string,
): Promise<Figure[]> {
  const [short, few] = await secondsToUpgrade(small, folder);
  const [long, many] = await secondsToUpgrade(large, folder);
  return [
    { name: `Upgrade of a format 1 store of ${rounded(many)} events`, value: long, unit: 's' },
    {
      name: `Its time for each event, against a store of ${rounded(few)}`,
      value: long / many / (short / few),
      from: `${rounded(long)} and ${rounded(short)} s`,
      atMost: 1.2,
    },
  ];
}
