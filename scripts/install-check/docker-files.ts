/** Checks the Dockerfile and the compose file as far as that goes without a Docker engine. */
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from '../setup/find-program';
import { ROOT, run, shellIn, type Shell } from './run';
import { checkServer } from './server';

/** Runs the build stage's commands on a copy of the repository, and serves from the result. */
export async function checkImageBuild(shell: Shell): Promise<void> {
  const files = (await run(shellIn(ROOT), 'git', 'ls-files', '-z')).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(shell.cwd, file));
  }
  const dockerfile = readFileSync(join(ROOT, 'deploy/Dockerfile'), 'utf8').replaceAll('\\\n', '');
  const commands = /^RUN (.*)$/m.exec(dockerfile)?.[1];
  const output = await run(shell, 'sh', '-c', `export CI=true; (${commands}) 2>&1`);
  assert.doesNotMatch(output, /gyp|ERR/);
  await checkServer(shell, 'node dist/cli.js');
}

interface ComposeService {
  environment: Record<string, string>;
  ports: { published: string; target: number }[];
}

/** Has Compose resolve the file, and checks that the settings in .env reach the container. */
export async function checkCompose(shell: Shell): Promise<void> {
  const settings = {
    RISKGATE_SECRET: 's'.repeat(32),
    RISKGATE_METRICS_TOKEN: 'm'.repeat(32),
    RISKGATE_MX_LOOKUP: 'off',
    RISKGATE_TRUST_PROXY: 'private,198.51.100.0/24',
    HTTPS_PROXY: 'http://proxy.test:3128',
  };
  const lines = Object.entries({ ...settings, POSTGRES_PASSWORD: 'pw', RISKGATE_PORT: 9000 });
  writeFileSync(join(shell.cwd, '.env'), lines.map((line) => line.join('=')).join('\n'));
  cpSync(join(ROOT, 'deploy/compose.yaml'), join(shell.cwd, 'compose.yaml'));

  const compose = findProgram('docker-compose') ? 'docker-compose' : 'docker compose';
  const bare = { ...shell, env: { PATH: shell.env.PATH, HOME: shell.env.HOME } };
  await run(bare, 'sh', '-c', `${compose} version`).catch(() =>
    assert.fail('This check needs Docker Compose, which is not installed.'),
  );
  const config = JSON.parse(await run(bare, 'sh', '-c', `${compose} config --format json`));
  const { environment, ports } = config.services.riskgate as ComposeService;
  for (const [name, value] of Object.entries(settings)) {
    assert.equal(environment[name], value, name);
  }
  assert.equal(environment.RISKGATE_DATABASE_URL, 'postgres://riskgate:pw@postgres/riskgate');
  assert.deepEqual(
    [ports[0]?.published, `${ports[0]?.target}`],
    ['9000', environment.RISKGATE_PORT],
  );
}
