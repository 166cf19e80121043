import { parseStoredEvent } from '../events/read-event';
import type { Database } from '../../platform/store/store';
import type { Label } from '../../platform/store/tables';
import { DAY } from '../../lib/clock';
import { featureVector } from './features';
import type { Example } from './fit';

const MAX_LABELLED = 3000;
const MAX_UNLABELLED = 6000;
const PAGE = 200;
/** Shops mostly report only fraud. An order left alone this long is probably good. */
const PRESUMED_GOOD_AFTER = 3 * DAY;
const PRESUMED_TRUST = 0.5;

interface Candidate {
  id: string;
  at: number;
  label: Label | null;
}

async function candidates(db: Database, project: string, now: number): Promise<Candidate[]> {
  const orders = db
    .selectFrom('events')
    .select(['id', 'at', 'label'])
    .where('project', '=', project)
    .where('stream', '=', 'order');
  const labelled = await orders
    .where('label', 'is not', null)
    .where('labelled_at', '<=', now)
    .orderBy('labelled_at', 'desc')
    .limit(MAX_LABELLED)
    .execute();
  if (labelled.length === 0) return [];

  // Labels are known to be coming in only up to the newest labelled order.
  const newestLabelled = Math.max(...labelled.map(({ at }) => at));
  const unlabelled = await orders
    .where('label', 'is', null)
    .where('decision', '!=', 'reject')
    .where('at', '<=', Math.min(newestLabelled, now - PRESUMED_GOOD_AFTER))
    .orderBy('at', 'desc')
    .limit(MAX_UNLABELLED)
    .execute();
  return [...labelled, ...unlabelled].sort((left, right) => left.at - right.at);
}

/** A project's latest orders as they looked when they were decided, oldest first. */
export async function loadExamples(db: Database, project: string, now: number): Promise<Example[]> {
  const orders = await candidates(db, project, now);
  const examples: Example[] = [];
  for (let start = 0; start < orders.length; start += PAGE) {
    const page = orders.slice(start, start + PAGE);
    const rows = await db
      .selectFrom('event_details')
      .selectAll()
      .where(
        'event_id',
        'in',
        page.map(({ id }) => id),
      )
      .execute();
    const details = new Map(rows.map((row) => [row.event_id, parseStoredEvent(row).detail]));
    for (const { id, label } of page) {
      const detail = details.get(id);
      if (!detail) continue;
      examples.push({
        vector: featureVector(detail.facts),
        fraud: label === 'fraud',
        trust: label ? 1 : PRESUMED_TRUST,
      });
    }
  }
  return examples;
}
