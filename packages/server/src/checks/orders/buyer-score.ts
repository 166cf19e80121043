import type { z } from 'zod';
import type { Context } from '../../platform/context/context';
import { addLinkedFraud, standingOf } from '../../decision/pipeline/history-facts';
import { parseStoredEvent } from '../../decision/events/read-event';
import { entityOf } from '../../decision/history/entities';
import { linkedFraud, linksOf } from '../../decision/history/fraud-links';
import { trailQuery } from '../../decision/history/trails';
import { decisiveList, listMandate, listMatches } from '../../decision/lists/list-hits';
import type { Facts } from '../../decision/rules/fields';
import type { TrailQuery } from '../../platform/store/journal/types';
import type { ListName } from '../../platform/store/tables';
import { MAX_ID_LENGTH, object, parseInput, requiredText } from '../../lib/schema';
import { explain, type Explanation } from '../../decision/model/model';
import type { Models } from '../../decision/model/models';
import type { BuyerExplanation } from './answers';

export const buyerRequestSchema = object({ buyer_id: requiredText(MAX_ID_LENGTH) });
export type BuyerRequest = z.input<typeof buyerRequestSchema>;

async function latestOrderFacts({ store }: Context, account: string): Promise<Facts> {
  const row = await store.lookup
    .selectFrom('links')
    .innerJoin('event_details', 'event_details.event_id', 'links.event_id')
    .select('detail')
    .where('entity', '=', account)
    .where('stream', '=', 'order')
    .orderBy('at', 'desc')
    .orderBy('links.event_id', 'desc')
    .limit(1)
    .executeTakeFirst();
  return row ? parseStoredEvent(row).detail.facts : {};
}

function applyList(explanation: Explanation, list: ListName | undefined): Explanation {
  if (!list) return explanation;
  const { weight, detail } = listMandate(list, ['buyer']);
  const score = list === 'grey' ? Math.max(weight, explanation.score) : weight;
  const contribution = score - explanation.score;
  const reason = {
    feature: `${list}_list`,
    value: 1,
    contribution,
    desc: detail.zh,
    desc_en: detail.en,
  };
  return { ...explanation, score, reasons: [reason, ...explanation.reasons] };
}

/** Scores a buyer as their latest order showed them, with everything confirmed or listed since. */
export async function explainBuyer(
  context: Context & { models: Models },
  project: string,
  input: unknown,
): Promise<BuyerExplanation> {
  const { models } = context;
  const { buyer_id } = parseInput(buyerRequestSchema, input);
  const account = entityOf(context.secrets, project, 'account', buyer_id);
  const facts = await latestOrderFacts(context, account);
  const query = { ...trailQuery('account', account), exact: false };
  let links: TrailQuery[] = [];

  const list = await context.journal.run({
    needs: { trails: [query], listings: [account] },
    follow: (ledger) => ({ trails: (links = linksOf(ledger.trail(query))) }),
    run(ledger) {
      Object.assign((facts.account ??= {}), standingOf(ledger.trail(query), ledger.now));
      addLinkedFraud(
        facts,
        linkedFraud(links, (link) => ledger.trail(link), account, ledger.now),
      );
      return decisiveList(listMatches(ledger, [account]));
    },
  });
  return { buyer_id, ...applyList(explain(await models.active(project), facts), list) };
}
