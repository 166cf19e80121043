/** The second half of a decision, run inside a journal job: recall, facts, rules. */
import type { Decision } from '@riskgate/shared';
import type { Context } from '../../platform/context/context';
import type { Ledger, ReviewedEvent } from '../../platform/store/journal/types';
import { localHour } from '../../lib/datetime';
import { addCampaignFacts } from '../campaigns/assess';
import { packExtra, streamOf, type EventDraft } from '../events/record';
import { addedEntities } from '../history/amendment';
import { packEntities, type Entities } from '../history/entities';
import { AMENDMENT_SCENE, Entry, FLAGS, OPEN_SCENES } from '../history/entry';
import { packPlace, placeOf } from '../history/places';
import { RELATIONS } from '../history/relations';
import { masksOf } from '../history/subject';
import { listHits, type ListMatch } from '../lists/list-hits';
import { baseScore, modelFacts } from '../model/model';
import type { Facts, Group } from '../rules/fields';
import { judge, type RuleInput } from '../rules/judge';
import { redeemToken } from '../tokens/tokens';
import { traitKey, traitsOf } from '../traits/traits';
import { browserFacts, browserHits, isTokenDoubt } from './browser-evidence';
import { addCountFacts, addStandingFacts, personIn, unsavedEntry } from './history-facts';
import { figuresOf, standingHit } from './order-record';
import type { Prepared } from './prepare';
import { subjectFacts } from './subject-facts';
import { matchesOf } from './unconfirmed';
import { ownPastFacts } from './own-past';
import { outcomeRateFacts } from './outcome-rate';

/** The finding for a token whose proof of work was not done. */
const UNPAID = 'work_not_done';

const stillCounting = (name: string): string =>
  `counters.${name} is still being counted, so the rules that read it were skipped`;

/** What history keeps of an event, besides its decision. */
type Remembered = Pick<
  EventDraft,
  'at' | 'scene' | 'entities' | 'amount' | 'place' | 'extra' | 'traits'
> & {
  flags: number;
};

/** A white-listed device or IP is somebody's own. Anybody can type a white-listed name. */
function isWhiteByNameAlone(matches: ListMatch[]): boolean {
  const white = matches.filter(({ list }) => list === 'white');
  return white.length > 0 && white.every(({ type }) => type !== 'device' && type !== 'ip');
}

function addHistory(
  facts: Facts,
  ledger: Ledger,
  { attempt, flow, recall, subject, watching, returning }: Prepared,
  earlier: readonly ReviewedEvent[],
  isOwnDevice: boolean,
  traits: string,
): { remembered: Remembered; current: Entry; verified: string[] | undefined } {
  const { api, registeredAt } = attempt;
  const { formerEntities } = recall;
  const recalled = recall.open(ledger);
  const entities: Entities = { ...recall.entities };
  const leaveOut = (type: keyof Entities): void => {
    entities[type] = recalled.of[type] = undefined;
  };
  if (!isOwnDevice) leaveOut('device');

  const figures = figuresOf(attempt, recall.attributes);
  const place = subject.ip && placeOf(subject.ip, subject.ip.address?.version === 6);
  const versions = earlier.map((event) => new Entry(event, event));
  const { flags, trust, verified } = addStandingFacts(facts, recalled, {
    scene: attempt.scene,
    entities,
    formerEntities,
    place,
    figures,
    registeredAt,
    versions,
    stepUp: returning?.stepUp,
  });
  if (!facts.account?.age_known || facts.account.established) leaveOut('building');
  if (trust.trusted) leaveOut('lookalike');
  // Every scene reads a block of numbers, but only sign-ups count in it.
  if (attempt.scene !== 'register') entities.block = undefined;

  const stored = [...Object.values(entities), ...recall.attributeEntities];
  const formerKeys = new Map([
    [entities.address, formerEntities.address],
    [entities.mailbox, formerEntities.mailbox],
  ]);
  const scene = earlier.length > 0 ? AMENDMENT_SCENE : attempt.scene;
  const hasFraud = formerEntities.address && recalled.of.address?.total(RELATIONS.fraudsters);
  const extra = {
    digest: attempt.digest,
    added: addedEntities(earlier, stored, formerKeys),
    currency: figures?.currency,
    formerAddress: hasFraud ? formerEntities.address : undefined,
    attributes: recall.attributes,
  };
  const remembered = {
    at: attempt.at ?? recall.moment.at,
    scene,
    entities: stored,
    amount: figures?.amount,
    flags,
    place: place && packPlace(place),
    extra,
    traits,
  };
  const current = unsavedEntry({
    ...remembered,
    stream: streamOf(api, scene),
    bot: Number(facts.browser?.bot === true),
    entities: packEntities(stored),
    extra: packExtra(extra),
  });
  addCountFacts(facts, recalled, { current, trust, versions, ownCounters: flow.ownCounters });
  const past = attempt.scene === 'register' ? undefined : personIn(recalled);
  facts.own_past =
    past && ownPastFacts({ facts, entry: current, past, everybody: watching.watch.recent });
  return { remembered, current, verified };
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
