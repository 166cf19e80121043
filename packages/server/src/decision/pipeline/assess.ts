/** The second half of a decision, run inside a journal job: recall, facts, rules. */
import type { Decision } from '@riskgate/shared';
import type { Context } from '../../platform/context/context';
import type { Ledger, ReviewedEvent } from '../../platform/store/journal/types';
import { localHour } from '../../lib/datetime';
import { addCampaignFacts } from '../campaigns/assess';
import type { EventDraft } from '../events/record';
import { FLAGS, OPEN_SCENES } from '../history/entry';
import { masksOf } from '../history/subject';
import { listHits, type ListMatch } from '../lists/list-hits';
import { baseScore, modelFacts } from '../model/model';
import type { Group } from '../rules/fields';
import { judge, type RuleInput } from '../rules/judge';
import { redeemToken } from '../tokens/tokens';
import { traitKey, traitsOf } from '../traits/traits';
import { addHistory } from './add-history';
import { browserFacts, browserHits, isTokenDoubt } from './browser-evidence';
import { standingHit } from './order-record';
import type { Prepared } from './prepare';
import { subjectFacts } from './subject-facts';
import { matchesOf } from './unconfirmed';
import { outcomeRateFacts } from './outcome-rate';

/** The finding for a token whose proof of work was not done. */
const UNPAID = 'work_not_done';

const stillCounting = (name: string): string =>
  `counters.${name} is still being counted, so the rules that read it were skipped`;

/** A white-listed device or IP is somebody's own. Anybody can type a white-listed name. */
function isWhiteByNameAlone(matches: ListMatch[]): boolean {
  const white = matches.filter(({ list }) => list === 'white');
  return white.length > 0 && white.every(({ type }) => type !== 'device' && type !== 'ip');
}

/** Whether anything but a missing, expired, resent or unpaid token kept it from passing. */
function isDoubted({ flow, namedLists }: Prepared, input: RuleInput, decision: Decision): boolean {
  if (decision !== 'review') return decision === 'reject';
  const forced = input.forced?.filter((hit) => !isTokenDoubt(hit));
  const isUnpaid = input.factors?.some(({ name }) => name === UNPAID);
  if (forced?.length === input.forced?.length && !isUnpaid) return true;
  const verified = [...(input.verified ?? []), UNPAID];
  return judge(flow, { ...input, forced, verified }, namedLists).decision !== 'pass';
}

/** Uses the token up, and judges the attempt. `versions` are an order's earlier events. */
export function assess(
  context: Context,
  ledger: Ledger,
  prepared: Prepared,
  versions: readonly ReviewedEvent[],
): EventDraft {
  const { project, attempt, flow, token, recall, warnings, listKeys, model } = prepared;
  const { api, scene, tokenRequired = false } = attempt;
  const redemption = token && redeemToken(ledger, token, recall.entities);
  // Whoever replays a token is not its device, and must not add to that device's history.
  const isOwnDevice = token?.deviceId === undefined || redemption?.report !== undefined;
  const subject = isOwnDevice ? prepared.subject : { ...prepared.subject, deviceId: undefined };

  const facts = subjectFacts(subject);
  const hour = localHour(recall.moment.at, context.settings.timeZone);
  facts.event = { scene, hour, from_app: attempt.fromApp };
  for (const [group, given] of Object.entries(attempt.facts ?? {})) {
    Object.assign((facts[group as Group] ??= {}), given);
  }
  facts.browser = redemption && browserFacts(redemption);
  facts.attributes = prepared.attributes;
  const traits = traitsOf({ subject, report: redemption?.report, order: facts.order });
  const keys = traits.map((trait) => traitKey(context.secrets, project, trait)).join('');
  const { remembered, current, verified } = addHistory(
    facts,
    ledger,
    prepared,
    versions,
    isOwnDevice,
    keys,
  );
  const { watch } = prepared.watching;
  facts.outcome_rate = outcomeRateFacts(watch.recent, current, traits, recall.moment);
  const { ban, campaign } = addCampaignFacts(
    facts,
    { secrets: context.secrets, ledger, watch, entry: current },
    traits,
  );
  if (campaign) remembered.extra = { ...remembered.extra, campaign };

  const { factors, ...browser } = redemption?.report ?? {};
  const matches = matchesOf(ledger, listKeys, recall.otherSpellings);
  const tokenHits = redemption ? browserHits(redemption, tokenRequired) : [];
  // `remember` stands in for a token, but a form that is sent twice stays in doubt.
  const isExcused = prepared.returning !== undefined && !redemption?.isResent;
  const input: RuleInput = {
    facts,
    factors,
    verified: isExcused ? [...(verified ?? []), UNPAID] : verified,
    forced: [...listHits(matches), ...tokenHits.filter((hit) => !(isExcused && isTokenDoubt(hit)))],
    keepsLimits: (OPEN_SCENES.includes(scene) && isWhiteByNameAlone(matches)) || undefined,
  };
  const { uncounted } = recall;
  if (uncounted.length > 0) {
    input.uncounted = uncounted;
    warnings.push(...uncounted.map(stillCounting));
  }
  const standing = standingHit(versions);
  if (ban) input.forced?.push(ban);
  if (standing) input.forced?.push(standing);
  if (model) {
    facts.model = modelFacts(model, facts);
    input.modelBase = baseScore(model);
  }

  const { decision, score, hits, failedRules } = judge(flow, input, prepared.namedLists);
  if (failedRules.length > 0) {
    context.logger.warn(
      { project, flow: flow.flow.id, failedRules },
      'rules failed and did not hit',
    );
  }
  if (isDoubted(prepared, input, decision)) remembered.flags |= FLAGS.doubted;
  const detail = Object.assign(input, {
    request_id: attempt.requestId,
    flow: { id: flow.flow.id, version: flow.version },
    masks: masksOf(subject),
    browser: redemption?.report && browser,
    hits,
    answer: attempt.answerOf?.({ facts, score, hits }),
    warnings: warnings.length > 0 ? warnings : undefined,
  });
  const isEnforced = !attempt.isImported && flow.flow.mode !== 'monitor';
  if (!isEnforced) remembered.flags |= attempt.isImported ? FLAGS.imported : FLAGS.monitored;
  const needsReview = api === 'order' && decision === 'review' && isEnforced;
  return Object.assign(remembered, { project, api, decision, score, detail, needsReview });
}
