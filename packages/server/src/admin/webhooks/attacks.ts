/** Notices when a wave of failed attempts starts and ends, for the overview and the webhook. */
import { attackState, type LoginWave } from '../../decision/history/login-wave';
import type { Context } from '../../platform/context/context';
import { MINUTE } from '../../lib/clock';
import { enqueue } from './outbox';

/** A wave that hovers around the trigger is one attack, not many. */
const QUIET_TO_END = 5 * MINUTE;

type Counts = Omit<LoginWave, 'active'>;

export interface Attack extends Counts {
  /** When riskgate first noticed it. Null until the next check. */
  started_at: number | null;
}

/** A stored value that exists while the attack lasts. Whoever inserts or deletes it sends the message. */
interface Ongoing {
  started_at: number;
  last_seen_at: number;
  peak: Counts;
}

const keyOf = (project: string, scene: string): string => `attack:${project}:${scene}`;
const isoTime = (time: number): string => new Date(time).toISOString();

async function storedAttack({ store }: Context, key: string): Promise<string | undefined> {
  const values = store.reader.selectFrom('memos').select('value');
  return (await values.where('key', '=', key).executeTakeFirst())?.value;
}

export async function readAttacks(context: Context, project: string): Promise<Attack[]> {
  const attacks: Attack[] = [];
  for (const { active, ...counts } of await attackState(context, project)) {
    if (!active) continue;
    const stored = await storedAttack(context, keyOf(project, counts.scene));
    attacks.push({
      ...counts,
      started_at: stored ? (JSON.parse(stored) as Ongoing).started_at : null,
    });
  }
  return attacks;
}

function start({ store, clock }: Context, project: string, counts: Counts): Promise<void> {
  const now = clock();
  const value = JSON.stringify({
    started_at: now,
    last_seen_at: now,
    peak: counts,
  } satisfies Ongoing);
  return store.db.transaction().execute(async (tx) => {
    const inserted = await tx
      .insertInto('memos')
      .values({ key: keyOf(project, counts.scene), value, owner: null, expires_at: null })
      .onConflict((conflict) => conflict.doNothing())
      .returning('key')
      .executeTakeFirst();
    const data = { ...counts, started_at: isoTime(now) };
    if (inserted) await enqueue(tx, now, { project, type: 'attack.started', data });
  });
}

function end({ store, clock }: Context, project: string, stored: string): Promise<void> {
  const { started_at, last_seen_at, peak } = JSON.parse(stored) as Ongoing;
  return store.db.transaction().execute(async (tx) => {
    const deleted = await tx
      .deleteFrom('memos')
      .where('key', '=', keyOf(project, peak.scene))
      .where('value', '=', stored)
      .returning('key')
      .executeTakeFirst();
    const data = { ...peak, started_at: isoTime(started_at), ended_at: isoTime(last_seen_at) };
    if (deleted) await enqueue(tx, clock(), { project, type: 'attack.ended', data });
  });
}

async function follow(
  context: Context,
  project: string,
  { active, ...counts }: LoginWave,
): Promise<void> {
  const key = keyOf(project, counts.scene);
  const stored = await storedAttack(context, key);
  if (stored === undefined) return active ? start(context, project, counts) : undefined;

  const ongoing = JSON.parse(stored) as Ongoing;
  const now = context.clock();
  if (active) {
    const peak = counts.failures > ongoing.peak.failures ? counts : ongoing.peak;
    const value = JSON.stringify({ ...ongoing, last_seen_at: now, peak });
    await context.store.db.updateTable('memos').set({ value }).where('key', '=', key).execute();
  } else if (now - ongoing.last_seen_at >= QUIET_TO_END) {
    await end(context, project, stored);
  }
}

/** Looks at every project once. Any number of instances may do so at the same time. */
export async function checkForAttacks(context: Context): Promise<void> {
  for (const { id } of await context.store.reader.selectFrom('projects').select('id').execute()) {
    for (const wave of await attackState(context, id)) await follow(context, id, wave);
  }
}
