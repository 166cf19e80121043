import { riskLevelOf, type TokenStatus } from '@riskgate/shared';
import { quotaCounters, spend, type Caller } from '../../platform/keys/caller';
import type { Context } from '../../platform/context/context';
import type { Decider } from '../../decision/pipeline/decider';
import { readEvent } from '../../decision/events/read-event';
import { earlierOutcome, keepReceipt, receiptFor } from '../../decision/pipeline/receipts';
import { recordEvent, type DecidedEvent, type EventDetail } from '../../decision/events/record';
import { parseInput } from '../../lib/schema';
import type { Verdict } from './answers';
import { verdictRequestSchema } from './schemas';
import { hitRulesOf, signalsOf } from './signals';

function deviceOf({ browser = {}, factors = [] }: EventDetail): Verdict['device'] {
  const { deviceId = null, fingerprint_id = null, confidence = 0, bot = false } = browser;
  const { likelyId = null, labels = [], profile = {}, risk = 0 } = browser;
  return {
    id: deviceId,
    fingerprint_id,
    likely_id: likelyId,
    confidence,
    bot,
    labels,
    profile,
    risk,
    factors,
  };
}

function toVerdict(
  { id, decision, score, detail }: DecidedEvent,
  email: string | undefined,
): Verdict {
  return {
    decision,
    risk_score: score,
    risk_level: riskLevelOf(score),
    hit_rules: hitRulesOf(detail.hits),
    token_status: detail.facts.browser?.token_status as TokenStatus,
    device: deviceOf(detail),
    signals: signalsOf(detail, email),
    event_id: id,
  };
}

export async function giveVerdict(
  context: Context & { decider: Decider },
  caller: Caller,
  input: unknown,
): Promise<Verdict> {
  const { decider } = context;
  const request = parseInput(verdictRequestSchema, input);
  const { scene, token, account_id, mobile, email, ip, request_id } = request;
  const { project } = caller;
  const receipt = receiptFor(context.secrets, project, 'verdict', request);
  const pending = await decider.prepare({
    project,
    api: 'verdict',
    scene,
    flowId: scene,
    requestId: request_id,
    subject: { accountId: account_id, phone: mobile, email, ip },
    token,
    tokenRequired: true,
  });

  const { trails, listings, memos } = pending.needs;
  const outcome = await context.journal.run({
    needs: {
      trails,
      listings,
      memos: receipt ? [...memos, receipt.memo] : memos,
      counters: quotaCounters(caller),
    },
    run(ledger) {
      const earlierId = earlierOutcome<string>(ledger, receipt);
      if (earlierId) return earlierId;
      spend(ledger, caller);
      const event = recordEvent(ledger, pending.decide(ledger));
      keepReceipt(ledger, receipt, event.id, event.id);
      return event;
    },
  });
  const event =
    typeof outcome === 'string' ? await readEvent(context.store.lookup, project, outcome) : outcome;
  return toVerdict(event, pending.subject.email?.address ?? email);
}
