import type { Decision } from '@riskgate/shared';
import { packEntities, type Entities } from '../history/entities';
import type { Masks } from '../history/subject';
import { trailsJoined } from '../history/trails';
import type { Facts } from '../rules/fields';
import type { Hit } from '../rules/hit';
import type { RuleInput } from '../rules/judge';
import type { Ledger } from '../../platform/store/journal/types';
import type { Stream } from '../../platform/store/tables';
import { newId } from '../../lib/ids';
import type { BrowserReport } from '../tokens/tokens';

export const APIS = [
  'verdict',
  'order',
  'risk-score',
  'browser-fingerprint',
  'mobile-score',
  'phone-check',
] as const;
export type Api = (typeof APIS)[number];

/** The scene of an order that was sent again with changes. The order counts once, as first sent. */
export const AMENDMENT_SCENE = 'amendment';

/** The JSON in `event_details`: why an event was decided as it was. */
export interface EventDetail extends RuleInput {
  request_id?: string;
  flow?: { id: string; version: number };
  masks: Masks;
  hits: Hit[];
  /** Its factors are in `factors`. */
  browser?: Partial<Omit<BrowserReport, 'factors'>>;
  /** What the API answered beyond the decision, such as a rating or the order's scores. */
  answer?: Record<string, unknown>;
}

export interface DecidedEvent {
  id: string;
  decision: Decision;
  score: number;
  detail: EventDetail;
}

export interface EventDraft extends Omit<DecidedEvent, 'id'> {
  project: string;
  at: number;
  api: Api;
  scene: string;
  entities: Entities;
  amount?: number;
  needsReview?: boolean;
}

/** Names of the hourly totals in `tallies`. */
export const TALLY = {
  decision: (decision: Decision): string => `decision:${decision}`,
  rule: (code: string): string => `rule:${code}`,
  bot: 'bot',
};

export function streamOf(api: Api, scene: string): Stream {
  if (api === 'order' && scene === 'order') return 'order';
  return scene === 'register' ? 'register' : 'other';
}

/** False, zero and empty read the same as absent. Without them two events fit a page of the store. */
function withoutEmpties(facts: Facts): Facts {
  const kept: Record<string, Record<string, unknown>> = {};
  for (const [group, values] of Object.entries<Record<string, unknown> | undefined>(facts)) {
    for (const name in values) {
      if (values[name]) (kept[group] ??= {})[name] = values[name];
    }
  }
  return kept;
}

/** Adds an event to the log, to its entities' trails and to the hourly totals. */
export function recordEvent(ledger: Ledger, draft: EventDraft): DecidedEvent {
  const { project, at, api, scene, decision, score, detail, entities } = draft;
  const id = newId(ledger.now);
  const stream = streamOf(api, scene);
  const bot = detail.browser?.bot === true;
  const codes = detail.hits.map((hit) => hit.code);
  ledger.record({
    row: {
      id,
      project,
      at,
      api,
      scene,
      stream,
      decision,
      score,
      bot: Number(bot),
      amount: draft.amount ?? null,
      entities: packEntities(entities),
      rules: codes.length === 0 ? '' : ` ${codes.join(' ')} `,
      label: null,
      labelled_at: null,
    },
    detail: JSON.stringify({ ...detail, facts: withoutEmpties(detail.facts) }),
    links: trailsJoined(entities, stream),
    needsReview: draft.needsReview ?? false,
  });

  ledger.tally(project, at, TALLY.decision(decision));
  if (bot) ledger.tally(project, at, TALLY.bot);
  for (const { code, shadow } of detail.hits) {
    if (!shadow) ledger.tally(project, at, TALLY.rule(code));
  }
  return { id, decision, score, detail };
}
