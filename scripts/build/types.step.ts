/** Bundles the declarations of the three entry points, so that they need no workspace package. */
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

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
  await bundle(
    { sdk: 'packages/collector-sdk/src/index.ts' },
    'packages/collector-sdk/tsconfig.json',
  );
}
