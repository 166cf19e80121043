import type { Riskgate } from '../library/riskgate';
import type { BatchResults } from '../../checks/orders/answers';
import { SECOND } from '../../lib/clock';
import { signatureOf } from '../../lib/signature';
import {
  createTransport,
  errorOf,
  withRequestId,
  type CallOptions,
  type ClientOptions,
} from './transport';

/** The /v1 routes of a remote server, with the methods and errors of the in-process engine. */
export type RiskgateClient = Pick<
  Riskgate,
  | 'verdict'
  | 'outcome'
  | 'label'
  | 'checkOrder'
  | 'checkOrders'
  | 'orderResult'
  | 'feedback'
  | 'explainBuyer'
  | 'addToList'
  | 'removeFromList'
  | 'checkLists'
>;

function signatureHeaders(secret: string | undefined, body: string): Record<string, string> {
  if (secret === undefined) return {};
  const timestamp = String(Math.floor(Date.now() / SECOND));
  return { 'X-Timestamp': timestamp, 'X-Signature': signatureOf(secret, timestamp, body) };
}

/** Signs each call and backs off when told to. A failure rejects with a `RiskgateError`. */
export function createClient(options: ClientOptions): RiskgateClient {
  const send = createTransport(options, (body) => signatureHeaders(options.secret, body));
  return {
    verdict: (request, call?: CallOptions) => send('/v1/verdict', withRequestId(request), call),
    outcome: (request) => send('/v1/outcome', request),
    label: (request) => send('/v1/feedback', request),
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
