import { RISK_LABELS, riskLevelOf } from '@riskgate/shared';
import { quotaCounters, spend, type Caller } from '../../platform/keys/caller';
import type { Context } from '../../platform/context/context';
import type { Decider } from '../../decision/pipeline/decider';
import { recordEvent } from '../../decision/events/record';
import { parseInput } from '../../lib/schema';
import type { RiskScore } from './answers';
import { riskScoreRequestSchema } from './schemas';
import { hitRulesOf, signalsOf } from './signals';

/** A verdict without a browser. `callerIp` is what an `ip` of "self" stands for. */
export async function scoreRisk(
  context: Context & { decider: Decider },
  caller: Caller,
  input: unknown,
  callerIp?: () => string,
): Promise<RiskScore> {
  const { decider } = context;
  const {
    scene = 'register',
    account_id,
    device_id,
    mobile,
    email,
    ip,
  } = parseInput(riskScoreRequestSchema, input);
  const pending = await decider.prepare({
    project: caller.project,
    api: 'risk-score',
    scene,
    flowId: scene,
    subject: {
      accountId: account_id,
      deviceId: device_id,
      phone: mobile,
      email,
      ip: callerIp && ip?.toLowerCase() === 'self' ? callerIp() : ip,
    },
  });

  const { trails, listings } = pending.needs;
  const { decision, score, detail } = await context.journal.run({
    needs: { trails, listings, counters: quotaCounters(caller) },
    run(ledger) {
      spend(ledger, caller);
      return recordEvent(ledger, pending.decide(ledger));
    },
  });

  const signals = signalsOf(detail, pending.subject.email?.address ?? email);
  const level = riskLevelOf(score);
  return {
    risk_score: score,
    risk_level: level,
    risk_label: RISK_LABELS[level],
    decision,
    checked: {
      mobile: signals.mobile.checked,
      ip: signals.ip.checked,
      email: signals.email.checked,
    },
    hit_rules: hitRulesOf(detail.hits),
    signals,
    scene,
  };
}
