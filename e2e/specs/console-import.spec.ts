import { expect } from '@playwright/test';
import { press, test } from '../support/console';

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
});
