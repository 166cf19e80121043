import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Where and with what environment a user's commands run. */
export interface Shell {
  cwd: string;
  env: NodeJS.ProcessEnv;
}

/** A new user's shell: nothing that pnpm passes to its scripts, and no settings of riskgate. */
export function shellIn(cwd: string, overrides: NodeJS.ProcessEnv = {}): Shell {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_|pnpm_|RISKGATE_|NODE_PATH$)/.test(name),
  );
  return {
    cwd,
    env: { ...Object.fromEntries(inherited), RISKGATE_MX_LOOKUP: 'off', ...overrides },
  };
}

/** Returns the command's standard output. If it fails, the error holds all that it printed. */
export async function run(shell: Shell, command: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, { ...shell, maxBuffer: Infinity })).stdout;
  } catch (error) {
    const { message, stdout = '' } = error as Error & { stdout?: string };
    throw new Error(`${message}${stdout}`, { cause: error });
  }
}

export interface Running {
  /** All that it has printed so far. */
  output(): string;
  hasEnded(): boolean;
  stop(): Promise<void>;
}

/** Starts a command line in a process group of its own, so that `stop` ends its children too. */
export function start(shell: Shell, commandLine: string): Running {
  const child = spawn('sh', ['-c', commandLine], { ...shell, detached: true });
  const closed = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const hasEnded = (): boolean => child.exitCode !== null || child.signalCode !== null;
  return {
    output: () => output,
    hasEnded,
    async stop() {
      if (!hasEnded() && child.pid) process.kill(-child.pid);
      await closed;
    },
  };
}

/** Polls until `read` returns something. Fails if the program ends first, or after a minute. */
export async function waitFor<Value>(
  program: Running,
  read: () => Promise<Value | undefined> | Value | undefined,
): Promise<Value> {
  for (let tries = 0; tries < 600 && !program.hasEnded(); tries += 1) {
    const value = await read();
    if (value !== undefined) return value;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`It did not start:\n${program.output()}`);
}
