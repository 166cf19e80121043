import { describe, expect, it } from 'vitest';
import { DAY, HOUR } from '../../src/lib/clock';
import { rulesOf } from '../support/harness';
import { harnessForSuite } from '../support/stores';

const harness = harnessForSuite('sqlite');

async function shop() {
  const client = await harness.client();
  const explain = async (buyer_id: string) =>
    (await client.signed('/v1/model/explain', { buyer_id })).data;
  const label = (order_id: string, label: string) =>
    client.signed('/v1/order/feedback', { order_id, label });
  return { ...client, explain, label };
}

it('explains a score with reasons that add up to it', async () => {
  const { order, explain, signed } = await shop();
  const unknown = await explain('B');
  expect(unknown).toEqual({ buyer_id: 'B', score: unknown.base, base: unknown.base, reasons: [] });

  for (const payment_id of ['a', 'b', 'c']) await order({ buyer_id: 'B', payment_id, amount: 900 });
  const { score, base, reasons } = await explain('B');
  expect(reasons[0]).toMatchObject({ feature: 'payments_30d', value: 3, desc: expect.any(String) });
  expect(reasons.reduce((sum: number, reason: any) => sum + reason.contribution, base)).toBe(score);
  expect(score).toBeGreaterThan(base);
  expect((await signed('/v1/model/score', { buyer_id: 'B' })).data).toEqual({
    buyer_id: 'B',
    score,
  });
});

describe('confirmed fraud', () => {
  it.each([
    { device_id: 'D' },
    { buyer_phone: '13957123456' },
    { payment_id: 'card' },
    { shipping_address: '杭州市西湖区文三路478号7栋302' },
  ])('raises a buyer who shares %j, until the label is withdrawn', async (link) => {
    const { order, explain, label } = await shop();
    await order({ order_id: 'stolen', ...link });
    await order({ buyer_id: 'linked', ...link });
    const before = (await explain('linked')).score;
    await label('stolen', 'fraud');
    expect((await explain('linked')).score).toBeGreaterThan(before + 10);
    expect(rulesOf(await order({ buyer_id: 'linked' }))).toContain('R023');
    await label('stolen', 'legit');
    expect(rulesOf(await order({ buyer_id: 'linked' }))).not.toContain('R023');
  });

  it.each([
    ['a parcel station', { shipping_address: '杭州市西湖区文三路478号菜鸟驿站' }, 0],
    ['an address with no house number', { shipping_address: '浙江省杭州市钱塘区白杨街道' }, 0],
    ['an address that many buyers use', { shipping_address: '杭州市西湖区文三路478号1栋101' }, 10],
    ["a carrier's IP", { ip: '223.104.1.1' }, 0],
    ['a masked phone', { buyer_phone: '138****1234' }, 0],
  ])('does not spread through %s', async (_, hub, strangers) => {
    const { order, explain, label } = await shop();
    for (let index = 0; index < strangers; index += 1) await order(hub);
    await order({ order_id: 'stolen', ...hub });
    await order({ buyer_id: 'neighbour', ...hub });
    const before = await explain('neighbour');
    await label('stolen', 'fraud');
    expect(await explain('neighbour')).toEqual(before);
  });
});

it("learns one shop's own pattern from its labels, and teaches no other shop", async () => {
  const [taught, other] = [await shop(), await shop()];
  const midnight = Date.parse('2025-03-01T00:00:00+08:00');
  // Here fraud comes at night, which the priors think nothing of.
  const at = (hour: number, day = 0) => ({
    created_at: new Date(midnight + day * DAY + hour * HOUR).toISOString(),
  });
  const probe = async ({ order }: typeof other, hour: number) =>
    (await order(at(hour, 8))).data.details.buyer_risk_score;
  expect(await probe(taught, 3)).toBe(await probe(taught, 15));

  const history = Array.from({ length: 120 }, (_, index) => ({
    id: `past${index}`,
    isFraud: index % 3 === 0,
    day: index % 6,
  }));
  await Promise.all(
    history.map(({ id, isFraud, day }) =>
      taught.order({ order_id: id, ...at(isFraud ? 3 : 15, day) }),
    ),
  );
  await Promise.all(
    history.map(({ id, isFraud }) => taught.label(id, isFraud ? 'fraud' : 'legit')),
  );
  await harness.context.models.settled();

  expect(await probe(taught, 3)).toBeGreaterThan((await probe(taught, 15)) + 30);
  expect(await probe(other, 3)).toBe(await probe(other, 15));

  // Good orders at night, and no further label: the model finds out by itself that the wave is over.
  const quiet = Array.from({ length: 150 }, (_, index) => at(3, 7 + (index % 2)));
  await Promise.all(quiet.map((time) => taught.order(time)));
  const before = await probe(taught, 3);
  harness.time.now += 30 * DAY;
  await probe(taught, 15);
  await harness.context.models.settled();
  expect(await probe(taught, 3)).toBeLessThan(before - 20);
});
