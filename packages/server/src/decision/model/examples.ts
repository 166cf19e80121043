/** Loads a project's orders as they looked when they were decided, with what came of them. */
import { sql, type SqlBool } from 'kysely';
import { DAY } from '../../lib/clock';
import { inTurns } from '../../lib/steps';
import type { Database } from '../../platform/store/store';
import type { Label } from '../../platform/store/tables';
import { parseStoredEvent, selectEvents } from '../events/read-event';
import type { Facts } from '../rules/fields';
import { chanceOfReport } from './label-delay';

export interface Example {
  at: number;
  facts: Facts;
  isFraud: boolean;
  /** How many orders it stands for: more in a sample, less while its label may still come. */
  weight: number;
}

interface Candidate {
  id: string;
  at: number;
  label: Label | null;
  labelled_at: number | null;
  weight: number;
}

/** Counted back from the newest order, so that an imported history is learned from too. */
const WINDOW = 180 * DAY;
const MAX_FRAUDS = 3000;
const MAX_OTHERS = 9000;
/** Small, because a page arrives all at once on the thread that also answers requests. */
const PAGE = 50;

/** Times are often whole seconds, minutes or days, so the stride must share no factor with those. */
function strideFor(count: number, most: number): number {
  let stride = Math.ceil(count / most) || 1;
  while (stride > 1 && [2, 3, 5].some((factor) => stride % factor === 0)) stride += 1;
  return stride;
}

/** Spreads the sample over the whole window: frauds and good orders must come from the same days. */
async function sample(
  db: Database,
  project: string,
  since: number,
  ofFraud: boolean,
): Promise<Candidate[]> {
  const orders = db
    .selectFrom('events')
    .where('project', '=', project)
    .where('stream', '=', 'order')
    .where('at', '>=', since)
    // Nobody learns whether a rejected order was good, unless it is labelled.
    .where(
      ofFraud
        ? sql<SqlBool>`label = 'fraud'`
        : sql<SqlBool>`(label = 'legit' or (label is null and decision != 'reject'))`,
    );
  const { total } = await orders
    .select((row) => row.fn.countAll().as('total'))
    .executeTakeFirstOrThrow();
  const most = ofFraud ? MAX_FRAUDS : MAX_OTHERS;
  // A stride of 2 to 6 is not possible, so up to 7 times too many are left.
  const stride = Number(total) > 7 * most ? strideFor(Number(total), most) : 1;
  const latest = orders
    .select(['id', 'at', 'label', 'labelled_at'])
    .where(sql<SqlBool>`at % ${sql.lit(stride)} = 0`)
    .orderBy('at', 'desc')
    .limit(7 * most);
  // Thinned by the store, since taking all of them in would hold up the requests meanwhile.
  const { rows } = await sql<Omit<Candidate, 'weight'>>`select id, at, label, labelled_at from (
      select *, row_number() over (order by at desc, id desc) - 1 as place, count(*) over () as size
      from ${latest} latest
    ) numbered where place * ${sql.lit(most)} % size < ${sql.lit(most)}`.execute(db);
  return rows.map((row) => ({ ...row, weight: Number(total) / rows.length }));
}

async function candidates(db: Database, project: string, now: number): Promise<Candidate[]> {
  const newest = await db
    .selectFrom('events')
    .select('at')
    .where('project', '=', project)
    .where('stream', '=', 'order')
    .where('at', '<=', now)
    .orderBy('at', 'desc')
    .limit(1)
    .executeTakeFirst();
  const since = (newest?.at ?? now) - WINDOW;
  const isKnown = ({ labelled_at: at }: Candidate): boolean => at !== null && at <= now;
  const frauds = (await sample(db, project, since, true)).filter(isKnown);
  const chance = chanceOfReport(
    frauds.map(({ at, labelled_at }) => ({ at, labelledAt: labelled_at ?? now })),
    now,
  );
  const others = (await sample(db, project, since, false))
    .map((one) => (isKnown(one) ? one : { ...one, weight: one.weight * chance(one.at) }))
    .filter(({ weight }) => weight > 0);
  return [...frauds, ...others].sort((a, b) => a.at - b.at || (a.id < b.id ? -1 : 1));
}

/** Returns the examples, oldest first. */
export async function loadExamples(db: Database, project: string, now: number): Promise<Example[]> {
  const orders = await candidates(db, project, now);
  const examples: Example[] = [];
  for (let start = 0; start < orders.length; start += PAGE) {
    const page = orders.slice(start, start + PAGE);
    const ids = page.map(({ id }) => id);
    const rows = await selectEvents(db).where('id', 'in', ids).execute();
    const stored = new Map(rows.map((row) => [row.id, row]));
    for await (const { id, at, label, weight } of inTurns(page)) {
      const row = stored.get(id);
      const detail = row && parseStoredEvent(row).detail;
      if (!detail || detail.expired) continue;
      examples.push({ at, facts: detail.facts, isFraud: label === 'fraud', weight });
    }
  }
  return examples;
}

/** The percentage of orders not known as fraud that were stopped, and not for the model's sake. */
export async function shareHeldByRules(
  db: Database,
  project: string,
  now: number,
): Promise<number> {
  const latest = db
    .selectFrom('events')
    .select(['decision', 'rules', 'label'])
    .where('project', '=', project)
    .where('stream', '=', 'order')
    .where('at', '<=', now)
    .orderBy('at', 'desc')
    .limit(MAX_OTHERS);
  const { rows } = await sql<{ share: number | null }>`select avg(case
      when decision = 'reject' or (decision = 'review' and rules not like '% MODEL_HOLD %') then 100.0
      else 0 end) as share
    from ${latest} latest where label is null or label = 'legit'`.execute(db);
  return Math.round(10 * Number(rows[0]?.share ?? 0)) / 10;
}
