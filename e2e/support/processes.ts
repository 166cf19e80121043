import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const GRACE_MS = 3000;
const REMOVAL = { recursive: true, force: true, maxRetries: 5 };

export interface Running {
  child: ChildProcess;
  stop(): Promise<void>;
}

const groups = new Set<number>();
const folders: string[] = [];

function signalGroup(id: number, signal: NodeJS.Signals): void {
  try {
    process.kill(-id, signal);
  } catch {
    // It has already ended.
  }
}

process.on('exit', () => {
  for (const id of groups) signalGroup(id, 'SIGKILL');
  for (const folder of folders) rmSync(folder, REMOVAL);
});
process.once('SIGINT', () => process.exit(130));

/** Starts a program in a process group of its own, so that stopping it ends its children too. */
export function start(command: string, args: string[], options: SpawnOptions = {}): Running {
  const child = spawn(command, args, { stdio: 'ignore', ...options, detached: true });
  const id = child.pid;
  if (id === undefined) throw new Error(`Could not start ${command}`);
  groups.add(id);
  const exited = once(child, 'exit');
  return {
    child,
    async stop() {
      signalGroup(id, 'SIGTERM');
      await Promise.race([exited, sleep(GRACE_MS, null, { ref: false })]);
      signalGroup(id, 'SIGKILL');
      groups.delete(id);
    },
  };
}

/** Removes the folder once the program is stopped. A long run's profiles would fill a disk. */
export function removingAfter(folder: string, { child, stop }: Running): Running {
  return { child, stop: () => stop().then(() => rm(folder, REMOVAL)) };
}

/** A new folder that is removed when this process ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'riskgate-e2e-'));
  folders.push(folder);
  return folder;
}
