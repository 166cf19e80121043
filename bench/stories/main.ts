/** `pnpm stories [--verbose] [SEED…]`: prints how the default rules do on the everyday stories. */
import { parseArgs } from 'node:util';
import { ORDINARY_WEEK } from './ordinary-traffic';
import { cameOutRight, describe, simulate, type Result } from './simulation';

const { values, positionals } = parseArgs({
  options: { verbose: { type: 'boolean' } },
  allowPositionals: true,
});
const seeds = positionals.length > 0 ? positionals : ['1', '2', '3'];

function share(results: Result[], part: 'held' | 'stopped', whole: 'honest' | 'fraud'): string {
  const count = (name: typeof part | typeof whole): number =>
    results.reduce((sum, result) => sum + result[name].length, 0);
  return `${count(part)} of ${count(whole)} (${((100 * count(part)) / count(whole)).toFixed(2)}%)`;
}

for (const reportsOutcomes of [true, false]) {
  for (const isMixed of [false, true]) {
    const results: Result[] = [];
    for (const seed of seeds) results.push(...(await simulate({ seed, reportsOutcomes, isMixed })));
    const stories = results.filter(({ story }) => story !== ORDINARY_WEEK);
    const wrong = stories.filter((result) => !cameOutRight(result));
    console.log(
      `\n${reportsOutcomes ? 'With' : 'Without'} outcomes, ${isMixed ? 'mixed' : 'alone'}`,
    );
    console.log(`  stories right:      ${stories.length - wrong.length} of ${stories.length}`);
    console.log(`  honest events held: ${share(results, 'held', 'honest')}`);
    console.log(`  fraud stopped:      ${share(results, 'stopped', 'fraud')}`);
    for (const result of results) {
      if (wrong.includes(result)) console.log(`  WRONG ${describe(result)}`);
      else if (values.verbose || result.story === ORDINARY_WEEK) {
        console.log(`  ${describe(result)}`);
      }
    }
    if (wrong.length > 0) process.exitCode = 1;
  }
}
