import { randomUUID } from 'node:crypto';
import type { Riskgate } from '../library/riskgate';
import type { BatchResults } from '../../checks/orders/answers';
import { createTransport, errorOf, type ClientOptions } from './transport';

/** The /v1 routes of a remote server, with the methods and errors of the in-process engine. */
export type RiskgateClient = Pick<
  Riskgate,
  | 'verdict'
  | 'checkOrder'
  | 'checkOrders'
  | 'orderResult'
  | 'feedback'
  | 'explainBuyer'
  | 'addToList'
  | 'removeFromList'
  | 'checkLists'
>;

/** With an id, a retried call gets the first answer and does not find its own token spent. */
function withRequestId(request: { request_id?: unknown }): object {
  return { ...request, request_id: request.request_id ?? randomUUID() };
}

/** Signs each call and backs off when told to. A failure rejects with a `RiskgateError`. */
export function createClient(options: ClientOptions): RiskgateClient {
  const send = createTransport(options);
  return {
    verdict: (request) => send('/v1/verdict', withRequestId(request)),
    checkOrder: (request) => send('/v1/order/risk-check', withRequestId(request)),
    async checkOrders(request) {
      const { results } = await send<BatchResults>('/v1/order/batch-check', withRequestId(request));
      return results.map((result) => ('code' in result ? errorOf(result) : result));
    },
    orderResult: (id) => send(`/v1/order/result/${encodeURIComponent(id)}`),
    feedback: (request) => send('/v1/order/feedback', request),
    explainBuyer: (request) => send('/v1/model/explain', request),
    addToList: (request) => send('/v1/list/add', request),
    removeFromList: (request) => send('/v1/list/remove', request),
    checkLists: (request) => send('/v1/list/check', request),
  };
}
