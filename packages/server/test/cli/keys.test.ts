import { expect, it } from 'vitest';
import { runCommand } from '../support/command';
import { clientFor } from '../support/harness';
import { harnessForSuite } from '../support/stores';

const harness = harnessForSuite('sqlite');
const keys = (...args: string[]) => runCommand(harness.dataDir, ['keys', ...args]);

it('creates, lists and revokes a key beside a running server, effective at once', async () => {
  await (await harness.client()).order();
  const flags = [
    '--project',
    'shop',
    '--plan',
    'pro',
    '--origin',
    'https://shop.example/',
    '--scope',
    'order',
  ];
  const created = JSON.parse((await keys('create', ...flags, '--json')).stdout);
  expect(created.site_key).toMatch(/^pk_/);
  const { order, post } = clientFor(harness.url, created, () => harness.time.now);
  expect((await order()).status).toBe(200);
  expect((await post('/v1/verdict', { scene: 'login' })).status).toBe(403);

  const { stdout } = await keys('list');
  expect(stdout).toMatch(/shop .* pro .* https:\/\/shop.example/);
  for (const secret of [created.key, created.secret]) expect(stdout).not.toContain(secret);

  await keys('revoke', created.key);
  expect((await order()).status).toBe(401);
});

it("makes a test key, and changes a key's origins", async () => {
  const flags = ['--test', 'reject', '--origin', 'https://old.example,https://kept.example'];
  const created = JSON.parse((await keys('create', ...flags, '--json')).stdout);
  const { post } = clientFor(harness.url, created);
  expect((await post('/v1/verdict', { scene: 'login' })).data).toMatchObject({
    decision: 'reject',
    test: true,
  });

  const changes = [
    '--add-origin',
    'capacitor://localhost',
    '--remove-origin',
    'https://old.example/',
  ];
  await keys('update', created.site_key, ...changes);
  const statuses = ['capacitor://localhost', 'https://kept.example', 'https://old.example'].map(
    async (origin) =>
      (await post(`/v1/challenge?site_key=${created.site_key}`, '', { origin })).status,
  );
  expect(await Promise.all(statuses)).toEqual([200, 200, 403]);
});

it.each([
  [['update', 'unknown'], 'Give --origin'],
  [['create', '--plan', 'gold'], 'trial, free'],
  [['create', '--scope', 'everything'], 'must be one of'],
  [['create', '--limit', 'qps'], 'NAME=NUMBER'],
  [['revoke', 'unknown'], 'No key has that id'],
])('refuses %j', async (args, cause) => {
  expect(await keys(...args)).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) });
});

it('takes a flag from the environment, unless it is given', async () => {
  const run = (settings: object, ...args: string[]) =>
    runCommand(harness.dataDir, ['keys', ...args], '', { RISKGATE_PROJECT: 'twin', ...settings });
  await run({ RISKGATE_SCOPE: 'order,list' }, 'create');
  const list = (RISKGATE_JSON: string, ...flags: string[]) =>
    run({ RISKGATE_JSON }, 'list', ...flags);
  expect(JSON.parse((await list('on')).stdout)).toMatchObject([
    { project: 'twin', scopes: ['order', 'list'] },
  ]);
  expect(JSON.parse((await list('on', '--project', 'given')).stdout)).toEqual([]);
  expect((await list('off')).stdout).toMatch(/^[^[].*twin/s);
  expect(await list('maybe')).toMatchObject({
    code: 1,
    stderr: 'riskgate: RISKGATE_JSON must be on or off\n',
  });
});
