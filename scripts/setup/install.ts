import { spawnSync } from 'node:child_process';
import { findProgram } from './find-program';
import { missingTools, TOOLS, type ToolName } from './tools';

/** Null where packages cannot be installed without asking for a password. */
function rootPrefix(): string[] | null {
  if (!findProgram('apt-get')) return null;
  if (process.getuid?.() === 0) return [];
  return spawnSync('sudo', ['-n', 'true']).status === 0 ? ['sudo', '-n'] : null;
}

function aptGet(prefix: string[], ...args: string[]): boolean {
  const [command, ...rest] = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  return spawnSync(command, [...rest, '-qq', '-y', ...args], { stdio: 'inherit' }).status === 0;
}

function installPackages(names: ToolName[]): void {
  const prefix = rootPrefix();
  if (!prefix) return;
  aptGet(prefix, 'update');
  const install = (packages: string[]): boolean =>
    aptGet(prefix, 'install', '--no-install-recommends', ...packages);

  // One call is much quicker, but fails as a whole if this system lacks any of the names.
  if (install(names.flatMap((name) => TOOLS[name].packages.slice(0, 1)))) return;
  for (const name of names) TOOLS[name].packages.some((candidate) => install([candidate]));
}

/** Installs what is not on PATH, where it can. */
export function installMissingTools(downloadChromium: () => void): void {
  const missing = missingTools(Object.keys(TOOLS) as ToolName[]);
  if (missing.length === 0) return;
  console.error(`Installing what the tests need: ${missing.join(', ')}`);
  installPackages(missing);
  if (!TOOLS.chromium.find()) downloadChromium();
}
