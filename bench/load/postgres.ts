import { saturate } from './client';
import { median, rounded, type Figure } from './figures';
import type { Installation } from './installation';
import { compare, withTarget } from './target';

const REQUESTS_A_ROUND = 4000;
const ROUNDS = 5;

/** Figures to size a deployment by. They have no target, as they depend on the database's host. */
export async function measurePostgres(
  installation: Installation,
  count: number,
): Promise<Figure[]> {
  if ((await installation.countEvents()) > 0) throw new Error('--postgres needs an empty database');
  const empty = await installation.bytes();
  await installation.fill({ count, outcomes: 0, logins: 0 });
  const bytes = ((await installation.bytes()) - empty) / count;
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

    // Both read and write the whole project's counters, which must not make them take turns.
    const { ratio, subject, yardstick } = await withTarget(installation, (second) => {
      const half = (port: number): Promise<number> =>
        saturate(port, requests.orders(REQUESTS_A_ROUND / 2));
      const both = async (): Promise<number> =>
        2 * Math.min(...(await Promise.all([half(server.port), half(second.server.port)])));
      return compare(both, () => saturate(server.port, requests.orders(REQUESTS_A_ROUND)));
    });
    const from = `${rounded(subject)} and ${rounded(yardstick)} a second`;
    return [
      ...figures,
      { name: 'PostgreSQL: order checks on two instances, against one', value: ratio, from },
    ];
  });
}
