/** Uses the built package from a CommonJS project. */
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, it } from 'vitest';
import { temporaryDirectory } from '../support/harness';

const ROOT = fileURLToPath(new URL('../../../../', import.meta.url));
const project = temporaryDirectory();
const installed = join(project, 'node_modules/riskgate');

// A copy and not a link, because Jest treats files outside node_modules as the project's own.
const isCode = (path: string) => !/dist[\\/](console|api-docs|data)$/.test(path);
cpSync(join(ROOT, 'dist'), join(installed, 'dist'), { recursive: true, filter: isCode });
cpSync(join(ROOT, 'package.json'), join(installed, 'package.json'));
cpSync(new URL('commonjs-project', import.meta.url), project, { recursive: true });
symlinkSync(join(ROOT, 'dist/data'), join(installed, 'dist/data'));
symlinkSync(join(ROOT, 'node_modules'), join(installed, 'node_modules'));
mkdirSync(join(project, 'node_modules/@types'));
for (const name of ['express', '@types/express', '@types/node']) {
  symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name));
}
afterAll(() => rmSync(project, { recursive: true, force: true }));

async function run(...args: string[]) {
  const options = { cwd: project, env: { PATH: process.env.PATH, RISKGATE_MX_LOOKUP: 'off' } };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, options).catch(
    (error) => Promise.reject(new Error(error.stdout + error.stderr)),
  );
  return stdout + stderr;
}

it('runs under Jest with no configuration', async () => {
  const jest = join(ROOT, 'node_modules/jest/bin/jest.js');
  expect(await run(jest, `--cacheDirectory=${project}/cache`)).toMatch(/Tests: +2 passed, 2 total/);
});

it('has types under module: node16', async () => {
  const tsc = join(ROOT, 'node_modules/typescript-native/bin/tsc');
  const flags = ['--strict', '--noEmit', '--module', 'node16', '--skipDefaultLibCheck'];
  expect(await run(tsc, ...flags, 'typed.cts')).toBe('');
});

it('spells out its answers in its types', () => {
  const types = readFileSync(join(installed, 'dist/common.d.cts'), 'utf8');
  expect(types).toContain('interface Verdict {');
  expect(types.match(/.*z\.infer<.*/g)).toBeNull();
});

it('is one copy in Node, whether imported or required', async () => {
  const program = `import('riskgate').then((m) => console.log(m.RiskgateError === require('riskgate').RiskgateError))`;
  expect(await run('--no-warnings', '--eval', program)).toBe('true\n');
});
