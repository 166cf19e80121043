import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { assetPath } from '../../src/lib/assets';
import { runCommand } from '../support/command';
import { temporaryDirectory } from '../support/harness';
import { harnessForTest } from '../support/stores';

it('starts from nothing, prints a curl line that works, and stops cleanly', async () => {
  const dataDir = temporaryDirectory();
  const env = { RISKGATE_DATA: dataDir, RISKGATE_PORT: '0' };
  const server = spawn(process.execPath, [assetPath('cli.js'), 'serve'], { env });
  const exited = once(server, 'exit');
  onTestFinished(() => {
    server.kill('SIGKILL');
    rmSync(dataDir, { recursive: true, force: true });
  });
  let printed = '';
  server.stdout.on('data', (chunk) => (printed += chunk));

  await expect.poll(() => printed).toMatch(/curl http:\/\/127\.0\.0\.1:.*\n/);
  const answer = execSync(`${/curl .*/.exec(printed)![0]} --silent --noproxy '*'`).toString();
  expect(JSON.parse(answer)).toMatchObject({ code: 0, data: { bot: true } });
  expect(statSync(join(dataDir, 'secret')).mode & 0o077).toBe(0);

  server.kill('SIGTERM');
  expect(await exited).toEqual([0, null]);
});

it('says what to do when the port is taken', async () => {
  const { url, dataDir } = await harnessForTest();
  const { code, stderr } = await runCommand(dataDir, ['serve', '--port', new URL(url).port]);
  expect([code, stderr]).toEqual([1, expect.stringContaining('Choose another with --port')]);
});
