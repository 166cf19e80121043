import { closeContext, openContext, type Context } from '../../platform/context/context';
import type { Settings } from '../../platform/config/settings';
import { convertOldEvents, type UpgradeProgress } from '../../decision/events/convert';
import { SECOND, type Clock } from '../../lib/clock';
import type { Logger } from '../../lib/logger';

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
    return context;
  } catch (error) {
    await closeContext(context);
    throw error;
  }
}
