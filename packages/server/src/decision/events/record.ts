import type { Decision } from '@riskgate/shared';
import type { EventRow, Stream } from '../../platform/store/event-tables';
import type { Ledger, Links, ReviewedEvent } from '../../platform/store/journal/types';
import { newId } from '../../lib/ids';
import type { Secrets } from '../../lib/secrets';
import { entityIn, linksTo, packEntities, projectEntity, splitEntities } from '../history/entities';
import { AMENDMENT_SCENE, Entry, LOOKUP_SCENE, type Extra } from '../history/entry';
import type { Masks } from '../history/subject';
import type { Hit } from '../rules/hit';
import type { RuleInput } from '../rules/judge';
import type { BrowserReport } from '../tokens/tokens';
import { encodeDetail } from './encoding';
import { answeredDecision } from './monitored';
import { enrolAccount } from './enrol';

export const APIS = [
  'verdict',
  'order',
  'risk-score',
  'browser-fingerprint',
  'mobile-score',
  'phone-check',
] as const;
export type Api = (typeof APIS)[number];

/** What `event_details` holds: why an event was decided as it was. */
export interface EventDetail extends RuleInput {
  request_id?: string;
  flow?: { id: string; version: number };
  masks: Masks;
  hits: Hit[];
  /** Its factors are in `factors`. */
  browser?: Partial<Omit<BrowserReport, 'factors'>>;
  /** What the API answered beyond the decision, such as a rating or the order's scores. */
  answer?: Record<string, unknown>;
  warnings?: string[];
  /** The details are past their retention. Only the codes of the hits are left. */
  expired?: true;
}

export interface DecidedEvent {
  id: string;
  decision: Decision;
  score: number;
  flags: number;
  detail: EventDetail;
}

export interface EventDraft extends Omit<DecidedEvent, 'id' | 'flags'> {
  project: string;
  at: number;
  api: Api;
  scene: string;
  entities: (string | undefined)[];
  amount?: number;
  flags?: number;
  place?: string;
  extra?: Extra;
  traits?: string;
  needsReview?: boolean;
}

/** Names of the hourly totals in `tallies`. Each is stored with a space and its scene after it. */
export const TALLY = {
  decision: (decision: Decision): string => `decision:${decision}`,
  rule: (code: string): string => `rule:${code}`,
  bot: 'bot',
};

export function streamOf(api: string, scene: string): Stream {
  if (api === 'order' && scene === 'order') return 'order';
  return scene === 'register' ? 'register' : 'other';
}

/** The entities in whose logs an event appears. `accounts` are those that its outcomes named. */
export function linksOf(
  secrets: Secrets,
  { project, scene, entities }: Pick<EventRow, 'project' | 'scene' | 'entities'>,
  accounts: (string | null)[] = [],
): Links {
  const wholeProject = scene === LOOKUP_SCENE ? undefined : projectEntity(secrets, project);
  return linksTo([...splitEntities(entities), ...accounts, wholeProject]);
}

export function packExtra(extra: Extra = {}): string | null {
  const { digest = null, added, currency, formerAddress, attributes, campaign } = extra;
  return (added ?? currency ?? formerAddress ?? attributes ?? campaign)
    ? JSON.stringify(extra)
    : digest;
}

/** Adds an event to the log, to its entities' histories and to the hourly totals. */
export function recordEvent(
  ledger: Ledger,
  secrets: Secrets,
  draft: EventDraft,
): DecidedEvent & { row: ReviewedEvent } {
  const { project, at, api, scene, decision, score, detail } = draft;
  const id = newId(ledger.now);
  const bot = detail.browser?.bot === true;
  // A spared rule is told to the caller, but is no finding to search for, count or verify.
  const findings = detail.hits.filter((hit) => !hit.spared);
  const columns = {
    id,
    project,
    at,
    api,
    scene,
    stream: streamOf(api, scene),
    decision,
    score,
    bot: Number(bot),
    amount: draft.amount ?? null,
    entities: packEntities(draft.entities),
    rules: findings.length === 0 ? '' : ` ${findings.map(({ code }) => code).join(' ')} `,
    flags: draft.flags ?? 0,
    place: draft.place ?? null,
    extra: packExtra(draft.extra),
    traits: draft.traits ?? '',
  };
  const row = ledger.record({
    row: columns,
    detail: encodeDetail(detail),
    links: linksOf(secrets, columns),
    order: entityIn(columns.entities, 'order'),
    needsReview: draft.needsReview ?? false,
  });

  if (draft.extra?.campaign) enrolAccount(ledger, new Entry(row, row));
  const tally = (name: string): void =>
    ledger.tally(project, at, `${name} ${scene === AMENDMENT_SCENE ? 'order' : scene}`);
  tally(TALLY.decision(answeredDecision(columns).decision));
  if (bot) tally(TALLY.bot);
  for (const { code, shadow } of findings) {
    if (!shadow) tally(TALLY.rule(code));
  }
  return { id, decision, score, flags: columns.flags, detail, row };
}
