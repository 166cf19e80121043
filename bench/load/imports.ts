/** Times an import of past orders beside the same number of live ones, with no server running. */
import type { Services } from '../../packages/server/src/entry/services/services';
import { anyOrder, reseed } from './customers';
import { rounded, type Figure } from './figures';
import { PROJECT, type Installation } from './installation';
import { importLabelledOrders, ORDERS_A_FILE } from './jobs';

const BATCH = 100;

async function checkLiveOrders({ orders }: Services): Promise<void> {
  for (let done = 0; done < ORDERS_A_FILE; done += BATCH) {
    const batch = Array.from({ length: BATCH }, anyOrder);
    await orders.checkBatch({ project: PROJECT }, { flow_id: 'order_risk_v1', orders: batch });
  }
}

async function rateOf(work: () => Promise<unknown>): Promise<number> {
  const startedAt = performance.now();
  await work();
  return (1000 * ORDERS_A_FILE) / (performance.now() - startedAt);
}

export async function measureImport(installation: Installation): Promise<Figure[]> {
  const before = await installation.countEvents();
  reseed(before + 1);
  const [live, imported] = await installation.withServices(async (context) => {
    // Training takes as long after one label as after a whole file.
    context.models.pause();
    await (
      await context.campaigns.read(PROJECT)
    ).watch.loading;
    await checkLiveOrders(context);
    return [
      await rateOf(() => checkLiveOrders(context)),
      await rateOf(() => importLabelledOrders(context)),
    ];
  });
  const added = (await installation.countEvents()) - before;
  if (added !== 3 * ORDERS_A_FILE) throw new Error(`Only ${added} orders were stored`);
  return [
    {
      name: `A labelled import from five days ago with ${rounded(before)} events stored, against live batches`,
      value: imported / live,
      from: `${rounded(imported)} and ${rounded(live)} a second`,
      atLeast: 1 / 3,
    },
  ];
}
