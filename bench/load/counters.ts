/** An operator's counters of the whole project, which every decision reads. */
import { ORDER_FLOW } from '../../packages/server/src/decision/rules/defaults/order-flow';
import { pace } from './client';
import { median, rounded, type Figure } from './figures';
import { PROJECT, type Installation } from './installation';
import { MOST_RESIDENT_MB } from './scale';
import { cpuMsEach, withTarget, type Target } from './target';

const DISTINCT = ['account', 'device', 'phone', 'mailbox', 'address', 'payment'];
const ORDERS = 2000;

function publishCounters(installation: Installation): Promise<unknown> {
  const counters = Object.fromEntries(
    DISTINCT.map((distinct) => [distinct, { per: 'project', window: '30d', distinct }]),
  );
  return installation.withServices(({ flows }) =>
    flows.publish(PROJECT, { ...ORDER_FLOW, counters }, { author: PROJECT }),
  );
}

const cpuOf = ({ server, requests }: Target): Promise<number> =>
  cpuMsEach(server, requests.orders(ORDERS));

const latenciesOf = ({ server, requests }: Target, count: number): Promise<number[]> =>
  pace(server.port, requests.orders(count), 50);

export async function measureProjectCounters(installation: Installation): Promise<Figure[]> {
  const { first, usual, before } = await withTarget(installation, async (target) => {
    const usual = median(await latenciesOf(target, 50));
    await publishCounters(installation);
    const [first = NaN] = await latenciesOf(target, 1);
    return { first, usual, before: await cpuOf(target) };
  });
  const [after, { residentMb }] = await withTarget(
    installation,
    async (target) => [await cpuOf(target), await target.server.usage()] as const,
  );
  return [
    {
      name: 'The first order after six distinct counters of the project are published',
      value: first,
      unit: 'ms',
      from: `${rounded(usual)} ms before`,
    },
    {
      name: 'Processor time for an order with them after a restart, against before',
      value: after / before,
      from: `${rounded(after)} and ${rounded(before)} ms`,
      atMost: 1.2,
    },
    { name: 'Resident memory with them', value: residentMb, unit: 'MB', atMost: MOST_RESIDENT_MB },
  ];
}
