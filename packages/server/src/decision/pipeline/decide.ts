/** The one way to a decision: enrich, recall, judge, record. */
import { RiskgateError } from '../../lib/errors';
import { noteVisitor } from '../../lib/steps';
import type { Caller } from '../../platform/keys/caller';
import type { Ledger, Needs } from '../../platform/store/journal/types';
import { memberKeys } from '../campaigns/membership';
import { findEvent } from '../events/read-event';
import { recordEvent, type DecidedEvent } from '../events/record';
import type { HistoryRead } from '../history/history-read';
import type { Subject } from '../history/subject';
import { peekReport } from '../tokens/tokens';
import { assess } from './assess';
import type { Attempt } from './attempt';
import { figuresOf, inheritFraudLabel, refusalOfAmendment, repeatedVersion } from './order-record';
import { prepare, type Engine, type Prepared } from './prepare';
import { earlierAnswer, keepReceipt, type Receipt } from './receipts';
import { runCheck } from './run-check';
import { requireLocks, restateOrder } from '../events/change';
import { noteSpelling } from '../history/spellings';

export type { Engine } from './prepare';

export interface Decided extends DecidedEvent {
  subject: Subject;
}

/** A new event, the id of the stored one that answers a repeat, or why there is neither. */
type Answer = DecidedEvent | string | RiskgateError;

const isNew = (given: Answer): given is DecidedEvent =>
  typeof given !== 'string' && !(given instanceof RiskgateError);

function idOf(given: Answer): string {
  if (given instanceof RiskgateError) return '';
  return isNew(given) ? given.id : given;
}

function needsOf(
  all: Prepared[],
  receipt: Receipt | undefined,
): Required<Pick<Needs, 'locks' | 'orders'>> & Needs {
  return {
    logs: all.flatMap(({ recall, watching }) => [...recall.firstReads, watching]),
    members: all.flatMap(({ recall }) => memberKeys(recall.entities)),
    locks: all.flatMap(({ recall }) => recall.locks),
    listings: all.flatMap(({ listKeys }) => listKeys.all),
    orders: all.flatMap(({ recall }) => recall.entities.order ?? []),
    storeKeys: [
      receipt?.storeKey,
      ...all.flatMap(({ token, recall }) => [token?.storeKey, recall.spelling?.key]),
    ].filter((key) => key !== undefined),
  };
}

/** The histories that are known to be needed only once the first ones have been read. */
function furtherReads(ledger: Ledger, { recall, token, attempt }: Prepared): HistoryRead[] {
  const report = token && attempt.scene === 'coupon' ? peekReport(ledger, token) : undefined;
  return recall.follow(ledger, report?.fingerprint_id);
}

function answer(engine: Engine, ledger: Ledger, prepared: Prepared): Answer {
  const { entities, spelling, attributes } = prepared.recall;
  let versions = entities.order ? ledger.versions(entities.order) : [];
  const figures = figuresOf(prepared.attempt, attributes);
  if (entities.order && figures && versions.length > 0) {
    const settled = repeatedVersion(versions, prepared.attempt)?.id ?? refusalOfAmendment(versions);
    if (settled) return settled;
    restateOrder(ledger, engine.secrets, entities.order, figures);
    versions = ledger.versions(entities.order);
  }

  const event = recordEvent(ledger, engine.secrets, assess(engine, ledger, prepared, versions));
  if (!prepared.attempt.isImported) noteVisitor();
  if (spelling) noteSpelling(ledger, spelling, event.id);
  inheritFraudLabel(ledger, engine.secrets, event.row, versions);
  return event;
}

/** One journal job, so the attempts see one another and are on disk before any is answered. */
function answerAll(
  engine: Engine,
  caller: Caller,
  all: Prepared[],
  receipt: Receipt | undefined,
): Promise<Answer[]> {
  const { histories } = engine;
  const needs = needsOf(all, receipt);
  const firstReads = all.flatMap(({ recall }) => recall.firstReads);
  const watching = all.map((prepared) => prepared.watching);
  return runCheck<Answer[]>(engine, caller, {
    needs,
    follow(ledger) {
      // Together, so that a batch is tried again once and not for each of its attempts.
      if (all.length > 1) histories.check(ledger, firstReads);
      const versions = needs.orders.flatMap((order) => ledger.versions(order));
      requireLocks(ledger, engine.secrets, versions, needs.locks);
      const logs = all.flatMap((prepared) => furtherReads(ledger, prepared));
      return { logs, listings: all.flatMap(({ recall }) => recall.otherSpellings) };
    },
    run(ledger) {
      const earlier = earlierAnswer(ledger, receipt);
      if (earlier) return earlier;
      const reads = all.flatMap(({ recall }) => recall.reads);
      histories.check(ledger, reads);
      engine.campaigns.check(ledger, watching);
      const answers = all.map((prepared) => answer(engine, ledger, prepared));
      keepReceipt(ledger, receipt, answers.map(idOf));
      return answers;
    },
    costOf: (answers) => answers.filter(isNew).length,
  });
}

async function toDecided(
  { store }: Engine,
  { project, subject }: Prepared,
  given: Answer = '',
): Promise<Decided | RiskgateError> {
  if (given instanceof RiskgateError) return given;
  const event = typeof given === 'string' ? await findEvent(store.lookup, project, given) : given;
  return event
    ? Object.assign(event, { subject })
    : new RiskgateError('not_found', 'The result of this request has been erased');
}

/** Decides and records one attempt. With a receipt, a retry gets the first answer again. */
export async function decide(
  engine: Engine,
  caller: Caller,
  attempt: Attempt,
  receipt?: Receipt,
): Promise<Decided> {
  const prepared = await prepare(engine, caller.project, attempt);
  const [given] = await answerAll(engine, caller, [prepared], receipt);
  const decided = await toDecided(engine, prepared, given);
  if (decided instanceof RiskgateError) throw decided;
  return decided;
}

/** Returns an `invalid_input` error in place of throwing it, so that a bad item fails alone. */
export async function orInputError<Value>(
  read: () => Value | Promise<Value>,
): Promise<Value | RiskgateError> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof RiskgateError && error.kind === 'invalid_input') return error;
    throw error;
  }
}

/** Decides attempts in the order given. One that cannot be read has its error in its place. */
export async function decideAll(
  engine: Engine,
  caller: Caller,
  attempts: (Attempt | RiskgateError)[],
  receipt?: Receipt,
): Promise<(Decided | RiskgateError)[]> {
  const items = await Promise.all(
    attempts.map(async (attempt) =>
      attempt instanceof RiskgateError
        ? attempt
        : orInputError(() => prepare(engine, caller.project, attempt)),
    ),
  );
  const readable = items.filter((item): item is Prepared => !(item instanceof RiskgateError));
  const answers = await answerAll(engine, caller, readable, receipt);
  const results: (Decided | RiskgateError)[] = [];
  for (const item of items) {
    results.push(
      item instanceof RiskgateError ? item : await toDecided(engine, item, answers.shift()),
    );
  }
  return results;
}
