/** Bundles the declarations of the three entry points, so that they need no workspace package. */
import { readFile, writeFile } from 'node:fs/promises';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { componentSchemas } from '../../packages/server/src/entry/http/openapi/components';
import '../../packages/server/src/entry/http/routes';
import { spellOutAnswers } from './types/spell-out-answers';

const SHARED_TYPES = 'dist/common.d.ts';

async function bundle(input: Record<string, string>, tsconfig: string): Promise<void> {
  const built = await rollup({
    input,
    external: (id) => /^[\w@]/.test(id) && !/^(@riskgate|packages)\/|^\w:[\\/]/.test(id),
    plugins: [dts({ tsconfig })],
  });
  await built.write({ dir: 'dist', format: 'es', chunkFileNames: 'common.d.ts' });
  await built.close();
}

export async function build(): Promise<void> {
  const server = {
    index: 'packages/server/src/index.ts',
    express: 'packages/server/src/entry/client/express.ts',
  };
  await bundle(server, 'tsconfig.json');
  const bundled = await readFile(SHARED_TYPES, 'utf8');
  await writeFile(SHARED_TYPES, await spellOutAnswers(bundled, componentSchemas()));
  await bundle(
    { sdk: 'packages/collector-sdk/src/index.ts' },
    'packages/collector-sdk/tsconfig.json',
  );
}
