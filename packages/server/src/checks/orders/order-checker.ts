import { quotaCounters, spend, type Caller } from '../../platform/keys/caller';
import type { Context } from '../../platform/context/context';
import type { Decider } from '../../decision/pipeline/decider';
import type { PendingDecision } from '../../decision/pipeline/pending-decision';
import { readEvent } from '../../decision/events/read-event';
import {
  earlierOutcome,
  keepReceipt,
  receiptFor,
  type Receipt,
} from '../../decision/pipeline/receipts';
import { AMENDMENT_SCENE, recordEvent, type DecidedEvent } from '../../decision/events/record';
import { isSceneFlow, unknownFlow, type Flows } from '../../decision/rules/flows';
import type { Ledger } from '../../platform/store/journal/types';
import { readDatetime } from '../../lib/datetime';
import { RiskgateError } from '../../lib/errors';
import { parseInput } from '../../lib/schema';
import type { OrderResult } from './answers';
import { orderDetailsOf } from './order-details';
import { orderMemoKey, type OrderMemo } from './order-memo';
import { toOrderResult, type OrderAnswer } from './order-result';
import { batchCheckSchema, orderCheckSchema, orderSchema, type Order } from './schemas';

export interface CheckOptions {
  /** For past orders: they join the history, but not the review queue, and make no DNS query. */
  imported?: boolean;
}

interface OrderCall extends CheckOptions {
  caller: Caller;
  flowId: string;
  requestId: string | undefined;
  receipt: Receipt | undefined;
  startedAt: number;
}

interface PreparedOrder {
  pending: PendingDecision;
  memo: string;
  digest: string;
}

/** A new event, or the id of the stored one that answers a repeat. */
type Outcome = DecidedEvent | string;

/** Checks orders, one or many at a time. An order counts once, however often it is sent. */
export class OrderChecker {
  readonly #context: Context;
  readonly #decider: Decider;
  readonly #flows: Flows;

  constructor(context: Context, decider: Decider, flows: Flows) {
    this.#context = context;
    this.#decider = decider;
    this.#flows = flows;
  }

  async check(caller: Caller, input: unknown): Promise<OrderResult> {
    const request = parseInput(orderCheckSchema, input);
    const call = await this.#begin(caller, request);
    const [result] = await this.#decide(call, [await this.#prepare(call, request.data, 'data.')]);
    return result as OrderResult;
  }

