import { DAY } from '../../packages/server/src/lib/clock';
import { saturate } from './client';
import { median, rounded, type Figure } from './figures';
import type { Installation } from './installation';
import { withTarget } from './target';

const REQUESTS_A_ROUND = 4000;
const ROUNDS = 5;

/** Figures to size a deployment by. They have no target, as they depend on the database's host. */
export async function measurePostgres(
  installation: Installation,
  count: number,
): Promise<Figure[]> {
  if ((await installation.countEvents()) > 0) throw new Error('--postgres needs an empty database');
  await installation.fill({ count, span: 3 * DAY });
  const bytes = await installation.bytesPerEvent();
  const figures: Figure[] = [
    { name: 'PostgreSQL: disk for each stored order', value: bytes, unit: 'bytes' },
  ];

  return withTarget(installation, async ({ server, requests }) => {
    for (const route of ['/v1/order/risk-check', '/v1/verdict'] as const) {
      const rates: number[] = [];
      for (let round = 0; round < ROUNDS; round += 1) {
        rates.push(await saturate(server.port, await requests.forRoute(route, REQUESTS_A_ROUND)));
      }
      const name = `PostgreSQL with ${rounded(count)} stored: \`${route}\``;
      figures.push({ name, value: median(rates), unit: 'a second' });
    }
    return figures;
  });
}
