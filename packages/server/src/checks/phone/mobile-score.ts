import type { Decision } from '@riskgate/shared';
import { z } from 'zod';
import { quotaCounters, spend, type Caller } from '../../platform/keys/caller';
import type { Context } from '../../platform/context/context';
import { recordEvent } from '../../decision/events/record';
import { LOOKUP_SCENE } from '../../decision/history/counts';
import { subjectFacts } from '../../decision/pipeline/subject-facts';
import { entityIn } from '../../decision/history/entities';
import { linksOf } from '../../decision/history/fraud-links';
import { trailQuery, type Trail } from '../../decision/history/trails';
import { decisiveList, listHits, listMatches } from '../../decision/lists/list-hits';
import { misuseOf, pointsOf } from './misuse';
import { identifyPhone } from './identify';
import type { TrailQuery } from '../../platform/store/journal/types';
import type { ListName } from '../../platform/store/tables';
import { HOUR } from '../../lib/clock';
import { formatDatetime } from '../../lib/datetime';
import { invalidInput } from '../../lib/errors';
import { object, optional, parseInput, requiredText, text } from '../../lib/schema';
import { MAX_IDENTIFIER_LENGTH } from '../verdict/schemas';
import type { MobileRating, MobileScore } from './answers';
import { indicesOf, scoreOfIndices } from './mobile-indices';

const SCORE_LIFETIME = HOUR;
const ORDER_ID_LENGTH = 13;
const MAX_ACCOUNTS = 8;

export const mobileScoreRequestSchema = object({
  mobile: requiredText(MAX_IDENTIFIER_LENGTH),
  from: requiredText(10),
  order_id: optional(text(MAX_IDENTIFIER_LENGTH)),
  refresh: optional(
    z.union(
      [z.boolean(), z.literal([0, 1]).transform(Boolean), z.stringbool()],
      'must be true or false',
    ),
  ),
});
export type MobileScoreRequest = z.input<typeof mobileScoreRequestSchema>;

/** The error's `field` is one of these when the value is there, but has the wrong form. */
export const FORMAT_FIELDS = { mobile: 'mobile format', orderId: 'order_id format' };

const DECISIONS: Record<MobileRating, Decision> = { L: 'pass', M: 'review', H: 'reject' };

function ratingOf(score: number): MobileRating {
  if (score > 80) return 'H';
  return score > 10 ? 'M' : 'L';
}

function underList(score: number, list: ListName | undefined): number {
  if (list === 'black') return 100;
  if (list === 'grey') return Math.max(score, 40);
  return list === 'white' ? 0 : score;
}

function neighboursOf(trail: Trail): TrailQuery[] {
  const accounts = new Set(trail.map(({ entities }) => entityIn(entities, 'account')));
  const accountQueries = [...accounts]
    .filter((account) => account !== undefined)
    .slice(0, MAX_ACCOUNTS);
  return [...accountQueries.map((account) => trailQuery('account', account)), ...linksOf(trail)];
}

/** Gives the number in its one spelling, and its score. A stored score is served for an hour. */
export async function scoreMobile(
  context: Context,
  caller: Caller,
  input: unknown,
): Promise<{ mobile: string; score: MobileScore }> {
  const { mobile, order_id, refresh } = parseInput(mobileScoreRequestSchema, input);
  const { project } = caller;
  const { phone, number, entity } = identifyPhone(
    context.secrets,
    project,
    mobile,
    FORMAT_FIELDS.mobile,
  );
  if (order_id !== undefined && order_id.length !== ORDER_ID_LENGTH) {
    throw invalidInput(
      `order_id must be exactly ${ORDER_ID_LENGTH} characters`,
      FORMAT_FIELDS.orderId,
    );
  }
  const query = trailQuery('phone', entity);
  const memo = `mobile-score:${entity}`;
  let links: TrailQuery[] = [];

  const score = await context.journal.run({
    needs: { trails: [query], listings: [entity], memos: [memo], counters: quotaCounters(caller) },
    follow(ledger) {
      if (!refresh && ledger.memo(memo)) return {};
      links = neighboursOf(ledger.trail(query)).filter((link) => link.entity !== entity);
      return { trails: links, listings: links.map((link) => link.entity) };
    },
    run(ledger): MobileScore {
      spend(ledger, caller);
      const stored = refresh ? undefined : ledger.memo(memo);
      if (stored) return JSON.parse(stored) as MobileScore;

      const { now } = ledger;
      const trail = ledger.trail(query);
      const matches = listMatches(ledger, [entity]);
      const list = decisiveList(matches);
      const neighbours = links.map((link) => ({
        entity: link.entity,
        trail: ledger.trail(link),
        blacklisted: decisiveList(listMatches(ledger, [link.entity])) === 'black',
      }));
      const misuse = pointsOf(misuseOf(trail, now)) / 10;
      const indices = indicesOf({ now, type: phone.type, list, misuse, trail, neighbours });
      const total = underList(scoreOfIndices(indices), list);
      const answer = {
        ...indices,
        rating: ratingOf(total),
        score: total,
        querytime: formatDatetime(now, context.settings.timeZone),
      };

      ledger.setMemo({
        key: memo,
        value: JSON.stringify(answer),
        owner: entity,
        expires_at: now + SCORE_LIFETIME,
      });
      recordEvent(ledger, {
        project,
        at: now,
        api: 'mobile-score',
        scene: LOOKUP_SCENE,
        entities: { phone: entity },
        decision: DECISIONS[answer.rating],
        score: Math.round(total),
        detail: {
          facts: subjectFacts({ phone }),
          masks: { phone: phone.mask },
          hits: listHits(matches),
          answer,
        },
      });
      return answer;
    },
  });
  return { mobile: number, score };
}
