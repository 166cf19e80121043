/**
 * Installs riskgate as new users would, and uses it: `pnpm check:install [CHECK…]`. The tarball is
 * packed from the working tree, and the git URL names the last commit.
 */
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import { messageOf } from '../../packages/server/src/lib/errors';
import { once } from '../../packages/server/src/lib/once';
import { checkCompose, checkImageBuild } from './docker-files';
import { checkEntryPoints } from './entry-points';
import { shellOn, type Machine } from './nodes';
import { checkQuickStart } from './quick-start';
import { ROOT, run, shellIn, type Shell } from './run';
import { checkServer } from './server';

const scratch = mkdtempSync(join(tmpdir(), 'riskgate-install-'));

const tarball = once(async () => {
  const path = join(scratch, `riskgate-${version}.tgz`);
  await run(shellIn(ROOT), 'corepack', 'pnpm', 'pack', '--out', path);
  return path;
});

async function gitUrl(): Promise<string> {
  const commit = await run(shellIn(ROOT), 'git', 'rev-parse', 'HEAD');
  return `git+${pathToFileURL(ROOT).href}#${commit.trim()}`;
}

/** With `npm ci`, as deployments do. It treats install scripts unlike `npm install`. */
async function install(shell: Shell, specifier: string, ...flags: string[]): Promise<void> {
  await run(shell, 'npm', 'install', '--package-lock-only', '--ignore-scripts', specifier);
  await run(shell, 'npm', 'ci', ...flags);
}

const worksFrom = (source: () => Promise<string>) => async (shell: Shell) => {
  await install(shell, await source());
  await checkServer(shell);
  await checkEntryPoints(shell);
};

const namesCure = (cure: RegExp) => async (shell: Shell) => {
  await install(shell, await tarball(), '--omit=optional');
  await assert.rejects(run(shell, 'node_modules/.bin/riskgate', 'keys', 'list'), cure);
};

const followsReadme = (readme: string) => async (shell: Shell) => {
  copyFileSync(await tarball(), join(shell.cwd, basename(await tarball())));
  await checkQuickStart(shell, readme);
};

const CHECKS: Record<string, [Machine, (shell: Shell) => Promise<void>]> = {
  tarball: [{ node: '24' }, worksFrom(tarball)],
  git: [{ node: '24' }, worksFrom(gitUrl)],
  'node-22': [{ node: '22' }, worksFrom(tarball)],
  'node-22.13': [{ node: '22.13.0' }, worksFrom(tarball)],
  'node-22.0': [{ node: '22.0.0', hasCompiler: true }, worksFrom(tarball)],
  'node-20': [{ node: '20.19.0', hasCompiler: true }, worksFrom(tarball)],
  'no-driver': [{ node: '22.0.0' }, namesCure(/Use Node 22.13 or later/)],
  'old-node': [{ node: '18' }, namesCure(/does not support Node 18.* Install Node 22.13/)],
  readme: [{ node: '24' }, followsReadme('README.md')],
  'readme-zh': [{ node: '24' }, followsReadme('README.zh-CN.md')],
  image: [{ node: '24' }, checkImageBuild],
  compose: [{ node: '24', hasCompiler: true }, checkCompose],
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(CHECKS, name));
if (unknown) {
  console.error(`There is no check "${unknown}". Choose from: ${Object.keys(CHECKS).join(', ')}.`);
  process.exitCode = 2;
}

for (const [name, [machine, check]] of unknown ? [] : Object.entries(CHECKS)) {
  if (named.length > 0 && !named.includes(name)) continue;
  const folder = join(scratch, name);
  try {
    const shell = await shellOn(machine, folder);
    // Without one, npm would install into the nearest parent folder that has one.
    writeFileSync(join(shell.cwd, 'package.json'), '{}');
    await check(shell);
    console.log(`${name}: passed on Node ${(await run(shell, 'node', '--version')).trim()}`);
    rmSync(folder, { recursive: true });
  } catch (error) {
    console.log(`${name}: FAILED, and ${folder} is kept.\n${messageOf(error)}`);
    process.exitCode = 1;
  }
}
if (process.exitCode !== 1) rmSync(scratch, { recursive: true });