  /** Results are in the order given. An order that cannot be read gives its error in its place. */
  async checkBatch(
    caller: Caller,
    input: unknown,
    options: CheckOptions = {},
  ): Promise<(OrderResult | RiskgateError)[]> {
    const { batchLimit = Infinity } = caller;
    if (batchLimit === 0) {
      throw new RiskgateError('forbidden', "This key's plan has no batch checks");
    }
    const request = parseInput(batchCheckSchema, input);
    if (request.orders.length > batchLimit) {
      throw new RiskgateError(
        'invalid_input',
        `orders must hold at most ${batchLimit} orders on this key's plan`,
        { field: 'orders' },
      );
    }

    const call = { ...(await this.#begin(caller, request)), ...options };
    const entries = await Promise.all(
      request.orders.map((order) => this.#prepareOrFail(call, order)),
    );
    const results = await this.#decide(
      call,
      entries.filter((entry) => 'pending' in entry),
    );
    return entries.map((entry) => ('pending' in entry ? (results.shift() as OrderResult) : entry));
  }

  async #begin(
    caller: Caller,
    request: { flow_id: string; request_id?: string },
  ): Promise<OrderCall> {
    const startedAt = performance.now();
    const { flow_id: flowId, request_id: requestId } = request;
    if (isSceneFlow(flowId)) throw unknownFlow(flowId);
    await this.#flows.active(caller.project, flowId);
    const receipt = receiptFor(this.#context.secrets, caller.project, 'order', request);
    return { caller, flowId, requestId, receipt, startedAt };
  }

  async #prepareOrFail(call: OrderCall, input: unknown): Promise<PreparedOrder | RiskgateError> {
    try {
      return await this.#prepare(call, parseInput(orderSchema, input, 'An order'), '');
    } catch (error) {
      if (error instanceof RiskgateError && error.kind === 'invalid_input') return error;
      throw error;
    }
  }

  async #prepare(call: OrderCall, order: Order, fieldPrefix: string): Promise<PreparedOrder> {
    const { secrets, settings } = this.#context;
    const { project } = call.caller;
    const timeOf = (field: 'created_at' | 'buyer_registered_at'): number | undefined =>
      order[field] === undefined
        ? undefined
        : readDatetime(order[field], settings.timeZone, fieldPrefix + field);
    const { amount, item_count, platform, payment_method } = order;
    const pending = await this.#decider.prepare({
      project,
      api: 'order',
      scene: 'order',
      flowId: call.flowId,
      requestId: call.requestId,
      subject: {
        orderId: order.order_id,
        accountId: order.buyer_id,
        deviceId: order.device_id,
        phone: order.buyer_phone,
        email: order.buyer_email,
        ip: order.ip,
        address: order.shipping_address,
        paymentId: order.payment_id,
        merchantId: order.merchant_id,
      },
      token: order.token,
      at: timeOf('created_at'),
      registeredAt: timeOf('buyer_registered_at'),
      order: { amount, item_count, platform, payment_method },
      skipMx: call.imported,
    });
    const digest = secrets.digest(JSON.stringify([call.flowId, order]));
    return { pending, memo: orderMemoKey(secrets, project, order.order_id), digest };
  }

  async #decide(call: OrderCall, orders: PreparedOrder[]): Promise<OrderResult[]> {
    const { caller, receipt } = call;
    const outcomes = await this.#context.journal.run<Outcome[]>({
      needs: {
        trails: orders.flatMap(({ pending }) => pending.needs.trails),
        listings: orders.flatMap(({ pending }) => pending.needs.listings),
        memos: [
          ...orders.flatMap(({ pending, memo }) => [memo, ...pending.needs.memos]),
          ...(receipt ? [receipt.memo] : []),
        ],
        counters: quotaCounters(caller),
      },
      follow: (ledger) => ({ trails: orders.flatMap(({ pending }) => pending.follow(ledger)) }),
      run: (ledger) => earlierOutcome<string[]>(ledger, receipt) ?? decideAll(ledger, call, orders),
    });
    const load = (outcome: Outcome): DecidedEvent | Promise<DecidedEvent> =>
      typeof outcome === 'string'
        ? readEvent(this.#context.store.lookup, caller.project, outcome)
        : outcome;
    return (await Promise.all(outcomes.map(load))).map(toOrderResult);
  }
}

function decideAll(ledger: Ledger, call: OrderCall, orders: PreparedOrder[]): Outcome[] {
  const outcomes = orders.map((order) => decideOne(ledger, call, order));
  spend(ledger, call.caller, outcomes.filter((outcome) => typeof outcome !== 'string').length);
  const ids = outcomes.map((outcome) => (typeof outcome === 'string' ? outcome : outcome.id));
  if (ids[0]) keepReceipt(ledger, call.receipt, ids, ids[0]);
  return outcomes;
}

function decideOne(
  ledger: Ledger,
  call: OrderCall,
  { pending, memo, digest }: PreparedOrder,
): Outcome {
  const stored = ledger.memo(memo);
  const earlier = stored === undefined ? undefined : (JSON.parse(stored) as OrderMemo);
  if (earlier?.digest === digest) return earlier.latest;

  // A changed order is judged afresh, or one could pass and then be sent to another address.
  const draft = pending.decide(ledger);
  if (earlier) draft.scene = AMENDMENT_SCENE;
  draft.needsReview = draft.decision === 'review' && !call.imported;
  draft.detail.answer = {
    execution_time_ms: Math.ceil(performance.now() - call.startedAt),
    details: orderDetailsOf(draft.detail.facts),
  } satisfies OrderAnswer;

  const event = recordEvent(ledger, draft);
  const kept: OrderMemo = { counted: earlier?.counted ?? event.id, latest: event.id, digest };
  ledger.setMemo({ key: memo, value: JSON.stringify(kept), owner: kept.counted, expires_at: null });
  return event;
}
