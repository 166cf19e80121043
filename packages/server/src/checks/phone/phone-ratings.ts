import { quotaCounters, spend, type Caller } from '../../platform/keys/caller';
import type { Context } from '../../platform/context/context';
import type { ReferenceData } from '../../signals/datasets/types';
import { recordEvent, streamOf } from '../../decision/events/record';
import { subjectFacts } from '../../decision/pipeline/subject-facts';
import { packEntities } from '../../decision/history/entities';
import { entitiesOf, masksOf } from '../../decision/history/subject';
import { replayTime, trailQuery, unsavedEntry } from '../../decision/history/trails';
import { upsertListRows, type Lists } from '../../decision/lists/lists';
import { decisiveList, listHits, listMatches } from '../../decision/lists/list-hits';
import { apportion } from '../../lib/apportion';
import { DAY } from '../../lib/clock';
import { readDatetime } from '../../lib/datetime';
import { invalidInput } from '../../lib/errors';
import { parseInput } from '../../lib/schema';
import { identifyPhone } from './identify';
import { misuseOf } from './misuse';
import { rate, RATING_DECISIONS, standingHits } from './rating';
import { phoneCheckSchema, phoneCommitSchema, type PhoneRating } from './schemas';

/** Numbers change hands, so a committed green, yellow or red does not stand for ever. */
const COMMITTED_LIFETIME = 180 * DAY;
const COMMIT_REASON = 'Committed through the phone API';

const committedMemo = (entity: string): string => `phone-rating:${entity}`;

interface Parts extends Context {
  data: ReferenceData;
  lists: Lists;
}

/** Records what a number did, and rates it. */
export async function checkPhone(
  context: Parts,
  caller: Caller,
  input: unknown,
): Promise<{ rating: PhoneRating }> {
  const { data, lists } = context;
  const request = parseInput(phoneCheckSchema, input);
  const { project } = caller;
  const { phone, entity } = identifyPhone(context.secrets, project, request.phone, 'phone');
  const ip = request.ip === undefined ? undefined : data.inspectIp(request.ip);
  if (ip && !ip.address) throw invalidInput('ip is not an IPv4 or IPv6 address', 'ip');
  const { create_datetime: typedTime, action: scene } = request;
  const givenTime =
    typedTime === undefined
      ? undefined
      : readDatetime(typedTime, context.settings.timeZone, 'create_datetime');

  const subject = { phone, ip };
  const entities = entitiesOf(context.secrets, project, subject);
  const listable = await lists.listable(project, entities, ip?.address);
  // The rating is of the number as it is now, also when the action is dated in the past.
  const futureTime = givenTime !== undefined && givenTime > context.clock() ? givenTime : undefined;
  const query = trailQuery('phone', entity, replayTime(futureTime, context.clock()));
  const memo = committedMemo(entity);

  return context.journal.run({
    needs: { trails: [query], listings: listable, memos: [memo], counters: quotaCounters(caller) },
    run(ledger) {
      spend(ledger, caller);
      const at = givenTime ?? ledger.now;
      const current = unsavedEntry({
        at,
        scene,
        stream: streamOf('phone-check', scene),
        entities: packEntities(entities),
      });
      const committed = ledger.memo(memo) as PhoneRating | undefined;
      const hits = [
        ...misuseOf([...ledger.trail(query), current], futureTime ?? ledger.now),
        ...standingHits(phone.type, committed),
      ];
      const matches = listMatches(ledger, listable);
      const { rating, score } = rate(hits, decisiveList(matches));

      hits.unshift(...listHits(matches));
      const points = apportion(
        score,
        hits.map(({ weight }) => weight),
      );
      hits.forEach((hit, index) => (hit.points = points[index] ?? 0));
      const detail = {
        facts: subjectFacts(subject),
        masks: masksOf(subject),
        hits,
        answer: { rating },
      };
      recordEvent(ledger, {
        project,
        at,
        api: 'phone-check',
        scene,
        entities,
        decision: RATING_DECISIONS[rating],
        score,
        detail,
      });
      return { rating };
    },
  });
}

/** White and black go on the project's lists. A commit replaces the number's earlier commit. */
export async function commitRating(context: Parts, caller: Caller, input: unknown): Promise<void> {
  const { lists } = context;
  const { phone, rating } = parseInput(phoneCommitSchema, input);
  const { project } = caller;
  const { number, entity } = identifyPhone(context.secrets, project, phone, 'phone');
  const memo = committedMemo(entity);
  await context.journal.run({
    needs: { memos: [memo], counters: quotaCounters(caller) },
    run(ledger) {
      spend(ledger, caller);
      ledger.setMemo({
        key: memo,
        value: rating,
        owner: entity,
        expires_at: ledger.now + COMMITTED_LIFETIME,
      });
    },
  });
  await context.store.db.transaction().execute(async (tx) => {
    // What an operator listed in another way stays.
    await tx
      .deleteFrom('list_entries')
      .where('entity', '=', entity)
      .where('reason', '=', COMMIT_REASON)
      .execute();
    if (rating !== 'white' && rating !== 'black') return;
    await upsertListRows(tx, [
      lists.rowFor(project, { list: rating, type: 'phone', value: number, reason: COMMIT_REASON }),
    ]);
  });
}
