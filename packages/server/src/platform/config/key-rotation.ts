/**
 * The rotating keys are derived from the secret and a random salt in the store. After a rotation,
 * someone who holds the secret or an older backup can no longer derive them.
 */
import { MINUTE, SECOND, type Clock } from '../../lib/clock';
import { randomToken, type Secrets } from '../../lib/secrets';
import type { Database } from '../store/store';

const META_NAME = 'key_salts';
const POLL_MS = SECOND;
/** New keys sign only after this long, when every instance has read them. */
export const ACTIVATION_DELAY = 5 * SECOND;
/** Old keys are accepted for as long as a challenge lives, so that no visitor is taken for a forger. */
export const GRACE_PERIOD = 10 * MINUTE;

interface Salt {
  salt: string;
  /** When its keys begin to sign. */
  from: number;
}

/** The keys of a store that has never been rotated. */
const FIRST: Salt = { salt: '', from: 0 };

/** The salts whose keys are accepted now, oldest first. */
async function readSalts(db: Database, now: number): Promise<Salt[]> {
  const query = db.selectFrom('meta').select('value').where('name', '=', META_NAME);
  const row = await query.executeTakeFirst();
  const salts = row ? (JSON.parse(row.value) as Salt[]) : [FIRST];
  return salts.filter((_, index) => (salts[index + 1]?.from ?? Infinity) + GRACE_PERIOD > now);
}

/** Call in `revision.change`, which puts concurrent rotations in order. */
export async function addSalt(tx: Database, now: number): Promise<void> {
  const next = { salt: randomToken(32), from: now + ACTIVATION_DELAY };
  const row = { name: META_NAME, value: JSON.stringify([...(await readSalts(tx, now)), next]) };
  await tx
    .insertInto('meta')
    .values(row)
    .onConflict((conflict) => conflict.column('name').doUpdateSet(row))
    .execute();
}

/** Loads the rotating keys and keeps them up to date. Returns the function that stops this. */
export async function followRotations(
  secrets: Secrets,
  db: Database,
  clock: Clock,
): Promise<() => void> {
  let timer: NodeJS.Timeout | undefined;
  let isStopped = false;

  async function load(): Promise<void> {
    const salts = await readSalts(db, clock());
    const current = salts.findLast(({ from }) => from <= clock()) ?? salts[0] ?? FIRST;
    const others = salts.filter((salt) => salt !== current).map(({ salt }) => salt);
    secrets.rotating.use(current.salt, others);
  }

  function scheduleLoad(): void {
    if (isStopped) return;
    // While the store is down the keys stay as they are. Requests report the outage.
    timer = setTimeout(() => void load().then(scheduleLoad, scheduleLoad), POLL_MS).unref();
  }

  await load();
  scheduleLoad();
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
