import type { Context } from '../../platform/context/context';
import type { Caller } from '../../platform/keys/caller';
import { ensureProject } from '../../platform/keys/projects';
import type { Ledger } from '../../platform/store/journal/types';
import { changeState } from '../../decision/events/change';
import { findEvent } from '../../decision/events/read-event';
import { recordEvent, type DecidedEvent } from '../../decision/events/record';
import { entityOf } from '../../decision/history/entities';
import { extraOf } from '../../decision/history/entry';
import type { Histories } from '../../decision/history/histories';
import type { Decider } from '../../decision/pipeline/decider';
import { standingHit } from '../../decision/pipeline/order-record';
import type { PendingDecision } from '../../decision/pipeline/pending-decision';
import {
  earlierAnswer,
  keepReceipt,
  receiptFor,
  type Receipt,
} from '../../decision/pipeline/receipts';
import { runCheck } from '../../decision/pipeline/run-check';
import type { CompiledFlow } from '../../decision/rules/compile';
import type { Flows } from '../../decision/rules/flows';
import { RiskgateError } from '../../lib/errors';
import { isPlaceholder } from '../../lib/placeholders';
import { parseInput } from '../../lib/schema';
import type { OrderResult } from './answers';
import { orderDetailsOf } from './order-details';
import { toOrderResult, type OrderAnswer } from './order-result';
import { notAfterNow, OffsetWatch, readPastTime } from './order-times';
import { batchCheckSchema, orderCheckSchema, orderSchema, type Order } from './schemas';

export interface OrderParts extends Context {
  decider: Decider;
  flows: Flows;
  histories: Histories;
}

export interface CheckOptions {
  /** For past orders: they are replayed, stay out of the review queue, and make no DNS query. */
  imported?: boolean;
}

interface OrderCall extends CheckOptions {
  caller: Caller;
  flow: CompiledFlow;
  requestId: string | undefined;
  replay: boolean | undefined;
  receipt: Receipt | undefined;
  startedAt: number;
}

interface PreparedOrder {
  orderId: string;
  entity: string;
  digest: string;
  pending: PendingDecision;
}

/** A new event, or the id of the stored one that answers a repeat. */
type Answer = DecidedEvent | string;

const isNew = (answer: Answer): boolean => typeof answer !== 'string';

/** Checks orders, one or many at a time. An order counts once, however often it is sent. */
export class OrderChecker {
  readonly #context: OrderParts;
  readonly #offsets: OffsetWatch;

  constructor(context: OrderParts) {
    this.#context = context;
    this.#offsets = new OffsetWatch(context);
  }

  async check(caller: Caller, input: unknown): Promise<OrderResult> {
    const request = parseInput(orderCheckSchema, input);
    const call = await this.#begin(caller, request);
    const [result] = await this.#decide(call, [await this.#prepare(call, request.data, 'data.')]);
    if (result instanceof RiskgateError) throw result;
    return result as OrderResult;
  }

  /** Results are in the order given. An order that cannot be read has its error in its place. */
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

    // An import can be the first that is heard of a project, with no key made for it yet.
    if (options.imported) {
      await ensureProject(this.#context.store.db, caller.project, this.#context.clock());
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
    request: { flow_id: string; request_id?: string; replay?: boolean },
  ): Promise<OrderCall> {
    const startedAt = performance.now();
    const { flows, secrets } = this.#context;
    const flow = await flows.forOrders(caller.project, request.flow_id);
    const receipt = receiptFor(secrets, caller.project, 'order', request);
    return {
      caller,
      flow,
      requestId: request.request_id,
      replay: request.replay,
      receipt,
      startedAt,
    };
  }

  async #prepareOrFail(call: OrderCall, input: unknown): Promise<PreparedOrder | RiskgateError> {
    try {
      return await this.#prepare(call, parseInput(orderSchema, input, 'An order'), '');
    } catch (error) {
      if (error instanceof RiskgateError && error.kind === 'invalid_input') return error;
      throw error;
    }
  }

