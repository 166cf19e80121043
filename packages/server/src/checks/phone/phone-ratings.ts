import type { Caller } from '../../platform/keys/caller';
import type { Context } from '../../platform/context/context';
import type { ReferenceData } from '../../signals/datasets/types';
import { recordEvent, streamOf } from '../../decision/events/record';
import { subjectFacts } from '../../decision/pipeline/subject-facts';
import { momentOf } from '../../decision/history/counter';
import { linksTo, packEntities } from '../../decision/history/entities';
import { entitiesOf, masksOf } from '../../decision/history/subject';
import { unsavedEntry } from '../../decision/pipeline/history-facts';
import { historyReader, type HistoryParts } from '../../decision/pipeline/history-reader';
import { runCheck } from '../../decision/pipeline/run-check';
import type { Lists } from '../../decision/lists/lists';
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

interface Parts extends Context, HistoryParts {
  data: ReferenceData;
  lists: Lists;
}

/** Records what a number did, and rates it. */
export async function checkPhone(
  context: Parts,
  caller: Caller,
  input: unknown,
): Promise<{ rating: PhoneRating }> {
  const { data, lists, histories } = context;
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
  const listable = await lists.keysFor(project, subject, entities);
  // The rating is of the number as it is now, also when the action is dated in the past.
  const now = context.clock();
  const moment = momentOf(Math.max(givenTime ?? now, now), now);
  const read = (await historyReader(context, project, moment))(entity);
  const memo = committedMemo(entity);
  const stored = [entities.phone, entities.ip, scene === 'register' ? entities.block : undefined];

  return runCheck(context, caller, {
    needs: { logs: [read], locks: linksTo(stored).locked, listings: listable, memos: [memo] },
    run(ledger) {
      const history = histories.checkAndOpen(ledger, read);
      const at = givenTime ?? ledger.now;
      const stream = streamOf('phone-check', scene);
      const current = unsavedEntry({ at, scene, stream, entities: packEntities(stored) });
      const committed = ledger.memo(memo) as PhoneRating | undefined;
      const hits = [...misuseOf(history, current), ...standingHits(phone.type, committed)];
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
      recordEvent(ledger, context.secrets, {
        project,
        at,
        api: 'phone-check',
        scene,
        entities: stored,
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
  await runCheck(context, caller, {
    needs: { memos: [memo] },
    run(ledger) {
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
      .where(({ or, eb }) =>
        or([eb('reason', '=', COMMIT_REASON), eb('expires_at', '<=', context.clock())]),
      )
      .execute();
    if (rating !== 'white' && rating !== 'black') return;
    const row = lists.rows.rowFor(project, {
      list: rating,
      type: 'phone',
      value: number,
      reason: COMMIT_REASON,
    });
    await tx
      .insertInto('list_entries')
      .values(row)
      .onConflict((entry) => entry.doNothing())
      .execute();
  });
}
