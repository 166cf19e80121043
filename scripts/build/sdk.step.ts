/** Bundles the collector: dist/rg.js for the script tag and modules for bundlers and mini-programs. */
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { rollup, type OutputOptions, type Plugin } from 'rollup';

const MAX_GZIPPED_BYTES = 12_000;
const BANNER = '/*! riskgate (MIT). */';
/** Names that never leave the script, so the minifier may shorten them. */
const INTERNAL_PROPERTIES =
  /^(counters|reach|receivedAt|requestToken|prepare|everything|abilities|keyLength|cost|check|summary|stop|read|write|renderer|vendor)$/;

function fromRoot(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

const typescript: Plugin = {
  name: 'typescript',
  resolveId: (id) => (id === '@riskgate/shared' ? fromRoot('packages/shared/src/index.ts') : null),
  transform: async (code, id) =>
    id.endsWith('.ts') ? (await transform(code, { loader: 'ts' })).code : null,
};

/** Declaring everything in one way gzips smaller. */
const letOnly: Plugin = {
  name: 'let-only',
  renderChunk: (code) => code.replace(/^( *)const /gm, '$1let '),
};

/** In-app browsers as old as Chromium 69 are still in use. */
async function toEs2015(code: string, format: 'iife' | 'esm'): Promise<string> {
  return (await transform(code, { target: 'es2015', format, banner: BANNER })).code;
}

async function bundle(entry: string, format: 'iife' | 'esm', output: OutputOptions): Promise<void> {
  const built = await rollup({
    input: fromRoot(`packages/collector-sdk/src/${entry}`),
    treeshake: { moduleSideEffects: false },
    plugins: [
      typescript,
      nodeResolve({ browser: true, extensions: ['.ts', '.js'] }),
      { name: 'es2015', renderChunk: (code) => toEs2015(code, format) },
    ],
  });
  await built.write({ format, ...output });
  await built.close();
}

export async function build(): Promise<void> {
  const script = fromRoot('dist/rg.js');
  const minify = terser({
    ecma: 2015,
    compress: { passes: 3, unsafe_arrows: true, pure_getters: true },
    mangle: { properties: { builtins: true, regex: INTERNAL_PROPERTIES } },
    // Pure ASCII reads the same on a GBK page, whatever a proxy does to the content type.
    format: { ascii_only: true },
  });
  await bundle('tag.ts', 'iife', { file: script, plugins: [letOnly, minify] });
  const banner = '/*! Includes @noble/hashes (MIT), (c) Paul Miller. */';
  await bundle('step-up.ts', 'iife', {
    file: fromRoot('dist/step-up.js'),
    plugins: [minify],
    banner,
  });
  await bundle('index.ts', 'esm', { file: fromRoot('dist/sdk.js') });
  await bundle('miniprogram/index.ts', 'esm', { file: fromRoot('dist/miniprogram.js') });

  const size = gzipSync(await readFile(script)).length;
  if (size > MAX_GZIPPED_BYTES) {
    throw new Error(`rg.js is ${size} bytes gzipped, over its budget of ${MAX_GZIPPED_BYTES}.`);
  }
}
