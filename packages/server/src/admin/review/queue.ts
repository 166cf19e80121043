import type { Context } from '../../platform/context/context';
import { supersededBy } from '../search/explain';
import { readEvents, summarise, type EventSummary } from '../search/summary';
import type { Database } from '../../platform/store/store';
import { SECOND } from '../../lib/clock';
import { cursorInput, PAGE_SIZE, pageOf, type Page } from '../../lib/page';
import { object, oneOf, optional, parseInput } from '../../lib/schema';

/** The console renews a claim while the case stays open. */
const CLAIM_LIFETIME = 45 * SECOND;
const claimKey = (eventId: string): string => `reviewing:${eventId}`;

const queueSchema = object({
  state: optional(oneOf(['pending', 'approved', 'rejected'])),
  cursor: cursorInput,
});

export interface Case extends EventSummary {
  /** Who has the case open. It is a courtesy: only deciding takes a case from others. */
  claimed_by: string | null;
}

export async function queueLength(db: Database, project: string): Promise<number> {
  const { total } = await db
    .selectFrom('reviews')
    .select((row) => row.fn.countAll().as('total'))
    .where('project', '=', project)
    .where('state', '=', 'pending')
    .executeTakeFirstOrThrow();
  return Number(total);
}

async function claimsOn({ store, clock }: Context, ids: string[]): Promise<Map<string, string>> {
  if (ids.length === 0) return new Map();
  const rows = await store.reader
    .selectFrom('memos')
    .selectAll()
    .where('key', 'in', ids.map(claimKey))
    .execute();
  return new Map(
    rows.filter((row) => (row.expires_at ?? 0) > clock()).map((row) => [row.key, row.value]),
  );
}

/** Waiting cases come oldest first, and decided ones newest first. */
export async function readQueue(
  context: Context,
  project: string,
  input: unknown,
): Promise<Page<Case>> {
  const { state = 'pending', cursor } = parseInput(queueSchema, input);
  const { reader, db } = context.store;
  const isWaiting = state === 'pending';
  let query = reader
    .selectFrom('reviews')
    .select('event_id')
    .where('project', '=', project)
    .where('state', '=', state);
  if (cursor) query = query.where('event_id', isWaiting ? '>' : '<', cursor);
  const rows = await query
    .orderBy('event_id', isWaiting ? 'asc' : 'desc')
    .limit(PAGE_SIZE + 1)
    .execute();
  const { items: ids, next } = pageOf(
    rows.map((row) => row.event_id),
    (id) => id,
  );

  const events = [];
  for (const event of await readEvents(reader, ids)) {
    // An order that was sent again with changes was judged afresh, and its old case is void.
    if (isWaiting && (await supersededBy(reader, event))) {
      await db
        .deleteFrom('reviews')
        .where('event_id', '=', event.id)
        .where('state', '=', 'pending')
        .execute();
    } else {
      events.push(event);
    }
  }
  const claims = await claimsOn(context, ids);
  const summaries = await summarise(reader, events);
  return {
    items: summaries.map((event) => ({
      ...event,
      claimed_by: claims.get(claimKey(event.id)) ?? null,
    })),
    next,
  };
}

/** Gives the name of whoever has the case open: the caller, unless another came first. */
export function claimCase(
  { journal }: Context,
  eventId: string,
  reviewer: string,
): Promise<string> {
  const key = claimKey(eventId);
  return journal.run({
    needs: { memos: [key] },
    run(ledger) {
      const holder = ledger.memo(key) ?? reviewer;
      if (holder === reviewer) {
        ledger.setMemo({
          key,
          value: reviewer,
          owner: eventId,
          expires_at: ledger.now + CLAIM_LIFETIME,
        });
      }
      return holder;
    },
  });
}
