/**
 * Installs riskgate with npm as a new user would, and uses it: `pnpm check:install [tarball] [git]`.
 * The tarball is packed from the working tree. The git URL gives the last commit.
 */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '../../packages/server/src/lib/errors';
import { checkEntryPoints } from './entry-points';
import { ROOT, run } from './run';
import { checkServer } from './server';

/** Each gives what follows `npm install`. */
const SOURCES: Record<string, (folder: string) => Promise<string>> = {
  async tarball(folder) {
    const tarball = join(folder, 'riskgate.tgz');
    await run(ROOT, 'corepack', 'pnpm', 'pack', '--out', tarball);
    return tarball;
  },
  async git() {
    const commit = await run(ROOT, 'git', 'rev-parse', 'HEAD');
    return `git+${pathToFileURL(ROOT).href}#${commit.trim()}`;
  },
};

async function check(
  name: string,
  specifierFor: (folder: string) => Promise<string>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), `riskgate-${name}-`));
  const report = (outcome: string): void => console.log(`${name}: ${outcome}`);
  try {
    report(`installing into ${folder}`);
    // Without one, npm would install into the nearest parent folder that has one.
    writeFileSync(join(folder, 'package.json'), '{}');
    await run(folder, 'npm', 'install', await specifierFor(folder));
    await checkServer(folder);
    report('the server has its script, pages and data, and gives verdicts');
    await checkEntryPoints(folder);
    report('the three entry points compile and run');
    rmSync(folder, { recursive: true });
  } catch (error) {
    report(`FAILED, and the folder is kept.\n${messageOf(error)}`);
    process.exitCode = 1;
  }
}

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(SOURCES, name));
if (unknown) {
  console.error(
    `There is no source "${unknown}". Choose from: ${Object.keys(SOURCES).join(', ')}.`,
  );
  process.exit(2);
}
for (const [name, specifierFor] of Object.entries(SOURCES)) {
  if (named.length === 0 || named.includes(name)) await check(name, specifierFor);
}
