import { buildSync } from 'esbuild';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { assetPath } from '../../packages/server/src/lib/assets';
import type { Installation } from './installation';
import { SERVER_BUNDLE } from '../../scripts/build/server.step';

export interface Usage {
  /** Of all its threads, since it started. */
  cpuMs: number;
  residentMb: number;
}

export interface Server {
  port: number;
  /** From the start of the process until it listened. */
  readyMs: number;
  usage(): Promise<Usage>;
  stop(): Promise<void>;
}

const sibling = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

async function start(args: string[], env: NodeJS.ProcessEnv = {}): Promise<Server> {
  const startedAt = performance.now();
  const child = spawn(process.execPath, ['--import', sibling('report-usage.js'), ...args], {
    env,
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  const kill = (): void => void child.kill();
  process.once('exit', kill);

  for await (const line of createInterface(child.stdout as Readable)) {
    const port = /listening on http:\S+:(\d+)/.exec(line)?.[1];
    if (!port) continue;
    return {
      port: Number(port),
      readyMs: performance.now() - startedAt,
      async usage() {
        child.send('usage');
        const [usage] = (await once(child, 'message')) as [Usage];
        return usage;
      },
      async stop() {
        process.off('exit', kill);
        kill();
        await exited;
      },
    };
  }
  throw new Error(`${args[0]} did not start. Has "pnpm build" been run?`);
}

export function startBareExpress(): Promise<Server> {
  return start([sibling('bare-express.js')]);
}

export function startRiskgate({ env }: Installation): Promise<Server> {
  return start([assetPath('cli.js'), 'serve'], env);
}

/** Bundled as the shipped server is, since code that tsx loads runs slower. */
export function startBusyRiskgate({ env }: Installation, job: string): Promise<Server> {
  const outfile = sibling('../../node_modules/.cache/riskgate/busy-server.mjs');
  buildSync({
    ...SERVER_BUNDLE,
    entryPoints: [sibling('busy-server.ts')],
    outfile,
    // Where it looks for the built files.
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(assetPath('cli.js'))) },
  });
  return start([outfile, job], env);
}
