/**
 * `pnpm test`: installs what is missing, builds, and runs the unit and the end-to-end tests. If
 * TESTDATA names a folder of outside data, it checks the accuracy figures too. `--prepare` stops
 * before the tests, and `--run` starts with them.
 */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statfsSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { installMissingTools } from './setup/install';
import { missingTools, TOOLS, type ToolName } from './setup/tools';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const TSX = 'node_modules/tsx/dist/cli.mjs';
const VITEST = 'node_modules/vitest/vitest.mjs';
const PLAYWRIGHT = 'e2e/node_modules/@playwright/test/cli.js';

const IN_MEMORY = '/dev/shm';
const ROOM_FOR_TESTS = 2 ** 31;

/** Every answer waits for a flush, which costs nothing in memory. */
function keepTemporaryFilesInMemory(): void {
  if (!existsSync(IN_MEMORY)) return;
  const { bavail, bsize } = statfsSync(IN_MEMORY);
  if (bavail * bsize >= ROOM_FOR_TESTS) process.env.TMPDIR = IN_MEMORY;
}

function run(...args: string[]): boolean {
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' }).status === 0;
}

/** Takes only the processor time that the tests leave, and prints its output when it has ended. */
async function runInBackground(...args: string[]): Promise<boolean> {
  const child = spawn(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
  if (child.pid !== undefined) setPriority(child.pid, constants.priority.PRIORITY_LOW);
  const [output] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  console.log(output);
  return child.exitCode === 0;
}

function reportSkips(missing: ToolName[]): void {
  for (const name of missing) {
    const { neededFor, packages } = TOOLS[name];
    console.error(`Skipped ${neededFor}: could not install ${name} (package ${packages[0]}).`);
  }
}

/** Installing mostly waits, so the build runs beside it. */
async function prepare(): Promise<boolean> {
  const build = spawn(process.execPath, [TSX, 'scripts/build.ts'], { cwd: ROOT, stdio: 'inherit' });
  const built = once(build, 'exit');
  installMissingTools(() => run(PLAYWRIGHT, 'install', 'chromium'));
  await built;
  return build.exitCode === 0;
}

async function runTests(): Promise<boolean> {
  const missing = missingTools(Object.keys(TOOLS) as ToolName[]);
  if (process.env.CI && missing.length > 0) {
    reportSkips(missing);
    console.error('CI is set, so a skipped test is a failure.');
    return false;
  }

  keepTemporaryFilesInMemory();
  const { TESTDATA } = process.env;
  const accuracy = !TESTDATA || runInBackground(TSX, 'bench/accuracy/main.ts', TESTDATA);
  const unitTestsPassed = run(VITEST, 'run');
  const browserTestsPassed = missing.includes('chromium') || run(PLAYWRIGHT, 'test', '-c', 'e2e');
  const accuracyPassed = await accuracy;

  reportSkips(missing);
  return unitTestsPassed && browserTestsPassed && accuracyPassed;
}

const only = process.argv[2];
if (only !== '--run' && !(await prepare())) process.exit(1);
if (only !== '--prepare' && !(await runTests())) process.exit(1);
