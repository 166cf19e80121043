import type { Request } from 'express';
import { auditListCall } from '../../../admin/audit/list-calls';
import { explainBuyer } from '../../../checks/orders/buyer-score';
import { giveFeedback } from '../../../checks/orders/feedback';
import type { OrderResult } from '../../../checks/orders/order-result';
import { findOrderResult } from '../../../checks/orders/stored-orders';
import { RiskgateError } from '../../../lib/errors';
import { giveVerdict } from '../../../checks/verdict/verdict';
import { MAX_BATCH_BODY_BYTES } from '../body';
import { V1 } from '../dialects/v1';
import type { Endpoint, HttpContext } from '../endpoint';
import { v1Endpoint, type V1Route } from '../v1-call';

function toBatchEntry(result: OrderResult | RiskgateError): object {
  if (result instanceof RiskgateError) {
    return { code: V1.errors[result.kind].code, message: result.message };
  }
  return result;
}

/** The verdict, and the order, list and model routes. */
export function v1Endpoints(context: HttpContext): Endpoint[] {
  const { orders, lists } = context;
  const routes: V1Route[] = [
    {
      path: '/v1/verdict',
      scope: 'verdict',
      unsigned: true,
      handle: (caller, body) => giveVerdict(context, caller, body),
    },
    {
      path: '/v1/order/risk-check',
      scope: 'order',
      handle: (caller, body) => orders.check(caller, body),
    },
    {
      path: '/v1/order/batch-check',
      scope: 'order',
      maxBodyBytes: MAX_BATCH_BODY_BYTES,
      handle: async (caller, body) => ({
        results: (await orders.checkBatch(caller, body)).map(toBatchEntry),
      }),
    },
    {
      method: 'get',
      path: '/v1/order/result/:id',
      scope: 'order',
      handle: ({ project }, _, { request }) =>
        findOrderResult(context, project, String((request as Request).params.id)),
    },
    {
      path: '/v1/order/feedback',
      scope: 'order',
      handle: ({ project }, body) => giveFeedback(context, project, body),
    },
    {
      path: '/v1/list/add',
      scope: 'list',
      async handle(caller, body) {
        const entry = await lists.add(caller.project, body);
        await auditListCall(context, caller, 'list.add', body);
        return entry;
      },
    },
    {
      path: '/v1/list/remove',
      scope: 'list',
      async handle(caller, body) {
        const outcome = await lists.remove(caller.project, body);
        if (outcome.removed) await auditListCall(context, caller, 'list.remove', body);
        return outcome;
      },
    },
    {
      path: '/v1/list/check',
      scope: 'list',
      handle: ({ project }, body) => lists.check(project, body),
    },
    {
      path: '/v1/model/explain',
      scope: 'model',
      handle: ({ project }, body) => explainBuyer(context, project, body),
    },
    {
      path: '/v1/model/score',
      scope: 'model',
      async handle({ project }, body) {
        const { buyer_id, score } = await explainBuyer(context, project, body);
        return { buyer_id, score };
      },
    },
  ];
  return routes.map((route) => v1Endpoint(context, route));
}
