import { closeContext, openContext, type Context } from '../../platform/context/context';
import type { Settings } from '../../platform/config/settings';
import { convertOldEvents, type UpgradeProgress } from '../../decision/events/convert';
import { rekeyMaskedAddresses } from '../../decision/lists/masked-entries';
import { SECOND, type Clock } from '../../lib/clock';
import type { Logger } from '../../lib/logger';
import { setTimeout as sleep } from 'node:timers/promises';
import { noteStoredSpellings, restateAmendedOrders } from '../../decision/events/fill-in';
import { buildSummaries } from '../../decision/history/stored-summaries';
import { extendStoredBans } from '../../decision/lists/respelt-bans';
import { Flows } from '../../decision/rules/flows';

const LOG_EVERY_MS = 5 * SECOND;

export type OnUpgrade = (progress: UpgradeProgress) => void;

function logProgress(logger: Logger): OnUpgrade {
  let loggedAt = -Infinity;
  return (progress) => {
    if (performance.now() - loggedAt < LOG_EVERY_MS) return;
    loggedAt = performance.now();
    logger.info(progress, 'upgrading the store');
  };
}

type Steps = Record<string, (context: Context, stop?: AbortSignal) => Promise<void>>;

/** What a migration cannot do in SQL. It asks for a step with the row `upgrade:NAME` in `meta`. */
const STEPS: Steps = {
  masked_addresses: rekeyMaskedAddresses,
  banned_spellings: extendStoredBans,
};

/** These take as long as the store is large, so decisions wait for them only so long. */
const HISTORY_STEPS: Steps = {
  amended_orders: restateAmendedOrders,
  summaries(context, stop) {
    const flows = new Flows(context);
    return buildSummaries(
      context,
      () => stop?.throwIfAborted(),
      async (project) => (await flows.counters(project)).byType,
    );
  },
};
const LAST_STEPS: Steps = { spellings: noteStoredSpellings };
/** Every summary that is still missing has to be built while an order waits for it. */
const HEAD_START = { history: 45 * SECOND, rest: 5 * SECOND };

/** A step that is cut off, or that two instances start, runs again. */
async function runDueSteps(context: Context, steps: Steps, stop?: AbortSignal): Promise<void> {
  const db = context.store.bulk;
  for (const [step, run] of Object.entries(steps)) {
    const name = `upgrade:${step}`;
    const isDue = await db
      .selectFrom('meta')
      .select('name')
      .where('name', '=', name)
      .executeTakeFirst();
    if (!isDue) continue;
    await run(context, stop);
    await db.deleteFrom('meta').where('name', '=', name).execute();
  }
}

/** Opens the store, and first finishes any upgrade from an earlier release. */
export async function openUpgraded(
  settings: Settings,
  clock: Clock,
  logger: Logger,
  onUpgrade = logProgress(logger),
): Promise<Context> {
  const context = await openContext(settings, clock, logger);
  try {
    await convertOldEvents(context, onUpgrade);
    await runDueSteps(context, STEPS);
    return context;
  } catch (error) {
    await closeContext(context);
    throw error;
  }
}

/** Fills in the past behind a running engine. Returns a function that stops it. */
export async function fillInPast(context: Context): Promise<() => Promise<void>> {
  const stop = new AbortController();
  const history = runDueSteps(context, HISTORY_STEPS, stop.signal);
  const filling = history
    .then(() => runDueSteps(context, LAST_STEPS, stop.signal))
    .catch((err: unknown) => {
      if (!stop.signal.aborted) {
        context.logger.error({ err }, 'could not finish upgrading the store');
      }
    });
  const waitFor = (work: Promise<unknown>, ms: number): Promise<unknown> =>
    Promise.race([work, sleep(ms, undefined, { ref: false })]);
  await waitFor(Promise.allSettled([history]), HEAD_START.history);
  await waitFor(filling, HEAD_START.rest);
  return () => {
    stop.abort();
    return filling;
  };
}
