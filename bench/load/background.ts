import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { assetPath } from '../../packages/server/src/lib/assets';
import { pace } from './client';
import { median, percentile, rounded, type Figure } from './figures';
import { PROJECT, type Installation } from './installation';
import { labelledOrderFile, type SERVER_JOBS } from './jobs';
import { STEADY_RATE } from './scale';
import { startBusyRiskgate, type Server } from './servers';
import { withTarget, type Target } from './target';

const SECONDS = 10;
const IMPORTED_ROWS = 10_000;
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

/**
 * `riskgate orders import` runs beside the server, and competes with it for the store. The first
 * orders come after it has had the store to itself for a while.
 */
async function latencyDuringImport(target: Target, installation: Installation): Promise<Figure> {
  const file = join(installation.dataDir, 'orders.csv');
  writeFileSync(file, labelledOrderFile(IMPORTED_ROWS));
  const command = [assetPath('cli.js'), 'orders', 'import', file, '--project', PROJECT];
  const importer = spawn(process.execPath, command, { env: installation.env });
  const exited = once(importer, 'exit');
  try {
    let lines = 0;
    for await (const line of createInterface(importer.stderr)) {
      if (line.startsWith('Importing') && (lines += 1) === 2) break;
    }
    const figure = await latencyDuring('an import', target);
    if (importer.exitCode !== null) throw new Error('The import did not last the measurement');
    return figure;
  } finally {
    importer.kill();
    await exited;
  }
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
