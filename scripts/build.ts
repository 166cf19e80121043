/** Builds everything into dist/, or only the named steps: `pnpm build server sdk`. */
import { readdirSync } from 'node:fs';

const steps = readdirSync(new URL('build/', import.meta.url))
  .filter((file) => file.endsWith('.step.ts'))
  .map((file) => file.replace('.step.ts', ''))
  // It converts what the other steps built.
  .sort((left, right) => Number(left === 'commonjs') - Number(right === 'commonjs'));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : steps;

for (const name of wanted) {
  if (!steps.includes(name)) {
    console.error(`There is no build step "${name}". Choose from: ${steps.join(', ')}.`);
    process.exit(1);
  }
  const startedAt = performance.now();
  const step = (await import(`./build/${name}.step.ts`)) as { build(): Promise<void> };
  await step.build();
  console.error(`built ${name} in ${((performance.now() - startedAt) / 1000).toFixed(1)} s`);
}
