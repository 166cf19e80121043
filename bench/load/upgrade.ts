/** Times the upgrade of a format 2 store, made by putting stored events back into its tables. */
import { sql } from 'kysely';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLogger } from '../../packages/server/src/lib/logger';
import { migrateTo } from '../../packages/server/src/platform/store/migrations/migrate';
import { withStore } from '../../packages/server/src/platform/store/open';
import type { Database } from '../../packages/server/src/platform/store/store';
import { pace } from './client';
import { median, percentile, rounded, type Figure } from './figures';
import { Installation } from './installation';
import { Requests } from './requests';
import { STEADY_RATE } from './scale';
import { startRiskgate } from './servers';

const FORMAT_2 = 3;
const TABLES = [
  'projects',
  'api_keys',
  'flows',
  'events',
  'event_details',
  'event_changes',
  'links',
];
const SECONDS = 10;

async function copyAsFormat2(file: string, to: Database): Promise<void> {
  await to.transaction().execute((tx) => migrateTo(tx, 'sqlite', FORMAT_2));
  await sql`pragma journal_mode = off`.execute(to);
  await sql`attach ${file} as source`.execute(to);
  for (const { name, columns } of await to.introspection.getTables()) {
    if (!TABLES.includes(name)) continue;
    const names = columns.map((column) => column.name).join();
    await sql.raw(`insert into main.${name} select ${names} from source.${name}`).execute(to);
  }
  await sql`update main.lanes set head = (select max(head) from source.lanes) where lane = 0`.execute(
    to,
  );
}

export async function measureUpgrade(source: Installation, folder: string): Promise<Figure[]> {
  const events = await source.countEvents();
  const old = new Installation(join(folder, 'format-2'));
  const requests = new Requests(old, await source.createKey());
  await withStore(old, createLogger('warn'), ({ bulk }) =>
    copyAsFormat2(join(source.dataDir, 'riskgate.db'), bulk),
  );
  copyFileSync(join(source.dataDir, 'secret'), join(old.dataDir, 'secret'));

  const server = await startRiskgate(old);
  try {
    const [first = NaN] = await pace(server.port, requests.orders(1), 1);
    const later = await pace(server.port, requests.orders(STEADY_RATE * SECONDS), STEADY_RATE);
    return [
      {
        name: `From the start of a format 2 store of ${rounded(events)} events to its first decision`,
        value: (server.readyMs + first) / 1000,
        unit: 's',
        atMost: 60,
      },
      {
        name: `Order check at ${STEADY_RATE} a second just after that: p99`,
        value: percentile(later, 0.99),
        unit: 'ms',
        from: `median ${rounded(median(later))} ms`,
      },
    ];
  } finally {
    await server.stop();
  }
}
