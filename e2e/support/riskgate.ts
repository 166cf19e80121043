import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type * as Library from '../../packages/server/src';
import { sparePort } from './listen';
import { start, temporaryFolder } from './processes';
import { waitFor } from './wait';

const LIBRARY = new URL('../../dist/index.js', import.meta.url);
const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

export interface Credentials {
  key: string;
  secret: string;
  site_key: string;
}

export interface Riskgate {
  /** `http://127.0.0.1:PORT`, with no trailing slash. */
  url: string;
  dataDir: string;
  /** Everything that the server has printed so far. */
  output(): string;
  /** Runs a command against this server's data and returns its standard output. */
  cli(...args: string[]): Promise<string>;
  /** `keys create` with the given flags, such as `--origin`. */
  createKey(...flags: string[]): Promise<Credentials>;
  stop(): Promise<void>;
}

export interface RiskgateOptions {
  flags?: string[];
  env?: Record<string, string>;
}

/** Starts the built server on a spare port, with an empty data folder. */
export async function startRiskgate(options: RiskgateOptions = {}): Promise<Riskgate> {
  const [port, dataDir] = [await sparePort(), temporaryFolder()];
  const url = `http://127.0.0.1:${port}`;
  const env = { ...process.env, RISKGATE_DATA: dataDir, RISKGATE_MX_LOOKUP: 'off', ...options.env };
  const args = [CLI, 'serve', '--port', String(port), ...(options.flags ?? [])];
  const { child, stop } = start(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });

  let output = '';
  child.stdout?.on('data', (chunk) => (output += chunk));
  child.stderr?.on('data', (chunk) => (output += chunk));
  const hasEnded = (): boolean => child.exitCode !== null;
  await waitFor('riskgate', async () => hasEnded() || (await fetch(`${url}/healthz`)).ok);
  if (hasEnded()) throw new Error(`riskgate did not start. Has it been built?\n${output}`);

  const cli = async (...command: string[]): Promise<string> =>
    (await promisify(execFile)(process.execPath, [CLI, ...command], { env })).stdout;
  const createKey = async (...flags: string[]): Promise<Credentials> =>
    JSON.parse(await cli('keys', 'create', '--json', ...flags)) as Credentials;
  return { url, dataDir, output: () => output, cli, createKey, stop };
}

/** A new project with a key for `origin`. In this process it takes a tenth of the command's time. */
export async function createProject(
  { dataDir }: Riskgate,
  project: string,
  origin: string,
): Promise<Credentials> {
  const { createRiskgate } = (await import(LIBRARY.href)) as typeof Library;
  const engine = await createRiskgate({ dataDir, project, logLevel: 'error' });
  return engine.createKey({ origins: [origin] }).finally(() => engine.close());
}
