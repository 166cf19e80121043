import type { z } from 'zod';
import type { Context } from '../../platform/context/context';
import { latestOrder } from '../../decision/events/entity-events';
import { entityOf } from '../../decision/history/entities';
import { latestBelongings, linkedFraud } from '../../decision/history/fraud-links';
import type { HistoryRead } from '../../decision/history/history-read';
import { standingOf } from '../../decision/pipeline/account-facts';
import { addLinkedFraud } from '../../decision/pipeline/history-facts';
import { historyReader, type HistoryParts } from '../../decision/pipeline/history-reader';
import { decisiveList, listHit, listMatches } from '../../decision/lists/list-hits';
import type { Facts } from '../../decision/rules/fields';
import type { ListName } from '../../platform/store/tables';
import { MAX_ID_LENGTH, object, parseInput, requiredText } from '../../lib/schema';
import { explain, type Explanation } from '../../decision/model/model';
import type { Models } from '../../decision/model/models';
import type { BuyerExplanation } from './answers';

export const buyerRequestSchema = object({ buyer_id: requiredText(MAX_ID_LENGTH) });
export type BuyerRequest = z.input<typeof buyerRequestSchema>;

function applyList(explanation: Explanation, list: ListName | undefined): Explanation {
  if (!list) return explanation;
  const { weight, detail } = listHit(list, ['buyer']);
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
  context: Context & HistoryParts & { models: Models },
  project: string,
  input: unknown,
): Promise<BuyerExplanation> {
  const { models, histories } = context;
  const { buyer_id } = parseInput(buyerRequestSchema, input);
  const account = entityOf(context.secrets, project, 'account', buyer_id);
  const facts: Facts = (await latestOrder(context.store.lookup, account))?.detail.facts ?? {};
  const readOf = await historyReader(context, project, { at: context.clock(), timing: 'live' });
  let links: HistoryRead[] = [];

  const list = await context.journal.run({
    needs: { logs: [readOf(account)], listings: [account] },
    follow(ledger) {
      links = latestBelongings(histories.checkAndOpen(ledger, readOf(account))).map(readOf);
      return { logs: links };
    },
    run(ledger) {
      histories.check(ledger, links);
      Object.assign((facts.account ??= {}), standingOf(histories.open(ledger, readOf(account))));
      const past = links.map((link) => histories.open(ledger, link));
      addLinkedFraud(facts, linkedFraud([], past, account));
      return decisiveList(listMatches(ledger, [account]));
    },
  });
  return { buyer_id, ...applyList(explain(await models.active(project), facts), list) };
}
