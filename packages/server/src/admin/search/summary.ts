import type { Bilingual } from '@riskgate/shared';
import { isMonitored } from '../../decision/events/monitored';
import { parseStoredEvent, selectEvents, type StoredEvent } from '../../decision/events/read-event';
import { extraOf } from '../../decision/history/entry';
import type { Masks } from '../../decision/history/subject';
import { DEFAULT_CURRENCY } from '../../lib/currency';
import type { Database } from '../../platform/store/store';
import type { EventRow, ReviewRow } from '../../platform/store/tables';

/** One line of a list of events. */
export interface EventSummary extends Pick<
  EventRow,
  | 'id'
  | 'at'
  | 'api'
  | 'scene'
  | 'decision'
  | 'score'
  | 'amount'
  | 'outcome'
  | 'label'
  | 'label_reason'
> {
  /** Of `amount`. */
  currency: string | null;
  bot: boolean;
  /** Its flow only monitored, so `decision` is what enforcing would have given. */
  monitored: boolean;
  masks: Masks;
  /** The hits that counted, the heaviest first. */
  reasons: { code: string; name: Bilingual }[];
  review: ReviewRow | null;
}

export const currencyOf = (order: Pick<EventRow, 'extra'>): string =>
  extraOf(order).currency ?? DEFAULT_CURRENCY;

/** In the order of `ids`. An event that was deleted meanwhile is left out. */
export async function readEvents(db: Database, ids: string[]): Promise<StoredEvent[]> {
  if (ids.length === 0) return [];
  const rows = await selectEvents(db).where('id', 'in', ids).execute();
  return rows
    .map(parseStoredEvent)
    .sort((left, right) => ids.indexOf(left.id) - ids.indexOf(right.id));
}

export async function summarise(db: Database, events: StoredEvent[]): Promise<EventSummary[]> {
  if (events.length === 0) return [];
  const reviews = await db
    .selectFrom('reviews')
    .select(['event_id', 'project', 'state', 'reviewer', 'note', 'decided_at'])
    .where(
      'event_id',
      'in',
      events.map(({ id }) => id),
    )
    .execute();
  return events.map((event) => {
    const { id, at, api, scene, decision, score, amount, outcome, label, label_reason } = event;
    return {
      ...{ id, at, api, scene, decision, score, amount, outcome, label, label_reason },
      currency: amount === null ? null : currencyOf(event),
      bot: event.bot === 1,
      monitored: isMonitored(event),
      masks: event.detail.masks,
      reasons: event.detail.hits
        .filter(({ shadow, spared }) => !shadow && !spared)
        .map(({ code, name }) => ({ code, name })),
      review: reviews.find((review) => review.event_id === id) ?? null,
    };
  });
}
