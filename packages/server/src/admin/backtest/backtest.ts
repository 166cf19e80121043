import type { Decision } from '@riskgate/shared';
import { setImmediate as yieldToRequests } from 'node:timers/promises';
import type { Context } from '../../platform/context/context';
import { parseStoredEvent, selectEvents, type StoredEvent } from '../../decision/events/read-event';
import type { Database } from '../../platform/store/store';
import type { Label } from '../../platform/store/tables';
import { compileFlow } from '../../decision/rules/compile';
import { parseFlow } from '../../decision/rules/flow';
import { isSceneFlow } from '../../decision/rules/flows';
import { judge, type Judgement } from '../../decision/rules/judge';

export const DEFAULT_BACKTEST_EVENTS = 50_000;
const MAX_EXAMPLES = 50;
/** Small, because a page is parsed and judged on the thread that also answers requests. */
const PAGE = 50;

export interface BacktestOptions {
  since?: number;
  until?: number;
  /** The most events to replay, from the newest back. */
  limit?: number;
}

/** How a flow did. An event counts as caught when it got review or reject. */
export interface Outcomes {
  decisions: Record<Decision, number>;
  caught_fraud: number;
  caught_legit: number;
  /** Among labelled events. Null where there is nothing to divide by. */
  precision: number | null;
  recall: number | null;
}

export interface ChangedEvent {
  event_id: string;
  at: number;
  /** The order id, or else the masked account, phone or email. */
  subject: string;
  label: Label | null;
  from: { decision: Decision; score: number };
  to: { decision: Decision; score: number };
}

export interface RuleReport {
  id: string;
  shadow: boolean;
  hits: number;
  fraud: number;
  legit: number;
  /** Events on which the rule failed, as by dividing by zero. */
  errors: number;
}

export interface BacktestReport {
  events: number;
  /** True if the limit was reached before the oldest event in the range. */
  truncated: boolean;
  labelled: Record<Label, number>;
  /** What was answered at the time. */
  recorded: Outcomes;
  draft: Outcomes;
  changed: number;
  transitions: { from: Decision; to: Decision; count: number }[];
  /** The newest of the changed events. */
  examples: ChangedEvent[];
  rules: RuleReport[];
}

async function* pagesOfEvents(
  db: Database,
  project: string,
  flowId: string,
  options: BacktestOptions,
): AsyncGenerator<StoredEvent[]> {
  const { since = 0, until = Number.MAX_SAFE_INTEGER } = options;
  const events = selectEvents(db)
    .where('project', '=', project)
    .where('api', 'in', isSceneFlow(flowId) ? ['verdict', 'risk-score'] : ['order'])
    .where('scene', '=', isSceneFlow(flowId) ? flowId : 'order')
    .where('at', '>=', since)
    .orderBy('at', 'desc')
    .orderBy('id', 'desc')
    .limit(PAGE);

  let page = await events.where('at', '<=', until).execute();
  for (let last = page.at(-1); last; last = page.at(-1)) {
    yield page.map(parseStoredEvent);
    const { at, id } = last;
    page = await events
      .where(({ eb, refTuple, tuple }) => eb(refTuple('at', 'id'), '<', tuple(at, id)))
      .execute();
  }
}

function noOutcomes(): Outcomes {
  return {
    decisions: { pass: 0, review: 0, reject: 0 },
    caught_fraud: 0,
    caught_legit: 0,
    precision: null,
    recall: null,
  };
}

function addOutcome(outcomes: Outcomes, decision: Decision, label: Label | null): void {
  outcomes.decisions[decision] += 1;
  if (label && decision !== 'pass') outcomes[`caught_${label}`] += 1;
}

function addChange(
  report: BacktestReport,
  event: StoredEvent,
  { decision, score }: Judgement,
): void {
  report.changed += 1;
  const transition = report.transitions.find(
    ({ from, to }) => from === event.decision && to === decision,
  );
  if (transition) transition.count += 1;
  else report.transitions.push({ from: event.decision, to: decision, count: 1 });

  if (report.examples.length >= MAX_EXAMPLES) return;
  const { order, account, phone, mailbox } = event.detail.masks;
  report.examples.push({
    event_id: event.id,
    at: event.at,
    subject: order ?? account ?? phone ?? mailbox ?? '',
    label: event.label,
    from: { decision: event.decision, score: event.score },
    to: { decision, score },
  });
}

function addEvent(report: BacktestReport, event: StoredEvent, judgement: Judgement): void {
  const { label } = event;
  report.events += 1;
  if (label) report.labelled[label] += 1;
  addOutcome(report.recorded, event.decision, label);
  addOutcome(report.draft, judgement.decision, label);
  if (judgement.decision !== event.decision) addChange(report, event, judgement);

  const codes = new Set(judgement.hits.map(({ code }) => code));
  for (const rule of report.rules) {
    if (judgement.failedRules.includes(rule.id)) rule.errors += 1;
    if (!codes.has(rule.id)) continue;
    rule.hits += 1;
    if (label) rule[label] += 1;
  }
}

function addRatios(report: BacktestReport): BacktestReport {
  const ratio = (part: number, whole: number): number | null => (whole === 0 ? null : part / whole);
  for (const outcomes of [report.recorded, report.draft]) {
    outcomes.precision = ratio(
      outcomes.caught_fraud,
      outcomes.caught_fraud + outcomes.caught_legit,
    );
    outcomes.recall = ratio(outcomes.caught_fraud, report.labelled.fraud);
  }
  return report;
}

/**
 * Runs a draft over past events: orders for an order flow, or its scene's events for a scene flow.
 * Each event is judged on the facts stored with it, so nothing that came later can leak in.
 */
export async function backtest(
  context: Context,
  project: string,
  draft: unknown,
  options: BacktestOptions = {},
): Promise<BacktestReport> {
  const compiled = compileFlow(parseFlow(draft));
  const { limit = DEFAULT_BACKTEST_EVENTS } = options;
  const report: BacktestReport = {
    events: 0,
    truncated: false,
    labelled: { fraud: 0, legit: 0 },
    recorded: noOutcomes(),
    draft: noOutcomes(),
    changed: 0,
    transitions: [],
    examples: [],
    rules: compiled.flow.rules.map(({ id, shadow = false }) => ({
      id,
      shadow,
      hits: 0,
      fraud: 0,
      legit: 0,
      errors: 0,
    })),
  };

  for await (const page of pagesOfEvents(
    context.store.reader,
    project,
    compiled.flow.id,
    options,
  )) {
    for (const event of page) {
      if (report.events >= limit) return addRatios({ ...report, truncated: true });
      addEvent(report, event, judge(compiled, event.detail));
    }
    await yieldToRequests();
  }
  return addRatios(report);
}
