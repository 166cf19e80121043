import { build as bundle, type BuildOptions } from 'esbuild';
import { readdir, rm } from 'node:fs/promises';

const SOURCE = 'packages/server/src';

export const SERVER_BUNDLE = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  alias: { '@riskgate/shared': './packages/shared/src/index.ts' },
  charset: 'utf8',
  logLevel: 'warning',
} satisfies BuildOptions;

/** Shared chunks are named by their content, so old ones would pile up and be packed. */
const CHUNK = /-[A-Z0-9]{8}\.js$/;

async function removeOldChunks(current: string[]): Promise<void> {
  const paths = (await readdir('dist')).map((name) => `dist/${name}`);
  const old = paths.filter((path) => CHUNK.test(path) && !current.includes(path));
  await Promise.all(old.map((path) => rm(path, { force: true })));
}

export async function build(): Promise<void> {
  const { metafile } = await bundle({
    ...SERVER_BUNDLE,
    entryPoints: {
      'better-auth': `${SOURCE}/entry/client/better-auth.ts`,
      cli: `${SOURCE}/entry/cli/main.ts`,
      express: `${SOURCE}/entry/client/express.ts`,
      fetch: `${SOURCE}/entry/client/fetch.ts`,
      index: `${SOURCE}/index.ts`,
      'file-reader': `${SOURCE}/admin/files/reader-main.ts`,
      'sqlite-worker': `${SOURCE}/platform/store/sqlite/worker.ts`,
    },
    outdir: 'dist',
    // One copy of the shared code, so that the entry points agree on classes and caches.
    splitting: true,
    metafile: true,
  });
  await removeOldChunks(Object.keys(metafile.outputs));
}
