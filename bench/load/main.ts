/**
 * `pnpm bench [--orders N] [--keep DIR] [PART…]`: loads the built server over loopback, beside bare
 * Express. It prints each figure with its target, and fails if one is missed. Filling a large store
 * takes long, so `--keep` saves it for the next run. With `--postgres URL`, which names an empty
 * database, it measures that instead.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measureBackgroundWork } from './background';
import { measureProjectCounters } from './counters';
import { isMet, printFigures, type Figure } from './figures';
import { measureImport } from './imports';
import { Installation } from './installation';
import { measureLogins } from './logins';
import { measurePostgres } from './postgres';
import { measureBusyEntities, measureDisk, measureGrowth, measureSustainedLoad } from './scale';
import { measureStart, measureThroughput } from './throughput';
import { measureUpgrade } from './upgrade';

const { values, positionals } = parseArgs({
  options: {
    orders: { type: 'string', default: '40000' },
    keep: { type: 'string' },
    postgres: { type: 'string' },
  },
  allowPositionals: true,
});
const orders = Number(values.orders);
if (!(orders >= 5000 && orders % 1000 === 0)) {
  throw new Error('--orders takes whole thousands, from 5000');
}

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

const copies: string[] = [];

/** A copy to load, so that every part starts from the stated size. */
async function stored(share = 1): Promise<Installation> {
  const copy = mkdtempSync(join(folder, 'copy-'));
  copies.push(copy);
  return (await original(share)).copyTo(copy);
}

type Parts = Record<string, () => Promise<Figure[]>>;

const USUAL_PARTS: Parts = {
  disk: () => measureDisk(new Installation(join(folder, 'disk')), 20_000),
  throughput: async () => measureThroughput(await stored()),
  growth: async () => measureGrowth(await stored(0.1), await stored()),
  start: async () => measureStart(await stored()),
  sustained: async () => measureSustainedLoad(await stored()),
  background: async () => measureBackgroundWork(await stored(), ['a backtest', 'a model update']),
  imports: async () => measureImport(await stored()),
  counters: async () => measureProjectCounters(await stored()),
  upgrade: async () => measureUpgrade(await stored(), folder),
};

/** The others would take the run past ten minutes. */
const PARTS: Parts = {
  ...USUAL_PARTS,
  upkeep: async () =>
    measureBackgroundWork(await stored(), [
      'a console search that finds nothing',
      'a retention sweep',
    ]),
  logins: async () => measureLogins(await stored()),
  busy: async () => measureBusyEntities(await stored(), 10_000),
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
  for (const name of positionals.length > 0 ? positionals : Object.keys(USUAL_PARTS)) {
    const part = PARTS[name];
    if (!part) {
      throw new Error(`There is no part "${name}". Choose from ${Object.keys(PARTS).join(', ')}`);
    }
    await print(part());
    for (const copy of copies.splice(0)) rmSync(copy, { recursive: true });
  }
} else {
  await print(measurePostgres(new Installation(folder, values.postgres), orders));
}
process.exitCode = figures.every(isMet) ? 0 : 1;
