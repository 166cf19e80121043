import { DAY, HOUR } from '../../packages/server/src/lib/clock';
import type { OrderInput } from '../../packages/server/src/checks/orders/schemas';
import { pace, saturate } from './client';
import { anyOrder, newCustomer, orderOf } from './customers';
import { median, percentile, rounded, type Figure } from './figures';
import type { Installation } from './installation';
import { compare, withTarget, type Target } from './target';

export const STEADY_RATE = 200;
const STEADY_SECONDS = 20;
const REQUESTS_A_ROUND = 1500;
const SUSTAINED_ROUNDS = 15;

const CROWDED = {
  shipping_address: '广东省广州市天河区体育西路103号2栋801室',
  ip: '117.136.200.200',
};

export const MOST_RESIDENT_MB = 400;

const rateOf = ({ server, requests }: Target): Promise<number> =>
  saturate(server.port, requests.orders(REQUESTS_A_ROUND));

export async function measureDisk(installation: Installation, count: number): Promise<Figure[]> {
  await installation.fill({ count, outcomes: 0, logins: 0 });
  const name = 'Disk for each order, with indexes and summaries';
  return [{ name, value: (await installation.bytes()) / count, unit: 'bytes', atMost: 1000 }];
}

async function measureLatency({ server, requests }: Target): Promise<Figure> {
  const orders = requests.orders(STEADY_RATE * STEADY_SECONDS);
  const latencies = await pace(server.port, orders, STEADY_RATE);
  const [middle, p99] = [median(latencies), percentile(latencies, 0.99)];
  return {
    name: `Order check at ${STEADY_RATE} a second: p99 against the median`,
    value: p99 / middle,
    from: `${rounded(p99)} and ${rounded(middle)} ms`,
    atMost: 6,
  };
}

async function measureMemory(target: Target): Promise<Figure> {
  const sizes: number[] = [];
  for (let round = 0; round < SUSTAINED_ROUNDS; round += 1) {
    await rateOf(target);
    sizes.push((await target.server.usage()).residentMb);
  }
  return {
    name: `Most resident memory over ${rounded(SUSTAINED_ROUNDS * REQUESTS_A_ROUND)} orders at full speed`,
    value: Math.max(...sizes),
    unit: 'MB',
    atMost: MOST_RESIDENT_MB,
  };
}

/** Memory first, which leaves the server as warm as one that has been running for a while. */
export function measureSustainedLoad(installation: Installation): Promise<Figure[]> {
  return withTarget(installation, async (target) => [
    await measureMemory(target),
    await measureLatency(target),
  ]);
}

export async function measureGrowth(small: Installation, large: Installation): Promise<Figure[]> {
  const [few, many] = [await small.countEvents(), await large.countEvents()];
  const { ratio, subject, yardstick } = await withTarget(small, (yardstick) =>
    withTarget(large, (subject) =>
      compare(
        () => rateOf(subject),
        () => rateOf(yardstick),
      ),
    ),
  );
  const name = `Order checks with ${rounded(many)} events stored, against ${rounded(few)}`;
  const from = `${rounded(subject)} and ${rounded(yardstick)} a second`;
  return [{ name, value: ratio, from, atLeast: 0.85 }];
}

/** By latency at a steady rate: at full speed a batch would read a busy entity once for all. */
export async function measureBusyEntities(
  installation: Installation,
  count: number,
): Promise<Figure[]> {
  // Many buyers of 200 orders, so that measuring does not give one of them thousands.
  const regulars = Array.from({ length: 50 }, newCustomer);
  const heavyBuyer = newCustomer();
  let turn = 0;
  const busy: [name: string, order: () => OrderInput, count: number, span: number][] = [
    [
      'A buyer with 200 orders',
      () => orderOf(regulars[(turn += 1) % regulars.length] ?? heavyBuyer),
      200 * regulars.length,
      300 * DAY,
    ],
    [`A buyer with ${rounded(count)} orders`, () => orderOf(heavyBuyer), count, 300 * DAY],
    [
      `An address and an IP with ${rounded(count)} orders in an hour`,
      () => ({ ...anyOrder(), ...CROWDED }),
      count,
      HOUR,
    ],
  ];
  for (const [, order, orders, span] of busy) {
    await installation.fill({ count: orders, span, order, outcomes: 0, logins: 0 });
  }

  return withTarget(installation, async ({ server, requests }) => {
    const latencyOf = async (order: () => OrderInput): Promise<number> =>
      median(await pace(server.port, requests.orders(STEADY_RATE, order), STEADY_RATE));
    const figures: Figure[] = [];
    for (const [name, order] of busy) {
      const { ratio, subject, yardstick } = await compare(
        () => latencyOf(order),
        () => latencyOf(() => orderOf(newCustomer())),
      );
      const from = `${rounded(subject)} and ${rounded(yardstick)} ms`;
      figures.push({ name: `${name}, against a new buyer`, value: ratio, from, atMost: 1.3 });
    }
    return figures;
  });
}
