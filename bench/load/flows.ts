/** The default flows, with the kind of counters that an operator adds. */
import { ORDER_FLOW } from '../../packages/server/src/decision/rules/defaults/order-flow';
import { sceneFlow } from '../../packages/server/src/decision/rules/defaults/scene-flows';
import type { Flow } from '../../packages/server/src/decision/rules/flow';

function withCounters(flow: Flow, counters: Flow['counters'], when: string): Flow {
  return {
    ...flow,
    counters,
    rules: [...flow.rules, { id: 'OWN', name: 'own', when, weight: 40 }],
  };
}

export const BENCH_FLOWS = [
  withCounters(
    ORDER_FLOW,
    {
      spent_30d: { per: 'account', window: '30d', sum: 'order.amount' },
      cards_7d: { per: 'device', window: '7d', distinct: 'payment' },
      orders_10m: { per: 'project', window: '10m' },
    },
    'counters.spent_30d > 1000000 || counters.cards_7d > 5 || counters.orders_10m > 10000000',
  ),
  withCounters(
    sceneFlow('login'),
    { failures_24h: { per: 'device', window: '24h', outcome: 'failure' } },
    'counters.failures_24h > 20',
  ),
];
