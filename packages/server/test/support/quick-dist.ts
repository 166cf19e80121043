/**
 * The server's tests start several hundred processes and threads, which spend most of their time
 * finding and loading packages. So they use a copy of dist/ in which each program is one file, and
 * this module stands in for `lib/assets`. The compatibility and browser tests run dist/ itself.
 */
import { build } from 'esbuild';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const DIST = fileURLToPath(new URL('../../../../dist', import.meta.url));
const QUICK_DIST = join(DIST, '../.cache/quick-dist');
const PROGRAMS = ['cli.js', 'file-reader.js', 'sqlite-worker.js'];

export const assetPath = (name: string) => join(QUICK_DIST, name);

export async function makeQuickDist() {
  mkdirSync(QUICK_DIST, { recursive: true });
  const placed = [...PROGRAMS, ...readdirSync(QUICK_DIST)];
  for (const name of readdirSync(DIST).filter((one) => !placed.includes(one))) {
    symlinkSync(join(DIST, name), assetPath(name));
  }
  await build({
    entryPoints: PROGRAMS.map((name) => join(DIST, name)),
    outdir: QUICK_DIST,
    bundle: true,
    minifyWhitespace: true,
    platform: 'node',
    format: 'esm',
    external: ['better-sqlite3', 'undici'],
    banner: {
      js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
    },
    logLevel: 'error',
  });
}
