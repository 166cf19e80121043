import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const SERVER_TESTS = 'packages/server/test';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The stories and the generated month take a minute, and would leave a core idle if they came last. */
class SimulationsFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => Number(!moduleId.includes('/bench/'));
    return (await super.sort(files)).sort((left, right) => rank(left) - rank(right));
  }
}

export default defineConfig({
  resolve: {
    alias: {
      '@riskgate/shared': fromRoot('packages/shared/src/index.ts'),
    },
  },
  test: {
    setupFiles: [`${SERVER_TESTS}/support/each-file.ts`],
    // A worker loads the server and its data once, for all its files. So `vi.mock` cannot be used.
    isolate: false,
    // By default a core is left free, and on two cores that doubles the time.
    maxWorkers: '100%',
    sequence: { sequencer: SimulationsFirst },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000, interval: 25 } },
    // Apart, so that a run of unit tests alone starts no database.
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['packages/**/*.test.ts', '{bench,scripts}/**/*.test.ts'],
          exclude: ['**/node_modules/**', `${SERVER_TESTS}/**`],
        },
      },
      {
        extends: true,
        test: {
          name: 'server',
          alias: [
            {
              find: /^\..*\/assets$/,
              replacement: fromRoot(`${SERVER_TESTS}/support/quick-dist.ts`),
            },
          ],
          include: [`${SERVER_TESTS}/**/*.test.ts`],
          globalSetup: [`${SERVER_TESTS}/support/global-setup.ts`],
        },
      },
    ],
  },
});
