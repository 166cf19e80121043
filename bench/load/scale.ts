import { join } from 'node:path';
import { DAY, HOUR } from '../../packages/server/src/lib/clock';
import type { OrderInput } from '../../packages/server/src/checks/orders/schemas';
import { pace, saturate } from './client';
import { anyOrder, newCustomer, orderOf } from './customers';
import { median, percentile, rounded, type Figure } from './figures';
import { Installation } from './installation';
import { compare, withTarget, type Target } from './target';

export const STEADY_RATE = 200;
const STEADY_SECONDS = 30;
const REQUESTS_A_ROUND = 4000;
const SUSTAINED_ROUNDS = 24;

const CROWDED = {
  shipping_address: '广东省广州市天河区体育西路103号2栋801室',
  ip: '117.136.200.200',
};

export const MOST_P99_MS = 20;

const rateOf = ({ server, requests }: Target): Promise<number> =>
  saturate(server.port, requests.orders(REQUESTS_A_ROUND));

export async function measureDisk(folder: string, count: number): Promise<Figure[]> {
  const bytesAnOrder = async (outcomes: number): Promise<number> => {
    const installation = new Installation(join(folder, `disk-${outcomes}`));
    await installation.fill({ count, outcomes, logins: 0 });
    return (await installation.bytes()) / count;
  };
  return [
    {
      name: 'Disk for each order, with indexes and summaries',
      value: await bytesAnOrder(0),
      unit: 'bytes',
      atMost: 1200,
    },
    {
      name: 'The same when each order also gets an outcome',
      value: await bytesAnOrder(100),
      unit: 'bytes',
    },
  ];
}

export async function measureLatency(installation: Installation): Promise<Figure[]> {
  const events = await installation.countEvents();
  const latencies = await withTarget(installation, ({ server, requests }) =>
    pace(server.port, requests.orders(STEADY_RATE * STEADY_SECONDS), STEADY_RATE),
  );
  const [middle, p99] = [median(latencies), percentile(latencies, 0.99)];
  const name = `Order check at ${STEADY_RATE} a second with ${rounded(events)} events stored`;
  return [
    { name: `${name}: p99`, value: p99, unit: 'ms', atMost: MOST_P99_MS },
    {
      name: 'That p99 against the median',
      value: p99 / middle,
      from: `median ${rounded(middle)} ms`,
      atMost: 6,
    },
  ];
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

export function measureMemory(installation: Installation): Promise<Figure[]> {
  return withTarget(installation, async (target) => {
    const sizes: number[] = [];
    for (let round = 0; round < SUSTAINED_ROUNDS; round += 1) {
      await rateOf(target);
      sizes.push(target.server.residentMb());
    }
    const third = SUSTAINED_ROUNDS / 3;
    const [middle, last] = [median(sizes.slice(third, -third)), median(sizes.slice(-third))];
    const load = `${rounded(SUSTAINED_ROUNDS * REQUESTS_A_ROUND)} orders at full speed`;
    return [
      {
        name: `Most resident memory over ${load}`,
        value: Math.max(...sizes),
        unit: 'MB',
        atMost: 400,
      },
      {
        name: 'Its last third against its middle third',
        value: last / middle,
        from: `${rounded(last)} and ${rounded(middle)} MB`,
        atMost: 1.05,
      },
    ];
  });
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
