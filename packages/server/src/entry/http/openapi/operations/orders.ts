import { z } from 'zod';
import { MAX_BATCH_SIZE } from '../../../../platform/keys/plans';
import { buyerRequestSchema } from '../../../../checks/orders/buyer-score';
import {
  batchCheckSchema,
  feedbackSchema,
  orderCheckSchema,
  orderSchema,
} from '../../../../checks/orders/schemas';
import * as answers from '../answers/orders';
import { named } from '../components';
import { V1_ENVELOPE } from '../envelopes';
import type { OperationGroup } from '../operation';

const signed = { access: 'signed', envelope: V1_ENVELOPE } as const;
const flow_id = 'order_risk_v1';
const order = {
  order_id: 'A1001',
  buyer_id: 'u1',
  amount: 299,
  shipping_address: '浙江省杭州市西湖区文三路1号',
  buyer_phone: '13800138000',
};
const batchSchema = batchCheckSchema.extend({
  orders: z.array(named('Order', orderSchema)).min(1).max(MAX_BATCH_SIZE),
});
const buyer = { schema: named('BuyerRequest', buyerRequestSchema), example: { buyer_id: 'u1' } };

export const orders: OperationGroup = {
  name: 'Orders',
  description: 'Order checks and the buyer model. Every call is signed.',
  operations: [
    {
      ...signed,
      id: 'checkOrder',
      path: '/v1/order/risk-check',
      summary: 'Check an order',
      description:
        'An order counts once, however often it is sent. Times are ISO 8601 or Unix seconds.',
      request: {
        schema: named('OrderCheckRequest', orderCheckSchema),
        example: { flow_id, data: order },
      },
      answer: answers.orderResult,
      failures: ['unknown_flow', 'conflict'],
    },
    {
      ...signed,
      id: 'checkOrders',
      path: '/v1/order/batch-check',
      summary: 'Check several orders',
      description:
        'Results keep their order. An order that cannot be read gets its own `code` and `message`.',
      request: {
        schema: named('BatchCheckRequest', batchSchema),
        example: { flow_id, orders: [{ ...order, order_id: 'A1002' }] },
      },
      answer: answers.batchResults,
      failures: ['unknown_flow', 'conflict'],
    },
    {
      ...signed,
      id: 'orderResult',
      path: '/v1/order/result/{id}',
      methods: ['get'],
      summary: "Fetch an order's result and review state",
      description:
        "`id` is an `order_id` or a `request_id`. A batch's `request_id` gives `results`.",
      answer: answers.foundResults,
      failures: ['not_found'],
    },
    {
      ...signed,
      id: 'feedback',
      path: '/v1/order/feedback',
      summary: 'Label an order as fraud or legit',
      description: 'Labels teach the buyer model. A later label replaces an earlier one.',
      request: {
        schema: named('FeedbackRequest', feedbackSchema),
        example: { order_id: order.order_id, label: 'legit' },
      },
      answer: answers.feedback,
      failures: ['not_found'],
    },
    {
      ...signed,
      id: 'scoreBuyer',
      path: '/v1/model/score',
      summary: 'Score a buyer',
      request: buyer,
      answer: answers.buyerScore,
    },
    {
      ...signed,
      id: 'explainBuyer',
      path: '/v1/model/explain',
      summary: "Explain a buyer's score",
      request: buyer,
      answer: answers.buyerExplanation,
    },
  ],
};
