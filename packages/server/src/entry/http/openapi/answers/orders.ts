import { z } from 'zod';
import { LIST_TYPES, LISTS } from '../../../../decision/lists/list-values';
import type { ListCheck, ListEntry } from '../../../../decision/lists/lists';
import type { BuyerExplanation } from '../../../../checks/orders/buyer-score';
import type { Feedback } from '../../../../checks/orders/feedback';
import type { OrderResult } from '../../../../checks/orders/order-result';
import type { StoredOrderResult } from '../../../../checks/orders/stored-orders';
import { named } from '../components';
import { described, eventId, flag, isoTime, score, text } from './common';

const decision = z.enum(['PASS', 'REVIEW', 'REJECT']);
const label = z.enum(['fraud', 'legit']);
const hit = z.object({
  rule_id: text,
  rule_name: text,
  detail: text,
  rule_name_en: text,
  detail_en: text,
  weight: z.number(),
});

const result = z.object({
  order_id: text,
  decision,
  risk_score: score,
  risk_level: z.enum(['LOW', 'MEDIUM', 'HIGH']),
  hit_rules: z.array(named('OrderHit', hit)),
  execution_time_ms: z.number(),
  details: z.object({
    buyer_risk_score: score,
    address_risk_score: score,
    order_pattern: z.enum([
      'normal',
      'linked_fraud',
      'card_testing',
      'account_takeover',
      'coupon_farming',
      'suspicious_multi_order',
      'new_account_high_value',
    ]),
  }),
  flow_id: text,
  flow_version: z.number(),
  event_id: eventId,
});

const review = z.object({
  status: z.enum(['pending', 'approved', 'rejected']),
  reviewer: text.nullable(),
  note: text.nullable(),
  decided_at: isoTime.nullable(),
});

const storedResult: z.ZodType<StoredOrderResult> = named(
  'StoredOrderResult',
  result.extend({
    request_id: text.nullable(),
    created_at: isoTime,
    review: review.nullable().describe('Null for an order that was never queued for review.'),
    final_decision: decision.describe('What the reviewer decided, or else `decision`.'),
    label: label.nullable(),
  }),
);

export const orderResult: z.ZodType<OrderResult> = named('OrderResult', result);

export const batchResults = named(
  'BatchResults',
  z.object({ results: z.array(orderResult.or(z.object({ code: z.number(), message: text }))) }),
);

export const foundResults = named(
  'FoundResults',
  storedResult.or(z.object({ results: z.array(storedResult) })),
);

export const feedback: z.ZodType<Feedback> = named(
  'Feedback',
  z.object({ order_id: text, label, at: isoTime }),
);

export const listEntry: z.ZodType<ListEntry> = named(
  'ListEntry',
  z.object({
    list: z.enum(LISTS),
    type: z.enum(LIST_TYPES),
    value: text,
    reason: text,
    created_at: isoTime,
    expires_at: isoTime.nullable(),
  }),
);

export const listRemoval = named('ListRemoval', z.object({ removed: flag }));

export const listCheck: z.ZodType<ListCheck> = named(
  'ListCheck',
  z.object({ hit: flag, lists: z.array(z.enum(LISTS)), entries: z.array(listEntry) }),
);

export const buyerScore = named('BuyerScore', z.object({ buyer_id: text, score }));

export const buyerExplanation: z.ZodType<BuyerExplanation> = named(
  'BuyerExplanation',
  buyerScore.extend({
    base: z.number().describe('With the contributions, it adds up to the score.'),
    reasons: z.array(
      z.object({ feature: text, value: z.number(), contribution: z.number(), ...described }),
    ),
  }),
);
