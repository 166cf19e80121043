import { expect, expectAccessible, press, test } from '../support/console';

test('an analyst is told of a campaign, bans some of it, and undoes that', async ({
  page,
  open,
  shop,
}) => {
  const order = (buyer: number): Promise<Record<string, unknown>> =>
    shop.order({
      buyer_id: `farm${buyer}`,
      payment_id: 'one-card-for-all',
      ip: `115.199.7.${buyer}`,
    });
  for (let buyer = 1; buyer <= 9; buyer += 1) await order(buyer);

  await open('overview');
  await expect(page.getByText('A campaign of 9 accounts')).toBeVisible();
  await page.getByRole('link', { name: 'See the campaign' }).click();
  await expect(page.getByRole('row', { name: 'Card' }).getByRole('cell')).toHaveText([
    /Card/,
    '9',
    '1',
  ]);
  const member = (name: string): ReturnType<typeof page.getByRole> =>
    page.getByRole('row', { name });
  await member('farm1').getByRole('checkbox').check();
  await expectAccessible(page);
  await press(page, 'Ban ticked (1)');
  await press(page, 'Ban');
  await expect(member('farm1')).toContainText('Banned');
  await expect(member('farm2')).toContainText('Held');
  expect(await shop.order({ buyer_id: 'farm1' })).toMatchObject({ decision: 'REJECT' });

  await press(page, 'Undo');
  await expect(member('farm1')).toContainText('Held');
  await press(page, 'Clear the group');
  await expect(member('farm2')).toContainText('Released');

  await open('events');
  await page.getByLabel('Group by').selectOption('network');
  await expect(page.getByRole('row', { name: '115.199.7.0/24' })).toBeVisible();
});
