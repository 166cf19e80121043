import type { Attempt } from '../../decision/pipeline/attempt';
import { decide, decideAll, orInputError, type Engine } from '../../decision/pipeline/decide';
import { receiptFor } from '../../decision/pipeline/receipts';
import type { CompiledFlow } from '../../decision/rules/compile';
import { invalidInput, RiskgateError } from '../../lib/errors';
import { isPlaceholder } from '../../lib/placeholders';
import { parseInput } from '../../lib/schema';
import type { Caller } from '../../platform/keys/caller';
import type { OrderResult } from './answers';
import { orderDetailsOf } from './order-details';
import { toOrderResult, type OrderAnswer } from './order-result';
import { OffsetWatch } from './offset-watch';
import { notAfterNow, readPastTime } from '../../decision/pipeline/given-time';
import {
  batchCheckSchema,
  orderCheckSchema,
  orderSchema,
  type Order,
  type OrderCheckRequest,
} from './schemas';
import { DEFAULT_CURRENCY, scaleOf } from '../../lib/currency';
import { warnOfUnknownFields } from '../../lib/unknown-fields';

export interface CheckOptions {
  /** For past orders: they are replayed, stay out of the review queue, and make no DNS query. */
  imported?: boolean;
}

/** What the orders of one request share. */
interface OrderCall extends CheckOptions {
  project: string;
  flow: CompiledFlow;
  request_id?: string;
  replay?: boolean;
}

/** Checks orders, one or many at a time. An order counts once, however often it is sent. */
export class OrderChecker {
  readonly #engine: Engine;
  readonly #offsets: OffsetWatch;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#offsets = new OffsetWatch(engine);
  }

  async check(caller: Caller, input: unknown): Promise<OrderResult> {
    const { flows, secrets } = this.#engine;
    const { project } = caller;
    const request = parseInput(orderCheckSchema, input);
    const call = { ...request, project, flow: await flows.forOrders(project, request.flow_id) };
    const attempt = this.#attemptOf(call, request.data, (input as OrderCheckRequest).data, 'data.');
    const receipt = receiptFor(secrets, project, 'order', request);
    const decided = await decide(this.#engine, caller, attempt, receipt);
    return toOrderResult(decided, decided.subject.orderId);
  }

  /** Results are in the order given. An order that cannot be read has its error in its place. */
  async checkBatch(
    caller: Caller,
    input: unknown,
    options: CheckOptions = {},
  ): Promise<(OrderResult | RiskgateError)[]> {
    const { flows, secrets } = this.#engine;
    const { project, batchLimit = Infinity } = caller;
    if (batchLimit === 0) {
      throw new RiskgateError('forbidden', "This key's plan has no batch checks");
    }
    const request = parseInput(batchCheckSchema, input);
    if (request.orders.length > batchLimit) {
      const advice = `orders must hold at most ${batchLimit} orders on this key's plan`;
      throw invalidInput(advice, 'orders');
    }

    const flow = await flows.forOrders(project, request.flow_id);
    const call = { ...request, ...options, project, flow };
    const attempts = await Promise.all(
      request.orders.map((order) =>
        orInputError(() =>
          this.#attemptOf(call, parseInput(orderSchema, order, 'An order'), order, ''),
        ),
      ),
    );
    const receipt = receiptFor(secrets, project, 'order', request);
    return (await decideAll(this.#engine, caller, attempts, receipt)).map((result) =>
      result instanceof RiskgateError ? result : toOrderResult(result, result.subject.orderId),
    );
  }

  #attemptOf(
    call: OrderCall,
    { replay, ...order }: Order,
    sent: unknown,
    fieldPrefix: string,
  ): Attempt {
    const startedAt = performance.now();
    const engine = this.#engine;
    const { amount, currency = DEFAULT_CURRENCY, item_count, platform, payment_method } = order;
    const timeOf = (field: 'created_at' | 'buyer_registered_at'): number | undefined =>
      readPastTime(engine, order[field], fieldPrefix + field);
    const isReplay = call.imported || (replay ?? call.replay);
    const createdAt = timeOf('created_at');
    const warning =
      createdAt === undefined || isReplay
        ? undefined
        : this.#offsets.warningFor(call.project, createdAt);
    return {
      api: 'order',
      scene: 'order',
      flow: call.flow,
      requestId: call.request_id,
      subject: {
        orderId: order.order_id,
        accountId: isPlaceholder(order.buyer_id) ? undefined : order.buyer_id,
        deviceId: order.device_id,
        phone: order.buyer_phone,
        email: order.buyer_email,
        ip: order.ip,
        address: order.shipping_address,
        paymentId: order.payment_id,
        merchantId: order.merchant_id,
      },
      attributes: order.attributes,
      token: order.token,
      at: notAfterNow(createdAt, engine.clock()),
      isReplay,
      isImported: call.imported,
      registeredAt: timeOf('buyer_registered_at'),
      facts: {
        order: { amount, currency, scale: scaleOf(currency), item_count, platform, payment_method },
      },
      digest: engine.secrets.digest(JSON.stringify([call.flow.flow.id, order])),
      answerOf: ({ facts }): OrderAnswer => ({
        execution_time_ms: Math.ceil(performance.now() - startedAt),
        details: orderDetailsOf(facts),
      }),
      warnings: warnOfUnknownFields(orderSchema, sent).concat(warning ?? []),
    };
  }
}
