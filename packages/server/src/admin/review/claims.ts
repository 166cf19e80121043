/** Who is working on which orders. Both kinds of mark are memos, deleted with their event. */
import type { Context } from '../../platform/context/context';
import { HOUR, SECOND } from '../../lib/clock';
import { RiskgateError } from '../../lib/errors';

/** The console renews it while the case stays open. It only warns the others. */
const VIEWING = { prefix: 'reviewing:', lifetime: 45 * SECOND };
/** About a shift. Nobody else can decide the order without taking the claim over. */
const CLAIM = { prefix: 'claimed:', lifetime: 8 * HOUR };

async function holders({ store, clock }: Context, prefix: string): Promise<Map<string, string>> {
  const rows = await store.reader
    .selectFrom('memos')
    .select(['key', 'value'])
    .where('key', '>', prefix)
    .where('key', '<', `${prefix}~`)
    .where('expires_at', '>', clock())
    .execute();
  return new Map(rows.map(({ key, value }) => [key.slice(prefix.length), value]));
}

/** Who has each event open, by event id. */
export const readViewers = (context: Context): Promise<Map<string, string>> =>
  holders(context, VIEWING.prefix);

/** Who has claimed each event, by event id. */
export const readClaims = (context: Context): Promise<Map<string, string>> =>
  holders(context, CLAIM.prefix);

/** Returns who has the event open: the caller, unless another came first. */
export function markViewing(
  { journal }: Context,
  eventId: string,
  reviewer: string,
): Promise<string> {
  const key = VIEWING.prefix + eventId;
  return journal.run({
    needs: { memos: [key] },
    run(ledger) {
      const holder = ledger.memo(key) ?? reviewer;
      if (holder === reviewer) {
        const expires_at = ledger.now + VIEWING.lifetime;
        ledger.setMemo({ key, value: reviewer, owner: eventId, expires_at });
      }
      return holder;
    },
  });
}

export function claimedByAnother(holder: string): RiskgateError {
  return new RiskgateError('conflict', `${holder} has claimed this case. Take it over first`, {
    code: 'review.claimed',
    params: { holder },
  });
}

export const CLAIM_ACTIONS = ['claim', 'take_over', 'release'] as const;

/** Changes all the claims or none. Only `take_over` touches another reviewer's. */
export function changeClaims(
  { journal }: Context,
  eventIds: string[],
  reviewer: string,
  action: (typeof CLAIM_ACTIONS)[number],
): Promise<void> {
  return journal.run({
    needs: { memos: eventIds.map((id) => CLAIM.prefix + id) },
    run(ledger) {
      const expires_at = ledger.now + (action === 'release' ? 0 : CLAIM.lifetime);
      for (const owner of eventIds) {
        const key = CLAIM.prefix + owner;
        const holder = ledger.memo(key) ?? reviewer;
        if (holder !== reviewer && action !== 'take_over') throw claimedByAnother(holder);
        ledger.setMemo({ key, value: reviewer, owner, expires_at });
      }
    },
  });
}
