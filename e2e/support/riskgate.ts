import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { once } from '../../packages/server/src/lib/once';
import { sparePort } from './listen';
import { start, temporaryFolder } from './processes';
import { waitFor } from './wait';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const JSON_BODY = { 'content-type': 'application/json' };

export interface Credentials {
  key: string;
  secret: string;
  site_key: string;
}

/** The headers of a signed-in admin. */
type Admin = Record<'cookie' | 'x-csrf-token', string>;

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
  /** The first call creates the admin `boss`. */
  admin(): Promise<Admin>;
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
  const admin = once(() => signInAsAdmin(url, cli));
  return { url, dataDir, output: () => output, cli, createKey, admin, stop };
}

async function signInAsAdmin(url: string, cli: Riskgate['cli']): Promise<Admin> {
  const body = await cli('users', 'create', 'boss', '--role', 'admin', '--json');
  const login = await fetch(`${url}/console/api/login`, {
    method: 'POST',
    headers: JSON_BODY,
    body,
  });
  const cookie = login.headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
  const session = await fetch(`${url}/console/api/session`, { headers: { cookie } });
  return { cookie, 'x-csrf-token': (await session.json()).data.csrf_token };
}

/** A new project with a key for `origin`. The console takes a hundredth of the command's time. */
export async function createProject(
  { url, admin }: Riskgate,
  project: string,
  origin: string,
): Promise<Credentials> {
  const response = await fetch(`${url}/console/api/keys`, {
    method: 'POST',
    headers: { ...JSON_BODY, ...(await admin()) },
    body: JSON.stringify({ project, name: 'Backend', origins: [origin] }),
  });
  if (!response.ok) throw new Error(`No key was made: ${await response.text()}`);
  return (await response.json()).data;
}
