import { pace } from './client';
import { median, percentile, rounded, type Figure } from './figures';
import type { Installation } from './installation';
import type { SERVER_JOBS } from './jobs';
import { STEADY_RATE } from './scale';
import { startBusyRiskgate, type Server } from './servers';
import { withTarget, type Target } from './target';

const SECONDS = 10;
/** Our reading of a stall: one that a person at a checkout could notice. */
const STALL_MS = 100;

async function latencyDuring(job: string, { server, requests }: Target): Promise<Figure> {
  const latencies = await pace(server.port, requests.orders(STEADY_RATE * SECONDS), STEADY_RATE);
  return {
    name: `Order check at ${STEADY_RATE} a second during ${job}: p99`,
    value: percentile(latencies, 0.99),
    unit: 'ms',
    from: `median ${rounded(median(latencies))} ms`,
    atMost: STALL_MS,
  };
}

/** `riskgate orders import` runs beside the server, and competes with it for the store. */
async function latencyDuringImport(target: Target, installation: Installation): Promise<Figure> {
  const importer = await startBusyRiskgate(installation, 'an import');
  return latencyDuring('an import', target).finally(() => importer.stop());
}

/** The import is always first, since it leaves the labels that a model update learns from. */
export async function measureBackgroundWork(
  installation: Installation,
  jobs: (keyof typeof SERVER_JOBS)[],
): Promise<Figure[]> {
  const figures = [
    await withTarget(installation, (target) => latencyDuringImport(target, installation)),
  ];
  for (const job of jobs) {
    const start = (): Promise<Server> => startBusyRiskgate(installation, job);
    figures.push(await withTarget(installation, (target) => latencyDuring(job, target), start));
  }
  return figures;
}
