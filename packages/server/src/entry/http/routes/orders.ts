import type { Request } from 'express';
import { z } from 'zod';
import * as answers from '../../../checks/orders/answers';
import { buyerRequestSchema, explainBuyer } from '../../../checks/orders/buyer-score';
import {
  batchCheckSchema,
  feedbackSchema,
  orderCheckSchema,
  orderSchema,
} from '../../../checks/orders/schemas';
import { findOrderResult } from '../../../checks/orders/stored-orders';
import * as fixed from '../../../checks/test-keys/fixed-answers';
import { MAX_BATCH_SIZE } from '../../../platform/keys/plans';
import { named } from '../../../lib/answer-schema';
import { RiskgateError } from '../../../lib/errors';
import * as audited from '../../services/audited';
import { SIGNED_V1_API as api, V1 } from '../apis/v1';
import { MAX_BATCH_BODY_BYTES } from '../body';
import { apiRoute, type RouteGroup } from '../route';

const flow_id = 'order_risk_v1';
const order = {
  order_id: 'A1001',
  buyer_id: 'u1',
  amount: 299,
  shipping_address: '浙江省杭州市西湖区文三路1号',
  buyer_phone: '13800138000',
};
const buyer = { name: 'BuyerRequest', schema: buyerRequestSchema, example: { buyer_id: 'u1' } };

function toBatchAnswer(results: (answers.OrderResult | RiskgateError)[]): answers.BatchResults {
  return {
    results: results.map((result) =>
      result instanceof RiskgateError
        ? { code: V1.errors[result.kind].code, message: result.message }
        : result,
    ),
  };
}

export const orders: RouteGroup = {
  name: 'Orders',
  description: 'Order checks and the buyer model. Every call is signed.',
  routes: [
    apiRoute({
      id: 'checkOrder',
      path: '/v1/order/risk-check',
      summary: 'Check an order',
      description:
        'An order counts once, however often it is sent. Times are ISO 8601 or Unix seconds.',
      api,
      scope: 'order',
      request: {
        name: 'OrderCheckRequest',
        schema: orderCheckSchema,
        example: { flow_id, data: order },
      },
      answer: answers.orderResultAnswer,
      failures: ['unknown_flow', 'conflict'],
      handle: (context, caller, input) => context.orders.check(caller, input),
      handleTest: fixed.testOrder,
    }),
    apiRoute({
      id: 'checkOrders',
      path: '/v1/order/batch-check',
      summary: 'Check several orders',
      description:
        'Results keep their order. An order that cannot be read gets its own `code` and `message`.',
      api,
      scope: 'order',
      maxBodyBytes: MAX_BATCH_BODY_BYTES,
      request: {
        name: 'BatchCheckRequest',
        // The check validates each order separately, so that a bad one fails alone.
        schema: batchCheckSchema.extend({
          orders: z.array(named('Order', orderSchema)).min(1).max(MAX_BATCH_SIZE),
        }),
        example: { flow_id, orders: [{ ...order, order_id: 'A1002' }] },
      },
      answer: answers.batchAnswer,
      failures: ['unknown_flow', 'conflict'],
      handle: async (context, caller, input) =>
        toBatchAnswer(await context.orders.checkBatch(caller, input)),
      handleTest: async (context, caller, input) =>
        toBatchAnswer(await fixed.testOrders(context, caller, input)),
    }),
    apiRoute({
      id: 'orderResult',
      path: '/v1/order/result/:id',
      methods: ['get'],
      summary: "Fetch an order's result and review state",
      description:
        "`id` is an `order_id` or a `request_id`. A batch's `request_id` returns `results`.",
      api,
      scope: 'order',
      answer: answers.foundResultsAnswer,
      failures: ['not_found'],
      handle: (context, { project }, _, { request }) =>
        findOrderResult(context, project, String((request as Request).params.id)),
      handleTest: fixed.testOrderLookup,
    }),
    apiRoute({
      id: 'feedback',
      path: '/v1/order/feedback',
      summary: 'Label an order as fraud or legit',
      description: 'Labels teach the buyer model. A later label replaces an earlier one.',
      api,
      scope: 'order',
      request: {
        name: 'FeedbackRequest',
        schema: feedbackSchema,
        example: { order_id: order.order_id, label: 'legit' },
      },
      answer: answers.feedbackAnswer,
      failures: ['not_found'],
      handle: audited.labelOrder,
      handleTest: fixed.testFeedback,
    }),
    apiRoute({
      id: 'scoreBuyer',
      path: '/v1/model/score',
      summary: 'Score a buyer',
      api,
      scope: 'model',
      request: buyer,
      answer: answers.buyerScoreAnswer,
      async handle(context, { project }, input) {
        const { buyer_id, score } = await explainBuyer(context, project, input);
        return { buyer_id, score };
      },
    }),
    apiRoute({
      id: 'explainBuyer',
      path: '/v1/model/explain',
      summary: "Explain a buyer's score",
      api,
      scope: 'model',
      request: buyer,
      answer: answers.buyerExplanationAnswer,
      handle: (context, { project }, input) => explainBuyer(context, project, input),
    }),
  ],
};
