/** Sends the outbox's messages to the projects' webhooks. Any number of instances may run it at once. */
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from '../../platform/context/context';
import type { DeliveryRow, WebhookRow } from '../../platform/store/console-tables';
import { DAY, HOUR, MINUTE, SECOND } from '../../lib/clock';
import { fetchOutbound } from '../../lib/outbound';
import { signatureOf } from '../../lib/signature';
import { checkForAttacks } from './attacks';
import { findWebhook } from './webhook';

const POLL_INTERVAL = SECOND;
const ATTACK_CHECK_INTERVAL = 30 * SECOND;
const AT_ONCE = 20;
const ANSWER_TIMEOUT = 10 * SECOND;
/** If an instance dies while sending, another takes the message up after this long. */
const LEASE = MINUTE;
const FIRST_WAIT = 2 * SECOND;
const LONGEST_WAIT = HOUR;
const GIVE_UP_AFTER = 3 * DAY;

interface Attempt {
  delivered: boolean;
  result: string;
}

/** Only one instance's update matches the attempt count, so only one sends the message. */
async function claim({ store, clock }: Context, { id, attempts }: DeliveryRow): Promise<boolean> {
  const { numUpdatedRows } = await store.db
    .updateTable('deliveries')
    .set({ attempts: attempts + 1, due_at: clock() + LEASE })
    .where('id', '=', id)
    .where('attempts', '=', attempts)
    .where('state', '=', 'pending')
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0n;
}

/** Signed as calls to the order API are, so a shop checks it with code that it already has. */
async function send(
  { secrets, clock }: Context,
  webhook: WebhookRow,
  { id, body }: DeliveryRow,
  stop?: AbortSignal,
): Promise<Attempt> {
  const timestamp = String(Math.floor(clock() / SECOND));
  const signature = signatureOf(secrets.unseal(webhook.secret_sealed), timestamp, body);
  const headers = {
    'Content-Type': 'application/json',
    'User-Agent': 'riskgate',
    'X-Delivery-Id': id,
    'X-Timestamp': timestamp,
    'X-Signature': signature,
  };
  const request = new AbortController();
  const abort = (): void => request.abort();
  const timer = setTimeout(abort, ANSWER_TIMEOUT);
  stop?.addEventListener('abort', abort);
  try {
    // A redirect would carry the message to an address that no admin chose.
    const response = await fetchOutbound(webhook.url, {
      method: 'POST',
      headers,
      body,
      redirect: 'manual',
      signal: request.signal,
    });
    await response.body?.cancel();
    return { delivered: response.ok, result: `HTTP ${response.status}` };
  } catch (error) {
    const { cause } = error as { cause?: { code?: string } };
    return {
      delivered: false,
      result: request.signal.aborted ? 'ETIMEDOUT' : (cause?.code ?? 'ECONNFAILED'),
    };
  } finally {
    clearTimeout(timer);
    stop?.removeEventListener('abort', abort);
  }
}

function afterFailure({ attempts, created_at }: DeliveryRow, now: number): Partial<DeliveryRow> {
  if (now - created_at >= GIVE_UP_AFTER) return { state: 'failed', due_at: null };
  return { due_at: now + Math.min(FIRST_WAIT * 2 ** attempts, LONGEST_WAIT) };
}

async function deliver(context: Context, row: DeliveryRow, stop?: AbortSignal): Promise<void> {
  if (!(await claim(context, row))) return;
  const webhook = await findWebhook(context.store.lookup, row.project);
  let changes: Partial<DeliveryRow> = { state: 'failed', due_at: null };
  if (webhook) {
    const { delivered, result } = await send(context, webhook, row, stop);
    const next = delivered
      ? ({ state: 'delivered', due_at: null } as const)
      : afterFailure(row, context.clock());
    changes = { ...next, last_result: result };
  }
  await context.store.db
    .updateTable('deliveries')
    .set(changes)
    .where('id', '=', row.id)
    .where('attempts', '=', row.attempts + 1)
    .execute();
}

/** Makes one attempt at the messages that are due, the longest overdue first. */
export async function deliverDue(context: Context, stop?: AbortSignal): Promise<void> {
  const due = await context.store.lookup
    .selectFrom('deliveries')
    .selectAll()
    .where('due_at', '<=', context.clock())
    .orderBy('due_at')
    .limit(AT_ONCE)
    .execute();
  const attempts = await Promise.allSettled(due.map((row) => deliver(context, row, stop)));
  for (const attempt of attempts) if (attempt.status === 'rejected') throw attempt.reason;
}

/** Logs the first failure of a run of them, and keeps going. */
async function repeat(
  { logger }: Context,
  stop: AbortSignal,
  job: { name: string; interval: number; run(): Promise<void> },
): Promise<void> {
  let isFailing = false;
  while (!stop.aborted) {
    try {
      await job.run();
      isFailing = false;
    } catch (err) {
      if (!isFailing) logger.error({ err }, `could not ${job.name}`);
      isFailing = true;
    }
    await sleep(job.interval, undefined, { signal: stop, ref: false }).catch(() => {});
  }
}

/** Also queues the messages about attacks. Resolves once `stop` is aborted and its work is saved. */
export async function runWebhookSender(context: Context, stop: AbortSignal): Promise<void> {
  // Each job, and each message under way, listens for the stop.
  setMaxListeners(AT_ONCE + 2, stop);
  await Promise.all([
    repeat(context, stop, {
      name: 'work through the webhook outbox',
      interval: POLL_INTERVAL,
      run: () => deliverDue(context, stop),
    }),
    repeat(context, stop, {
      name: 'check for attacks',
      interval: ATTACK_CHECK_INTERVAL,
      run: () => checkForAttacks(context),
    }),
  ]);
}
