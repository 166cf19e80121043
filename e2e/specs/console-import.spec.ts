import { expect } from '@playwright/test';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { press, test } from '../support/console';
import { temporaryFolder } from '../support/processes';

const HOUR = 3_600_000;

/** Fraud is a mid-sized order from the mini-program, which no rule knows. The buyer's heading is not a usual one. */
function pastOrders(count: number): Buffer {
  const rows = Array.from({ length: count }, (_, at) => {
    const [amount, platform] = [40 + ((at * 37) % 200), at % 3 === 0 ? 'mini' : 'shop'];
    const time = new Date(Date.now() - (count - at) * HOUR).toISOString();
    const isFraud = platform === 'mini' && amount > 120 && amount < 180;
    return `A${at},m${at},${amount},${time},${platform},${isFraud ? '是' : '否'}\n`;
  });
  return Buffer.from(`订单号,会员号,金额,下单时间,平台,是否欺诈\n${rows.join('')}B1,m,many,,,\n`);
}

test('imports past orders after a preview, and shows what the model learned', async ({
  page,
  open,
}) => {
  await open('import');
  await page
    .getByLabel('File')
    .setInputFiles({ name: 'orders.csv', mimeType: 'text/csv', buffer: pastOrders(600) });
  await expect(page.getByText('Ready to import: 600. Rows to skip: 1.')).toBeVisible();
  await expect(page.getByText('金额 "many" is not a number')).toBeVisible();
  await page.getByRole('combobox', { name: 'Buyer' }).selectOption('会员号');
  await expect(page.getByRole('cell', { name: 'm0', exact: true })).toBeVisible();

  await press(page, 'Import them');
  await expect(page.getByText('Imported: 600.')).toBeVisible({ timeout: 60_000 });
  await page.getByRole('link', { name: 'Model' }).click();
  await expect(
    page.getByText('A model learned from this project’s labels is in use.'),
  ).toBeVisible();
  await expect(page.getByRole('group', { name: 'Patterns of fraud' })).toContainText(
    'The platform',
  );

  await expect(page.getByText('orders can be held by MODEL_HOLD')).toBeVisible();
  await open('rules');
  await page.getByPlaceholder('Name, code or field').fill('MODEL_HOLD');
  await page.keyboard.press('Enter');
  await page
    .getByRole('row', { name: 'MODEL_HOLD' })
    .getByRole('button', { name: 'Remove' })
    .click();
  await press(page, 'Backtest and publish');
  await press(page, 'Publish');
  await expect(page.getByText('Version 1 is in force')).toBeVisible();
  await open('model');
  await expect(page.getByText('no rule holds orders by it')).toBeVisible();
});

test('a mended file is read afresh, and a model that is no better is not headlined', async ({
  page,
  open,
}) => {
  const path = join(temporaryFolder(), 'orders.csv');
  async function choose(text: string): Promise<void> {
    await writeFile(path, text);
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByLabel('File').click(),
    ]);
    await chooser.setFiles(path);
  }
  // Alike but for their labels, so that there is nothing to learn.
  const rows = Array.from(
    { length: 28 },
    (_, at) => `A${at},m${at},50,2024-02-${at + 1} 10:00,${at % 2},${at}\n`,
  );
  await open('import');
  await choose(`order_id,buyer_id,amount,when,label,floor\n${rows.join('')}`);
  await expect(page.getByRole('alert')).toHaveText(
    'The header on line 1 has no column for “Time”.',
  );
  await choose(`order_id,buyer_id,amount,time,label,floor\n${rows.join('')}`);
  await expect(page.getByText('Ready to import: 28.')).toBeVisible();
  await expect(page.getByText('Not used: floor')).toBeVisible();
  await press(page, 'Import them');
  await expect(page.getByText('Imported: 28.')).toBeVisible();

  // Both are as good as chance here, so the discarded model is given a figure of its own.
  await page.route('**/api/model?*', async (route) => {
    const json = await (await route.fetch()).json();
    json.data.test.learned.auc = 0.123;
    await route.fulfill({ json });
  });
  await open('model');
  await expect(page.getByText('In orders from 2024-02-01 to 2024-02-28')).toBeVisible();
  await expect(page.locator('.stat', { hasText: 'AUC' })).toHaveText(/^AUC0\.[^1].*Of the priors/);
});
