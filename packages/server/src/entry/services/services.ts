import { Admission } from '../../platform/keys/admission';
import { Keys } from '../../platform/keys/keys';
import { RateLimiter } from '../../platform/keys/rate-limiter';
import type { Settings } from '../../platform/config/settings';
import { closeCore, openCore, type Core } from '../../platform/context/context';
import { scheduleFeedUpdates } from '../../signals/datasets/feeds/schedule';
import { openReferenceData } from '../../signals/datasets/reference-data';
import type { ReferenceData } from '../../signals/datasets/types';
import { Decider } from '../../decision/pipeline/decider';
import { createMxLookup } from '../../signals/email/mx';
import type { MxLookup } from '../../signals/email/types';
import { Lists } from '../../decision/lists/lists';
import { Metrics } from '../../admin/metrics/metrics';
import { Models } from '../../decision/model/models';
import { OrderChecker } from '../../checks/orders/order-checker';
import { scheduleSweeps } from '../../admin/privacy/sweep-schedule';
import { Flows } from '../../decision/rules/flows';
import type { Clock } from '../../lib/clock';
import { createLogger, type Logger } from '../../lib/logger';

/** Every feature, wired together. It knows nothing of HTTP. */
export interface Engine {
  core: Core;
  data: ReferenceData;
  keys: Keys;
  limiter: RateLimiter;
  admission: Admission;
  lists: Lists;
  flows: Flows;
  models: Models;
  decider: Decider;
  orders: OrderChecker;
  metrics: Metrics;
  close(): Promise<void>;
}

export interface EngineOverrides {
  clock?: Clock;
  logger?: Logger;
  /** Takes the place of DNS. */
  mx?: MxLookup;
}

function mxLookupFor({ mxLookup, dnsServers }: Settings): MxLookup | undefined {
  return mxLookup
    ? createMxLookup({ servers: dnsServers.length > 0 ? dnsServers : undefined })
    : undefined;
}

export async function openEngine(
  settings: Settings,
  overrides: EngineOverrides = {},
): Promise<Engine> {
  const {
    clock = Date.now,
    logger = createLogger(settings.logLevel),
    mx = mxLookupFor(settings),
  } = overrides;
  const core = await openCore(settings, clock, logger);
  const data = await openReferenceData({ dataDir: settings.dataDir, logger }).catch(
    async (error: unknown) => {
      await closeCore(core);
      throw error;
    },
  );

  const keys = new Keys(core);
  const limiter = new RateLimiter(settings.redisUrl, clock, logger);
  const lists = new Lists(core);
  const flows = new Flows(core);
  const models = new Models(core);
  const decider = new Decider({ core, data, mx, flows, lists, models });
  const stopFeedUpdates = scheduleFeedUpdates(data, core);
  const stopSweeps = scheduleSweeps(core);
  return {
    core,
    data,
    keys,
    limiter,
    admission: new Admission(core, keys, limiter),
    lists,
    flows,
    models,
    decider,
    orders: new OrderChecker(core, decider, flows),
    metrics: new Metrics(core.journal, limiter),
    async close() {
      stopFeedUpdates();
      await stopSweeps();
      await models.settled();
      await closeCore(core);
      limiter.close();
      data.close();
    },
  };
}