  async #prepare(
    call: OrderCall,
    { replay, ...order }: Order,
    fieldPrefix: string,
  ): Promise<PreparedOrder> {
    const context = this.#context;
    const { project } = call.caller;
    const { order_id: orderId, amount, item_count, platform, payment_method } = order;
    const isReplay = call.imported || (replay ?? call.replay);
    const createdAt = readPastTime(context, order.created_at, `${fieldPrefix}created_at`);
    const warning =
      createdAt === undefined || isReplay
        ? undefined
        : this.#offsets.warningFor(project, createdAt);
    const pending = await context.decider.prepare({
      project,
      api: 'order',
      scene: 'order',
      flow: call.flow,
      requestId: call.requestId,
      subject: {
        orderId,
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
      at: notAfterNow(createdAt, context.clock()),
      isReplay,
      registeredAt: readPastTime(
        context,
        order.buyer_registered_at,
        `${fieldPrefix}buyer_registered_at`,
      ),
      order: { amount, item_count, platform, payment_method },
      skipMx: call.imported,
      warnings: warning === undefined ? undefined : [warning],
    });
    const digest = context.secrets.digest(JSON.stringify([call.flow.flow.id, order]));
    return {
      orderId,
      entity: entityOf(context.secrets, project, 'order', orderId),
      digest,
      pending,
    };
  }

  async #decide(
    call: OrderCall,
    orders: PreparedOrder[],
  ): Promise<(OrderResult | RiskgateError)[]> {
    const { caller, receipt } = call;
    const all = orders.map(({ pending }) => pending.needs);
    const answers = await runCheck<Answer[]>(this.#context, caller, {
      needs: {
        logs: all.flatMap(({ logs }) => logs),
        locks: all.flatMap(({ locks }) => locks),
        listings: all.flatMap(({ listings }) => listings),
        orders: orders.map(({ entity }) => entity),
        memos: [...all.flatMap(({ memos }) => memos), ...(receipt ? [receipt.memo] : [])],
      },
      follow: (ledger) => ({ logs: this.#follow(ledger, orders) }),
      run: (ledger) =>
        earlierAnswer<string[]>(ledger, receipt) ?? this.#decideAll(ledger, call, orders),
      costOf: (results) => results.filter(isNew).length,
    });

    const results: (OrderResult | RiskgateError)[] = [];
    for (const [index, answer] of answers.entries()) {
      const event =
        typeof answer === 'string'
          ? await findEvent(this.#context.store.lookup, caller.project, answer)
          : answer;
      results.push(
        event
          ? toOrderResult(event, orders[index]?.orderId)
          : new RiskgateError('not_found', "This order's result has been erased"),
      );
    }
    return results;
  }

  /** Checks all the first reads together, so that a batch is tried again once and not for each. */
  #follow(ledger: Ledger, orders: PreparedOrder[]): ReturnType<PendingDecision['follow']> {
    if (orders.length > 1) {
      this.#context.histories.check(
        ledger,
        orders.flatMap(({ pending }) => pending.needs.logs),
      );
    }
    return orders.flatMap(({ pending }) => pending.follow(ledger));
  }

  #decideAll(ledger: Ledger, call: OrderCall, orders: PreparedOrder[]): Answer[] {
    this.#context.histories.check(
      ledger,
      orders.flatMap(({ pending }) => pending.reads),
    );
    const answers = orders.map((order) => this.#decideOne(ledger, call, order));
    const ids = answers.map((answer) => (typeof answer === 'string' ? answer : answer.id));
    if (ids[0]) keepReceipt(ledger, call.receipt, ids, ids[0]);
    return answers;
  }

  #decideOne(ledger: Ledger, call: OrderCall, { pending, entity, digest }: PreparedOrder): Answer {
    const { secrets } = this.#context;
    const versions = ledger.versions(entity);
    const latest = versions.at(-1);
    if (latest && extraOf(latest).digest === digest) {
      // An import that is run again must change nothing, whatever labels it brought.
      const isOverturned =
        latest.decision !== 'reject' && standingHit(versions)?.decision === 'reject';
      if (!isOverturned || call.imported) return latest.id;
    }

    // A changed order is judged afresh, or one could pass and then be sent to another address.
    const draft = pending.decide(ledger, versions);
    draft.extra = { digest, ...draft.extra };
    draft.needsReview = draft.decision === 'review' && !call.imported;
    draft.detail.answer = {
      execution_time_ms: Math.ceil(performance.now() - call.startedAt),
      details: orderDetailsOf(draft.detail.facts),
    } satisfies OrderAnswer;

    const event = recordEvent(ledger, secrets, draft);
    // Fraud taints what the new version was sent with too. A legit label vouches for nothing new.
    const fraud = versions.find(({ label }) => label === 'fraud');
    if (fraud) {
      const { label, labelled_at, label_reason } = fraud;
      changeState(ledger, secrets, event.row, { label, labelled_at, label_reason });
    }
    return event;
  }
}
