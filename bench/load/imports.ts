/** Times imports of past orders, with no server running. */
import type { Figure } from './figures';
import type { Installation } from './installation';
import { importLabelledOrders, ORDERS_A_FILE } from './jobs';

export async function measureImport(installation: Installation): Promise<Figure> {
  const before = await installation.countEvents();
  const seconds = await installation.withServices(async (context) => {
    const startedAt = performance.now();
    await importLabelledOrders(context);
    return (performance.now() - startedAt) / 1000;
  });
  const imported = (await installation.countEvents()) - before;
  if (imported !== ORDERS_A_FILE) throw new Error(`The import stored ${imported} orders`);
  return {
    name: `Import of labelled orders from five days ago, with ${before.toLocaleString('en')} events stored`,
    value: imported / seconds,
    unit: 'a second',
  };
}
