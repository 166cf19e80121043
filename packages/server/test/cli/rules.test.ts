import iconv from 'iconv-lite';
import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { runCommand } from '../support/command';
import { rulesOf } from '../support/harness';
import { folderForTest, harnessForSuite } from '../support/stores';

const harness = harnessForSuite('sqlite');
const LARGE = { id: 'LARGE', name: '大额订单', when: 'order.amount > 1000', weight: 50 };
const rules = (args: string[], input?: string | Buffer) =>
  runCommand(harness.dataDir, ['rules', ...args], input);

it('exports, backtests, imports and rolls back a flow beside a running server', async () => {
  const { order } = await harness.client({ project: 'default' });
  await order({ amount: 1200 });
  const flow = JSON.parse((await rules(['export'])).stdout);
  expect(flow.rules.length).toBeGreaterThanOrEqual(20);
  const draft = JSON.stringify({ ...flow, rules: [...flow.rules, LARGE] });

  expect((await rules(['backtest', '-'], draft)).stdout).toContain('pass to review: 1');
  // As PowerShell's `>` saves it.
  const saved = iconv.encode(draft, 'utf-16le', { addBOM: true });
  expect((await rules(['import', '-'], saved)).stdout).toContain('version 1 is in force');
  expect((await order({ amount: 1200 })).data.hit_rules[0].rule_name).toBe('大额订单');

  await rules(['rollback', 'order_risk_v1', '0']);
  expect(rulesOf(await order({ amount: 1200 }))).not.toContain('LARGE');
});

it.each([
  [
    JSON.stringify({ id: 'f', rules: [{ ...LARGE, when: 'order.amuont > 1' }] }),
    /rule LARGE.*column \d+: Unknown field: amuont/,
  ],
  ['{\n  "id": "f",\n}', /not valid JSON.*line 3/],
  ['{\n  "id": "\ufffd"}', /unreadable character at line 2, column 10/],
])('says where a file is wrong (%#)', async (file, message) => {
  expect(await rules(['check', '-'], file)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(message),
  });
});

it('publishes nothing that the check refuses', async () => {
  const never = { ...LARGE, when: 'phone.type == "no such type"' };
  const file = JSON.stringify({ id: 'dud', rules: [never] });
  expect(await rules(['import', '-'], file)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no such type'),
  });
  await expect(harness.context.flows.active('default', 'dud')).rejects.toThrow('dud');
});

it('checks the lists that a flow reads where there is a store, and makes none', async () => {
  const partner = { list: 'partners', type: 'text', value: 'partner.example' };
  await harness.context.lists.add('default', partner);
  const file = JSON.stringify({
    id: 'wholesale',
    rules: [{ ...LARGE, unless: 'email.domain in lists.partnrs' }],
  });
  expect(await rules(['check', '-'], file)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Write lists.partners'),
  });
  const empty = folderForTest();
  expect((await runCommand(empty, ['rules', 'check', '-'], file)).code).toBe(0);
  expect(readdirSync(empty)).toEqual([]);
});
