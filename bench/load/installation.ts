import { sql } from 'kysely';
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import type { CreatedKey } from '../../packages/server/src/platform/keys/keys';
import { readSettings } from '../../packages/server/src/platform/config/settings';
import { openServices, type Services } from '../../packages/server/src/entry/services/services';
import { assessBrowser } from '../../packages/server/src/signals/browser/assess';
import type { OrderInput } from '../../packages/server/src/checks/orders/schemas';
import { showProgress } from '../../packages/server/src/entry/cli/progress';
import { mintToken } from '../../packages/server/src/decision/tokens/tokens';
import { anyOrder, reseed, traitsOf, type Customer } from './customers';

const BATCH = 100;
const SIZE_QUERIES = {
  sqlite: 'select page_count * page_size as bytes from pragma_page_count, pragma_page_size',
  postgres: 'select pg_database_size(current_database()) as bytes',
};
export const PROJECT = 'bench';

export interface Filling {
  count: number;
  /** The orders are spread evenly over this many milliseconds, up to now. */
  span: number;
  fields?: Partial<OrderInput>;
}

/** A store, prepared from this process while the server under test runs in its own. */
export class Installation {
  readonly dataDir: string;
  /** All the settings. None comes from this process's environment, which may name a real store. */
  readonly env: NodeJS.ProcessEnv;

  constructor(dataDir: string, databaseUrl?: string) {
    this.dataDir = dataDir;
    this.env = {
      RISKGATE_DATA: dataDir,
      RISKGATE_PORT: '0',
      RISKGATE_MX_LOOKUP: 'off',
      RISKGATE_LOG_LEVEL: 'warn',
      RISKGATE_DATABASE_URL: databaseUrl,
      RISKGATE_SECRET: databaseUrl && 'for the benchmark alone',
    };
  }

  /** A copy to work on, so that this one stays as it is. Nothing may have this one open. */
  copyTo(dataDir: string): Installation {
    cpSync(this.dataDir, dataDir, { recursive: true });
    // Or the system would write the copy out in the middle of a measurement.
    execFileSync('sync');
    return new Installation(dataDir);
  }

  /** The store's size on disk, divided by its events. */
  async bytesPerEvent(): Promise<number> {
    const { rows } = await this.withServices(({ store }) =>
      sql.raw<{ bytes: number }>(SIZE_QUERIES[store.dialect]).execute(store.bulk),
    );
    return Number(rows[0]?.bytes) / (await this.countEvents());
  }

  createKey(): Promise<CreatedKey> {
    return this.withServices((context) => context.keys.create({ project: PROJECT }));
  }

  countEvents(): Promise<number> {
    return this.withServices(async (context) => {
      const counted = context.store.reader
        .selectFrom('events')
        .select(({ fn }) => fn.countAll().as('n'));
      return Number((await counted.executeTakeFirstOrThrow()).n);
    });
  }

  /** Every order is really decided, so the store holds what live traffic would have left. */
  async fill({ count, span, fields }: Filling): Promise<void> {
    const progress = showProgress('Storing', 'orders');
    const start = Date.now() - span;
    let stored = 0;
    const work = async (context: Services): Promise<void> => {
      for (; stored < count; stored += BATCH) {
        const orders = Array.from({ length: BATCH }, () => ({ ...anyOrder(), ...fields }));
        await context.orders.checkBatch({ project: PROJECT }, { flow_id: 'order_risk_v1', orders });
        progress.update(stored, count);
      }
    };
    await this.withServices(work, () => start + Math.floor((span * stored) / count));
    progress.clear();
    // Or after a kept store, the requests would repeat the very orders that filled it.
    reseed(await this.countEvents());
  }

  /** The tokens that these customers' browsers would have been given on a login page. */
  mintTokens(customers: Customer[]): Promise<string[]> {
    const grants = customers.map((customer) => {
      const traits = traitsOf(customer);
      const report = {
        ...assessBrowser(traits),
        ua: traits.ua,
        deviceId: customer.device,
        confidence: 1,
      };
      return { project: PROJECT, scene: 'login', ip: customer.ip, report };
    });
    return this.withServices((context) =>
      context.journal.run({
        needs: {},
        run: (ledger) => grants.map((grant) => mintToken(ledger, context.secrets, grant)),
      }),
    );
  }

  async withServices<Result>(
    work: (context: Services) => Promise<Result>,
    clock = Date.now,
  ): Promise<Result> {
    const context = await openServices(readSettings({}, this.env), { clock });
    return work(context).finally(() => context.close());
  }
}
