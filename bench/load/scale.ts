import { HOUR } from '../../packages/server/src/lib/clock';
import { pace, saturate } from './client';
import { median, percentile, rounded, type Figure } from './figures';
import type { Installation } from './installation';
import { compare, withTarget, type Target } from './target';

export const STEADY_RATE = 200;
const STEADY_SECONDS = 30;
const REQUESTS_A_ROUND = 4000;
const SUSTAINED_ROUNDS = 24;

const HOT_ENTITIES = {
  address: { shipping_address: '广东省广州市天河区体育西路103号2栋801室' },
  IP: { ip: '117.136.200.200' },
};

const rateOf = ({ server, requests }: Target): Promise<number> =>
  saturate(server.port, requests.orders(REQUESTS_A_ROUND));

export async function measureLatency(installation: Installation): Promise<Figure[]> {
  const events = await installation.countEvents();
  const bytes = await installation.bytesPerEvent();
  const latencies = await withTarget(installation, ({ server, requests }) =>
    pace(server.port, requests.orders(STEADY_RATE * STEADY_SECONDS), STEADY_RATE),
  );
  const name = `Order check at ${STEADY_RATE} a second with ${rounded(events)} stored`;
  return [
    { name: `${name}: median`, value: median(latencies), unit: 'ms', atMost: 3 },
    { name: `${name}: p99`, value: percentile(latencies, 0.99), unit: 'ms', atMost: 15 },
    { name: 'Disk for each stored order', value: bytes, unit: 'bytes' },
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
  const name = `Order checks with ${rounded(many)} stored, against ${rounded(few)}`;
  const from = `${rounded(subject)} and ${rounded(yardstick)} a second`;
  return [{ name, value: ratio, from, atLeast: 0.8 }];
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

/** By latency at a steady rate: at full speed a batch would read the hot entity once for all. */
export async function measureHotEntities(
  installation: Installation,
  count: number,
): Promise<Figure[]> {
  await installation.fill({
    count,
    span: HOUR,
    fields: { ...HOT_ENTITIES.address, ...HOT_ENTITIES.IP },
  });
  return withTarget(installation, async ({ server, requests }) => {
    const latencyOf = async (fields = {}): Promise<number> =>
      median(await pace(server.port, requests.orders(2 * STEADY_RATE, fields), STEADY_RATE));
    const figures: Figure[] = [];
    for (const [entity, fields] of Object.entries(HOT_ENTITIES)) {
      const { ratio, subject, yardstick } = await compare(() => latencyOf(fields), latencyOf);
      figures.push({
        name: `One ${entity} with ${rounded(count)} orders in an hour, against an ordinary one`,
        value: ratio,
        from: `${rounded(subject)} and ${rounded(yardstick)} ms`,
        atMost: 2,
      });
    }
    return figures;
  });
}
