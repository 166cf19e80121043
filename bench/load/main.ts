/**
 * `pnpm bench [--orders N] [--keep DIR] [PART…]`: loads the built server over loopback, beside bare
 * Express. It prints each figure with its target, and fails if one is missed. Filling the stores
 * takes much of the time, so `--keep` saves them for the next run. With `--postgres URL`, which
 * names an empty database, it measures that instead.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measureBackgroundWork } from './background';
import { isMet, printFigures, type Figure } from './figures';
import { measureImport } from './imports';
import { Installation } from './installation';
import { measureLogins } from './logins';
import { measurePostgres } from './postgres';
import {
  measureBusyEntities,
  measureDisk,
  measureGrowth,
  measureLatency,
  measureMemory,
} from './scale';
import { measureStart, measureThroughput } from './throughput';
import { measureUpgrade } from './upgrade';

const { values, positionals } = parseArgs({
  options: {
    orders: { type: 'string' },
    events: { type: 'string', default: '1000000' },
    keep: { type: 'string' },
    postgres: { type: 'string' },
  },
  allowPositionals: true,
});
const orders = Number(values.orders ?? values.events);
if (!(orders >= 5000 && orders % 5000 === 0)) throw new Error('--orders takes a multiple of 5000');

const folder = mkdtempSync(join(tmpdir(), 'riskgate-bench-'));
process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
process.once('SIGINT', () => process.exit(130));

/** A store that is only read. It has a share of the orders, from as large a share of the time. */
async function original(share: number): Promise<Installation> {
  const count = orders * share;
  const installation = new Installation(join(values.keep ?? folder, `${count}-orders`));
  if ((await installation.countEvents()) === 0) await installation.fill({ count });
  return installation;
}

let copies = 0;

/** A copy to load, so that every part starts from the stated size. */
async function stored(share: number): Promise<Installation> {
  return (await original(share)).copyTo(join(folder, `copy-${(copies += 1)}`));
}

const PARTS: Record<string, () => Promise<Figure[]>> = {
  fill: async () => {
    for (const share of [0.02, 0.1, 0.2, 1]) await original(share);
    return [];
  },
  disk: () => measureDisk(folder, orders / 50),
  throughput: async () => measureThroughput(await stored(0.2)),
  logins: async () => measureLogins(await stored(0.2)),
  growth: async () => [
    ...(await measureGrowth(await stored(0.02), await stored(0.2))),
    ...(await measureGrowth(await stored(0.1), await stored(1))),
  ],
  busy: async () => measureBusyEntities(await stored(0.2), orders / 100),
  latency: async () => {
    const large = await stored(1);
    return [
      ...(await measureStart(large)),
      ...(await measureLatency(large)),
      ...(await measureMemory(large)),
    ];
  },
  background: async () => measureBackgroundWork(await stored(1)),
  imports: async () => [
    await measureImport(new Installation(join(folder, 'empty'))),
    await measureImport(await stored(1)),
  ],
  upgrade: async () => measureUpgrade(await original(0.1), await original(1), folder),
};

const figures: Figure[] = [];
async function print(measured: Promise<Figure[]>): Promise<void> {
  const found = await measured;
  if (found.length > 0) printFigures(found, { heading: figures.length === 0 });
  figures.push(...found);
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`${cpus().length} cores of ${cpus()[0]?.model}, ${memory}, Node ${process.version}\n`);
if (values.postgres === undefined) {
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
    const part = PARTS[name];
    if (!part) {
      throw new Error(`There is no part "${name}". Choose from ${Object.keys(PARTS).join(', ')}`);
    }
    await print(part());
  }
} else {
  await print(measurePostgres(new Installation(folder, values.postgres), orders / 10));
}
process.exitCode = figures.every(isMet) ? 0 : 1;
