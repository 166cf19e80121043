/** The events that match a search, as CSV. People appear by their masks, as on screen. */
import type { StoredEvent } from '../../decision/events/read-event';
import type { ReferenceData } from '../../signals/datasets/types';
import type { Context } from '../../platform/context/context';
import { formatDatetime } from '../../lib/datetime';
import { invalidInput } from '../../lib/errors';
import { CSV_START, toCsv, type CsvValue } from '../files/write-csv';
import { findMatches } from './search';
import { readEvents, summarise, type EventSummary } from './summary';

const MAX_EXPORTED = 50_000;
/** Each reads about 50,000 events, so a rare filter cannot read a whole large store. */
const MAX_SEARCHES = 20;
/** Small, because details are decoded on the thread that also answers requests. */
const EVENTS_A_PAGE = 100;

const MASKS = [
  'order',
  'account',
  'phone',
  'mailbox',
  'device',
  'ip',
  'address',
  'payment',
  'merchant',
] as const;
const COLUMNS = [
  'event_id',
  'time',
  'api',
  'scene',
  'decision',
  'score',
  'rules',
  'bot',
  'outcome',
  'label',
  'label_reason',
  'review',
  'reviewer',
  'amount',
  ...MASKS,
  'attributes',
  'monitored',
  'currency',
];

/** Finds them all before anything is sent, so that a file is never silently cut short. */
export async function findExported(
  context: Context & { data: ReferenceData },
  project: string,
  search: object,
  limit = MAX_EXPORTED,
): Promise<string[]> {
  let ids: string[] = [];
  let cursor: string | undefined;
  for (let searches = 0; searches < MAX_SEARCHES && ids.length <= limit; searches += 1) {
    const { found, stopped } = await findMatches(
      context,
      project,
      { ...search, cursor },
      limit + 1 - ids.length,
    );
    ids = ids.concat(found.map(({ id }) => id));
    if (!stopped && ids.length <= limit) return ids;
    cursor = stopped?.cursor;
  }
  throw invalidInput(
    `Too many events: an export takes ${limit} at most. Choose a shorter time`,
    undefined,
    {
      code: 'events.too_many',
      params: { max: limit },
    },
  );
}

function cellsOf(summary: EventSummary, { detail }: StoredEvent, timeZone: string): CsvValue[] {
  const {
    id,
    at,
    api,
    scene,
    decision,
    score,
    reasons,
    bot,
    outcome,
    label,
    label_reason,
    review,
    amount,
    masks,
  } = summary;
  const { attributes } = detail.facts;
  const rules = reasons.map(({ code }) => code).join(' ');
  return [
    ...[id, formatDatetime(at, timeZone), api, scene, decision, score, rules, bot],
    ...[outcome, label, label_reason, review?.state, review?.reviewer, amount],
    ...MASKS.map((type) => masks[type]),
    attributes && JSON.stringify(attributes),
    summary.monitored,
    summary.currency,
  ];
}

export async function* eventsAsCsv(
  { store, settings }: Context,
  ids: string[],
): AsyncGenerator<string> {
  yield CSV_START + toCsv([COLUMNS]);
  for (let start = 0; start < ids.length; start += EVENTS_A_PAGE) {
    const events = await readEvents(store.reader, ids.slice(start, start + EVENTS_A_PAGE));
    const summaries = await summarise(store.reader, events);
    yield toCsv(
      summaries.map((summary, index) =>
        cellsOf(summary, events[index] as StoredEvent, settings.timeZone),
      ),
    );
  }
}
