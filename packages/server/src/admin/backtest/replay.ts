/** Past events, each with what a draft flow would have been given for it. */
import { sql, type Expression, type SqlBool } from 'kysely';
import { inTurns } from '../../lib/steps';
import type { Context } from '../../platform/context/context';
import type { EventRow } from '../../platform/store/event-tables';
import { inPages } from '../../platform/store/pages';
import type { Database } from '../../platform/store/store';
import { parseStoredEvent, selectEvents, type StoredEvent } from '../../decision/events/read-event';
import type { Lists } from '../../decision/lists/lists';
import { baseScore, modelFacts, type Model } from '../../decision/model/model';
import { Models } from '../../decision/model/models';
import type { CompiledFlow } from '../../decision/rules/compile';
import { isSceneFlow } from '../../decision/rules/flow';
import { Flows } from '../../decision/rules/flows';
import { judge, type Judgement, type RuleInput } from '../../decision/rules/judge';
import type { OwnCounter } from '../../decision/rules/own-counters';
import { PastCounters } from './past-counters';

const DEFAULT_BACKTEST_EVENTS = 50_000;
/** Small, because a page arrives all at once on the thread that also answers requests. */
const PAGE = 100;

export interface BacktestOptions {
  since?: number;
  until?: number;
  /** The most events to replay, from the newest back. */
  limit?: number;
}

export interface Replayed {
  event: StoredEvent;
  input: RuleInput;
  /** The draft's own. */
  judgement: Judgement;
  /** What the version in force gives. For a flow that is new, what was answered at the time. */
  current(): Pick<Judgement, 'decision' | 'score'>;
}

type Parts = Context & { lists: Lists };
type Place = Pick<EventRow, 'at' | 'id'>;

/** Whether an event is of the kind that a flow judges. */
function isOfKind({ flow }: CompiledFlow): Expression<SqlBool> {
  return isSceneFlow(flow)
    ? sql`api in ('verdict', 'risk-score') and scene = ${flow.id}`
    : sql`api = 'order' and scene = 'order'`;
}

const isAfter = ({ at, id }: Place): Expression<SqlBool> => sql`(at, id) > (${at}, ${id})`;

/** Pages of a project's events after a place, the oldest first. */
function eventsAfter(
  db: Database,
  project: string,
  [start, until]: [Place, number],
  only: Expression<SqlBool> = sql`1 = 1`,
): AsyncGenerator<EventRow[]> {
  const events = db.selectFrom('events').selectAll().where('project', '=', project).where(only);
  return inPages(events.where('at', '<=', until), ['at', 'id'], PAGE, start);
}

/** The newest event that the limit leaves out, if it leaves out any. */
function lastLeftOut(
  db: Database,
  project: string,
  draft: CompiledFlow,
  { since, until, limit }: Required<BacktestOptions>,
): Promise<Place | undefined> {
  return db
    .selectFrom('events')
    .select(['at', 'id'])
    .where('project', '=', project)
    .where(isOfKind(draft))
    .where(isAfter({ at: since, id: '' }))
    .where('at', '<=', until)
    .orderBy('at', 'desc')
    .orderBy('id', 'desc')
    .offset(limit)
    .limit(1)
    .executeTakeFirst();
}

/** Imported orders were stored before any model was proven, so today's stands in for it. */
function withModel(input: RuleInput, model: Model): RuleInput {
  const { facts } = input;
  if (!facts.model || facts.model.proven) return input;
  const scored = modelFacts(model, facts);
  return scored.proven
    ? { ...input, facts: { ...facts, model: scored }, modelBase: baseScore(model) }
    : input;
}

async function flowInForce(
  context: Parts,
  project: string,
  draft: CompiledFlow,
): Promise<CompiledFlow | undefined> {
  const flows = new Flows(context);
  const { id } = draft.flow;
  const exists = (await flows.list(project)).some(({ flow }) => flow.id === id);
  return exists ? flows.active(project, id) : undefined;
}

/**
 * A flow's past events, the oldest first. A new order flow has none, and is given all orders. Each
 * is judged on the facts stored with it, so nothing that came later can leak in. The flows' own
 * counters are counted afresh from the log. Returns whether the limit left older events out.
 */
export async function* replay(
  context: Parts,
  project: string,
  draft: CompiledFlow,
  {
    since = 0,
    until = Number.MAX_SAFE_INTEGER,
    limit = DEFAULT_BACKTEST_EVENTS,
  }: BacktestOptions = {},
): AsyncGenerator<Replayed, boolean> {
  const db = context.store.reader;
  const inForce = await flowInForce(context, project, draft);
  const flows = inForce ? [draft, inForce] : [draft];
  const lists = new Map<string, ReadonlySet<string>>();
  for (const name of flows.flatMap(({ conditions }) => [...conditions.listNames])) {
    lists.set(name, await context.lists.named(project, name));
  }

  const { model } = await new Models(context).state(project);

  const leftOut = await lastLeftOut(db, project, draft, { since, until, limit });
  const start = leftOut ?? { at: since, id: '' };
  const counters = new PastCounters(flows.flatMap(({ ownCounters }) => ownCounters));
  let pages = eventsAfter(db, project, [start, until], isOfKind(draft));
  if (counters.window > 0) {
    for await (const page of pages) {
      for await (const event of inTurns(page)) counters.watch(event);
    }
    pages = eventsAfter(db, project, [{ at: start.at - counters.window, id: '' }, until]);
  }

  for await (const page of pages) {
    const seqs = page.map(({ seq }) => seq);
    const wanted = selectEvents(db)
      .where('seq', 'in', seqs)
      .where(isOfKind(draft))
      .where(isAfter(start));
    const stored = new Map((await wanted.execute()).map((row) => [row.seq, row]));
    for await (const row of inTurns(page)) {
      const found = stored.get(row.seq);
      const values = new Map<OwnCounter, number>();
      counters.add(row, found && values);
      const event = found && parseStoredEvent(found);
      if (!event || event.detail.expired) continue;
      if (inForce && (event.detail.flow?.id ?? draft.flow.id) !== draft.flow.id) continue;

      const past = withModel(event.detail, model);
      const inputOf = ({ ownCounters }: CompiledFlow): RuleInput => {
        const own = Object.fromEntries(ownCounters.map((one) => [one.name, values.get(one) ?? 0]));
        return { ...past, uncounted: undefined, facts: { ...past.facts, counters: own } };
      };
      const input = inputOf(draft);
      const current: Replayed['current'] = () =>
        inForce ? judge(inForce, inputOf(inForce), lists) : event;
      yield { event, input, judgement: judge(draft, input, lists), current };
    }
  }
  return leftOut !== undefined;
}
