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
import { sweep } from '../../packages/server/src/admin/privacy/sweep';
import type { OrderResult } from '../../packages/server/src/checks/orders/answers';
import { reportOutcome } from '../../packages/server/src/checks/outcomes/outcome';
import { giveVerdict } from '../../packages/server/src/checks/verdict/verdict';
import { DAY } from '../../packages/server/src/lib/clock';
import { anyCustomer, anyOrder, traitsOf, type Customer } from './customers';
import { BENCH_FLOWS } from './flows';

const BATCH = 100;
const SIZE_QUERIES = {
  sqlite: 'select page_count * page_size as bytes from pragma_page_count, pragma_page_size',
  postgres: 'select pg_database_size(current_database()) as bytes',
};
export const PROJECT = 'bench';

export const SHOP_ORIGIN = 'https://shop.example';

/** A million orders take 300 days, in which each regular orders three times a day. */
const ORDER_GAP = (300 * DAY) / 1_000_000;

export interface Filling {
  count: number;
  /** The orders are spread evenly over this many milliseconds, up to now. */
  span?: number;
  order?: () => OrderInput;
  /** For each hundred orders: how many get an outcome, and how many logins come with theirs. */
  outcomes?: number;
  logins?: number;
}

/** The tokens that these customers' browsers would have been given on a login page. */
function tokensFor({ journal, secrets }: Services, customers: Customer[]): Promise<string[]> {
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
  return journal.run({
    needs: {},
    run: (ledger) => grants.map((grant) => mintToken(ledger, secrets, grant)),
  });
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
      // This load is no flood, so it owes no proof of work.
      RISKGATE_CALM_TOKENS: '1000000',
      RISKGATE_TRUST_PROXY: '127.0.0.1',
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

  async bytes(): Promise<number> {
    const { rows } = await this.withServices(({ store }) =>
      sql.raw<{ bytes: number }>(SIZE_QUERIES[store.dialect]).execute(store.bulk),
    );
    return Number(rows[0]?.bytes);
  }

  createKey(): Promise<CreatedKey> {
    return this.withServices((context) =>
      context.keys.create({ project: PROJECT, origins: [SHOP_ORIGIN] }),
    );
  }

  countEvents(): Promise<number> {
    return this.withServices(async (context) => {
      const counted = context.store.reader
        .selectFrom('events')
        .select(({ fn }) => fn.countAll().as('n'));
      return Number((await counted.executeTakeFirstOrThrow()).n);
    });
  }

  /** Every event is really decided, so the store holds what live traffic would have left. */
  async fill({
    count,
    span = count * ORDER_GAP,
    order = anyOrder,
    outcomes = 10,
    logins = 10,
  }: Filling): Promise<void> {
    const progress = showProgress('Storing', 'orders');
    const caller = { project: PROJECT };
    const start = Date.now() - span;
    let stored = 0;
    const work = async (context: Services): Promise<void> => {
      const report = (event_id: string): Promise<unknown> =>
        reportOutcome(context, PROJECT, { event_id, outcome: 'success' });
      for (const flow of BENCH_FLOWS) {
        await context.flows.publish(PROJECT, flow, { author: PROJECT });
      }
      for (; stored < count; stored += BATCH) {
        const orders = Array.from({ length: BATCH }, order);
        const customers = Array.from({ length: logins }, anyCustomer);
        const tokens = await tokensFor(context, customers);
        const [results, ...verdicts] = await Promise.all([
          context.orders.checkBatch(caller, { flow_id: 'order_risk_v1', orders }),
          ...customers.map(({ account }, place) =>
            giveVerdict(context, caller, {
              scene: 'login',
              account_id: account,
              token: tokens[place],
            }),
          ),
        ]);
        const decided = [...(results as OrderResult[]).slice(0, outcomes), ...verdicts];
        await Promise.all(decided.map(({ event_id }) => report(event_id)));
        progress.update(stored, count);
      }
    };
    await this.withServices(work, () => start + Math.floor((span * stored) / count));
    progress.clear();
    // As the server would have done all along: expired tokens are no part of a store's size.
    await this.withServices((context) => sweep(context));
  }

  mintTokens(customers: Customer[]): Promise<string[]> {
    return this.withServices((context) => tokensFor(context, customers));
  }

  async withServices<Result>(
    work: (context: Services) => Promise<Result>,
    clock = Date.now,
  ): Promise<Result> {
    const context = await openServices(readSettings({}, this.env), { clock });
    return work(context).finally(() => context.close());
  }
}
