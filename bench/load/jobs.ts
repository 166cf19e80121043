import { stringify } from 'csv-stringify/sync';
import type { Services } from '../../packages/server/src/entry/services/services';
import { searchEvents } from '../../packages/server/src/admin/search/search';
import { importOrders } from '../../packages/server/src/admin/files/import-orders';
import { sweep } from '../../packages/server/src/admin/privacy/sweep';
import { backtest } from '../../packages/server/src/admin/backtest/backtest';
import { ORDER_FLOW } from '../../packages/server/src/decision/rules/defaults/order-flow';
import { DAY } from '../../packages/server/src/lib/clock';
import { anyOrder } from './customers';
import { PROJECT } from './installation';

export const ORDERS_A_FILE = 2000;

/** Past orders with labels, which the model update then has to learn from. */
export function labelledOrderFile(length = ORDERS_A_FILE): Buffer {
  const rows = Array.from({ length }, (_, index) => ({
    ...anyOrder(),
    created_at: new Date(Date.now() - 5 * DAY + index * 1000).toISOString(),
    label: index % 10 === 0 ? 'fraud' : 'legit',
  }));
  return Buffer.from(stringify(rows, { header: true }));
}

export const importLabelledOrders = (context: Services): Promise<unknown> =>
  importOrders(context, labelledOrderFile(), { project: PROJECT, flow: ORDER_FLOW.id });

/** What a server does besides deciding. The sweep is last, since it deletes what the others read. */
export const SERVER_JOBS: Record<string, (context: Services) => Promise<unknown>> = {
  'a backtest': (context) => backtest(context, PROJECT, ORDER_FLOW),
  'a console search that finds nothing': (context) =>
    searchEvents(context, PROJECT, { rule: 'NONE' }),
  'a model update': (context) => context.models.train(PROJECT),
  'a retention sweep': (context) => sweep(context, undefined, { retentionDays: 10 }),
};
