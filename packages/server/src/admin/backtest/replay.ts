/** Past events, each with what a draft flow would have been given for it. */
import { giveWay } from '../../lib/steps';
import type { Context } from '../../platform/context/context';
import type { EventRow } from '../../platform/store/event-tables';
import type { Database } from '../../platform/store/store';
import { parseStoredEvent, selectEvents, type StoredEvent } from '../../decision/events/read-event';
import type { Lists } from '../../decision/lists/lists';
import type { CompiledFlow } from '../../decision/rules/compile';
import { isSceneFlow } from '../../decision/rules/flow';
import { judge, type Judgement, type RuleInput } from '../../decision/rules/judge';
import { PastCounters } from './past-counters';

export const DEFAULT_BACKTEST_EVENTS = 50_000;
/** Small, because a page is parsed and judged on the thread that also answers requests. */
const PAGE = 50;
const ROWS_A_PAGE = 500;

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
}

/** The newest first. It reads one more than the limit, which tells whether any were left out. */
async function chooseEvents(
  db: Database,
  project: string,
  { flow }: CompiledFlow,
  options: BacktestOptions,
): Promise<EventRow[]> {
  const { since = 0, until = Number.MAX_SAFE_INTEGER, limit = DEFAULT_BACKTEST_EVENTS } = options;
  const events = db
    .selectFrom('events')
    .selectAll()
    .where('project', '=', project)
    .where('api', 'in', isSceneFlow(flow) ? ['verdict', 'risk-score'] : ['order'])
    .where('scene', '=', isSceneFlow(flow) ? flow.id : 'order')
    .where('at', '>=', since)
    .orderBy('at', 'desc')
    .orderBy('id', 'desc')
    .limit(ROWS_A_PAGE);

  const chosen: EventRow[] = [];
  let page = await events.where('at', '<=', until).execute();
  for (let last = page.at(-1); last && chosen.length <= limit; last = page.at(-1)) {
    chosen.push(...page);
    const { at, id } = last;
    page = await events
      .where(({ eb, refTuple, tuple }) => eb(refTuple('at', 'id'), '<', tuple(at, id)))
      .execute();
  }
  return chosen.slice(0, limit + 1);
}

/**
 * Orders for an order flow, or its scene's events for a scene flow, the newest first. Each is judged
 * on the facts stored with it, so nothing that came later can leak in. The draft's own counters are
 * counted afresh from the log. Returns whether the limit left older events out.
 */
export async function* replay(
  context: Context & { lists: Lists },
  project: string,
  draft: CompiledFlow,
  options: BacktestOptions = {},
): AsyncGenerator<Replayed, boolean> {
  const db = context.store.reader;
  const chosen = await chooseEvents(db, project, draft, options);
  const isTruncated = chosen.splice(options.limit ?? DEFAULT_BACKTEST_EVENTS).length > 0;
  const counters = await PastCounters.count(db, project, draft.ownCounters, chosen);
  const lists = new Map<string, ReadonlySet<string>>();
  for (const name of draft.conditions.listNames) {
    lists.set(name, await context.lists.named(project, name));
  }

  for (let start = 0; start < chosen.length; start += PAGE) {
    const seqs = chosen.slice(start, start + PAGE).map(({ seq }) => seq);
    const rows = await selectEvents(db)
      .where('seq', 'in', seqs)
      .orderBy('at', 'desc')
      .orderBy('id', 'desc')
      .execute();
    const turnStart = performance.now();
    for (const event of rows.map(parseStoredEvent)) {
      if (event.detail.expired) continue;
      const input = {
        ...event.detail,
        facts: { ...event.detail.facts, counters: counters.of(event) },
      };
      yield { event, input, judgement: judge(draft, input, lists) };
    }
    await giveWay(turnStart);
  }
  return isTruncated;
}
