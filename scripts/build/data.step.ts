/** Packs third-party data into dist/data/, unless neither it nor the packing code has changed. */
import { build as bundle } from 'esbuild';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { BUNDLED_SETS, type BundledSetName } from '../../packages/server/src/lib/bundled-data';
import { bundledPackPath } from '../../packages/server/src/lib/data-pack';
import { assetPath } from '../../packages/server/src/lib/assets';
import { sourcePackages } from './data/credits';
import { manifestOf } from './data/source-package';

const STAMP = assetPath('data/inputs.sha256');

async function hashInputs(): Promise<string> {
  const { outputFiles } = await bundle({
    entryPoints: ['scripts/build/data/pack-all.ts'],
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    write: false,
  });
  const versions = [...sourcePackages(), 'tldts'].map((name) => manifestOf(name).version);
  return createHash('sha256').update(`${versions.join()}${outputFiles[0]?.text}`).digest('hex');
}

export async function build(): Promise<void> {
  const inputs = await hashInputs();
  const packs = (Object.keys(BUNDLED_SETS) as BundledSetName[]).map(bundledPackPath);
  if ([STAMP, ...packs].every(existsSync) && readFileSync(STAMP, 'utf8') === inputs) return;

  mkdirSync(assetPath('data'), { recursive: true });
  const { packAll } = await import('./data/pack-all');
  packAll();
  writeFileSync(STAMP, inputs);
}
