/** Gives a shell another version of Node, from the npm packages that hold its official binaries. */
import { existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findProgram } from '../setup/find-program';
import { ROOT, run, shellIn, type Shell } from './run';

/** All that a machine without a compiler or Python is given, beside Node. */
const BASIC_PROGRAMS = ['npm', 'npx', 'corepack', 'sh', 'git', 'rm', 'sed', 'dirname', 'uname'];

export interface Machine {
  /** A version or a major version of Node. */
  node: string;
  hasCompiler?: boolean;
}

/** Returns the folder of that Node. Delete .cache/nodes to get a major version's latest release. */
async function fetchNode(version: string): Promise<string> {
  const name = `node-${process.platform}-${process.arch}`;
  const cache = join(ROOT, '.cache/nodes', version);
  const home = join(cache, 'node_modules', name);
  if (!existsSync(home)) {
    mkdirSync(cache, { recursive: true });
    writeFileSync(join(cache, 'package.json'), '{}');
    await run(shellIn(cache), 'npm', 'install', `${name}@${version}`);
  }
  return home;
}

/** A shell in `folder/project`, as on that machine. */
export async function shellOn({ node, hasCompiler }: Machine, folder: string): Promise<Shell> {
  const [home, bin, project] = [
    await fetchNode(node),
    join(folder, 'bin'),
    join(folder, 'project'),
  ];
  for (const path of [bin, project]) mkdirSync(path, { recursive: true });
  symlinkSync(join(home, 'bin/node'), join(bin, 'node'));
  for (const name of BASIC_PROGRAMS) {
    const path = findProgram(name);
    if (path) symlinkSync(realpathSync(path), join(bin, name));
  }
  const PATH = hasCompiler ? bin + delimiter + process.env.PATH : bin;
  // Native code is compiled against this Node's own headers.
  return shellIn(project, { PATH, npm_config_nodedir: home, JOBS: 'max' });
}
