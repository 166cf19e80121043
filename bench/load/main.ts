/**
 * `pnpm bench [--events N] [--keep DIR]`: loads the built server over loopback, beside bare
 * Express. It prints each figure with its target, and fails if one is missed. Filling the stores
 * takes most of the time, so `--keep` saves them for the next run. With `--postgres URL`, which
 * names an empty database, it measures that instead.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { DAY } from '../../packages/server/src/lib/clock';
import { measureBackgroundWork } from './background';
import { isMet, printFigures, type Figure } from './figures';
import { Installation } from './installation';
import { measurePostgres } from './postgres';
import { measureGrowth, measureHotEntities, measureLatency, measureMemory } from './scale';
import { measureStart, measureThroughput } from './throughput';

const { values } = parseArgs({
  options: {
    events: { type: 'string', default: '1000000' },
    keep: { type: 'string' },
    postgres: { type: 'string' },
  },
});
const events = Number(values.events);
if (!(events >= 1000 && events % 1000 === 0)) {
  throw new Error('--events takes a multiple of 1000');
}

const folder = mkdtempSync(join(tmpdir(), 'riskgate-bench-'));
process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
process.once('SIGINT', () => process.exit(130));

const figures: Figure[] = [];
async function step(measured: Promise<Figure[]>): Promise<void> {
  const found = await measured;
  printFigures(found, { heading: figures.length === 0 });
  figures.push(...found);
}

async function filled(count: number, span: number): Promise<Installation> {
  const original = new Installation(join(values.keep ?? folder, `${count}-orders`));
  await original.fill({ count: count - (await original.countEvents()), span });
  return values.keep ? original.copyTo(join(folder, `${count}-orders`)) : original;
}

async function measureSqlite(): Promise<void> {
  const empty = new Installation(join(folder, 'empty'));
  await step(measureStart(empty));
  await step(measureThroughput(empty));

  // The same traffic for ten times as long: the two differ in size, and not in how busy they are.
  const small = await filled(events / 10, 3 * DAY);
  const large = await filled(events, 30 * DAY);
  await step(measureLatency(large));
  await step(measureGrowth(small, large));
  await step(measureMemory(large));
  await step(measureHotEntities(large, events / 10));
  await step(measureBackgroundWork(large));
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`${cpus().length} cores of ${cpus()[0]?.model}, ${memory}, Node ${process.version}\n`);
if (values.postgres === undefined) await measureSqlite();
else await step(measurePostgres(new Installation(folder, values.postgres), events / 10));
process.exitCode = figures.every(isMet) ? 0 : 1;
