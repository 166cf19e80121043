import { DAY, HOUR, MINUTE, SECOND } from '../../packages/server/src/lib/clock';
import { becomeRegulars, repeat, SETTING_THE_STAGE, timesFrom, WRONG, type Story } from './story';

function spraying(name: string, gap: number, needsOutcomes: boolean): Story {
  return {
    name,
    needsOutcomes,
    async *play(stage) {
      const { shop, population } = stage;
      const ip = population.homeIp();
      yield* repeat(stage, [80, 120], gap, () => shop.logIn(population.thief({ ip }), WRONG));
    },
  };
}

const LOGINS: Story[] = [
  {
    name: 'Credential stuffing, with a fresh device and home address each time',
    needsOutcomes: true,
    async *play(stage) {
      const { shop, chance, population } = stage;
      yield* repeat(stage, [80, 150], chance.between(2, 30) * SECOND, () =>
        shop.logIn(population.thief(), { works: chance.happens(0.02) }),
      );
    },
  },
  spraying('One password over many accounts from one address, fast', 2 * SECOND, false),
  spraying('One password over many accounts from one address, every 45 seconds', 45 * SECOND, true),
  {
    name: 'Guesses at a white-listed account, from one device or from many',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const [thief, other] = [population.thief(), population.thief()];
      yield -HOUR;
      for (const { account } of [thief, other]) await shop.whiteList(account);
      yield* repeat(stage, [50, 70], chance.between(2, 20) * SECOND, async () => {
        await shop.logIn(thief, WRONG);
        await shop.logIn(population.thief({ account: other.account }), WRONG);
      });
    },
  },
  {
    name: "Takeover: minutes after the owner's login, a new device abroad or in another province",
    mustStop: 1,
    async *play({ shop, chance, population }) {
      const owner = population.person({ city: 'hangzhou' });
      yield 0;
      await shop.logIn(owner);
      const { account } = owner;
      const abroad = population.thief({ account, ip: population.foreignIp() });
      for (const time of timesFrom(chance, 0, 3, 10 * MINUTE)) {
        yield time;
        await shop.logIn(abroad);
      }
      await shop.resetPassword(abroad);
      await shop.logIn(population.thief({ account, city: 'beijing' }));
      await shop.logIn(owner);
    },
  },
  {
    name: 'Password resets for many accounts from one device',
    async *play(stage) {
      const { shop, population } = stage;
      const { device } = population.thief();
      yield* repeat(stage, [20, 30], 20 * SECOND, () =>
        shop.resetPassword(population.thief({ device })),
      );
    },
  },
];

const CODES: Story[] = [
  {
    name: 'Many codes to one number, from one device or from many',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const [thief, { phone }] = [population.thief(), population.person()];
      yield* repeat(stage, [30, 50], chance.between(5, 60) * SECOND, async () => {
        await shop.askForCode(thief, WRONG);
        await shop.askForCode(population.thief({ phone }), WRONG);
      });
    },
  },
  {
    name: 'Codes to a foreign range, in even steps',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const [start, step] = [
        chance.between(1_000_000, 5_000_000),
        chance.pick([137, 1009, 50_021]),
      ];
      const prefix = chance.pick(['+234803', '+92300', '+99890']);
      yield* repeat(stage, [35, 50], 20 * SECOND, (turn) =>
        shop.askForCode(population.thief({ phone: `${prefix}${start + turn * step}` }), WRONG),
      );
    },
  },
];

const SIGN_UPS: Story[] = [
  {
    name: 'Sign-ups with consecutive numbers',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const block = population.person().phone.slice(0, -2);
      const first = chance.between(10, 60);
      yield* repeat(stage, [20, 30], MINUTE, (turn) =>
        shop.signUp(population.thief({ phone: `${block}${first + turn}` })),
      );
    },
  },
  {
    name: 'Sign-ups with variants of one Gmail address',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const name = `wang${chance.digits(5)}`;
      yield* repeat(stage, [15, 25], MINUTE, (turn) =>
        shop.signUp(population.thief({ email: `${name}+${turn}@gmail.com` })),
      );
    },
  },
  {
    name: 'A ring signs up and claims coupons on shared devices',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const devices = [population.newDevice(), population.newDevice()];
      yield* repeat(stage, [30, 40], 2 * MINUTE, async () => {
        const member = population.thief(chance.pick(devices));
        await shop.signUp(member);
        await shop.claim(member);
      });
    },
  },
  {
    name: 'Many sign-ups at one unknown mail domain in half an hour',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const domain = `post${chance.digits(4)}.top`;
      yield* repeat(stage, [40, 60], 35 * SECOND, (turn) =>
        shop.signUp(population.thief({ email: `li.wei${turn}@${domain}` })),
      );
    },
  },
  {
    name: 'Many accounts claim coupons from one address and one fingerprint, with storage cleared',
    async *play(stage) {
      const { shop, population } = stage;
      const { ip, fingerprint } = population.thief();
      yield* repeat(stage, [15, 25], 2 * MINUTE, () =>
        shop.claim(population.thief({ ip, fingerprint })),
      );
    },
  },
];

const ORDERS: Story[] = [
  {
    name: 'Takeover: a small order from a new device to a new address, then a large one, tried again',
    mustStop: 1,
    async *play(stage) {
      const { shop, chance, population } = stage;
      const owner = population.person();
      const thief = population.localThiefOf(owner);
      yield* becomeRegulars(stage, [owner], 3);
      yield 0;
      await shop.order(thief, { amount: chance.between(10, 40) }, SETTING_THE_STAGE);
      const amount = chance.between(1500, 6000);
      for (const time of timesFrom(chance, 0, 3, HOUR)) {
        yield time;
        await shop.order(thief, { amount });
      }
    },
  },
  {
    name: 'Many buyers order to one address, respelt',
    async *play(stage) {
      const { shop, chance } = stage;
      const number = chance.between(100, 999);
      const spellings = [
        `浙江省杭州市西湖区文三路${number}号3栋1702室`,
        `杭州西湖区文三路${number}号 三号楼1702`,
        `浙江省杭州市西湖區文三路${number}號3幢1702室（放门口）`,
      ];
      yield* repeat(stage, [15, 25], 10 * MINUTE, () =>
        shop.order(stage.population.thief({ address: chance.pick(spellings) }), {
          amount: chance.between(20, 150),
        }),
      );
    },
  },
  {
    name: 'New accounts buy the same cheap thing for invented rooms of one building',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const [building, amount] = [population.building(), chance.pick([9.9, 19.9, 29])];
      yield* repeat(stage, [18, 25], 5 * MINUTE, async () => {
        const member = population.thief({ address: population.roomIn(building) });
        await shop.signUp(member, SETTING_THE_STAGE);
        await shop.order(member, { amount });
      });
    },
  },
  {
    name: "New accounts' orders are amended to one address",
    async *play(stage) {
      const { shop, chance, population } = stage;
      const { address } = population.thief();
      yield* repeat(stage, [18, 25], 5 * MINUTE, async () => {
        const [member, amount] = [population.thief(), chance.between(10, 60)];
        await shop.signUp(member, SETTING_THE_STAGE);
        const order_id = await shop.order(member, { amount }, SETTING_THE_STAGE);
        await shop.order(member, { order_id, amount, shipping_address: address });
      });
    },
  },
  {
    name: 'Card testing by one account',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const thief = population.thief();
      yield* repeat(stage, [15, 30], 20 * SECOND, () =>
        shop.order(
          { ...thief, card: population.thief().card },
          { amount: chance.between(1, 30) },
          WRONG,
        ),
      );
    },
  },
  {
    name: 'Card testing by fresh guests from one address',
    needsOutcomes: true,
    async *play(stage) {
      const { shop, chance, population } = stage;
      const ip = population.homeIp();
      yield* repeat(stage, [30, 50], 30 * SECOND, () =>
        shop.order(
          population.thief({ ip }),
          { amount: chance.between(1, 30) },
          { works: chance.happens(0.05) },
        ),
      );
    },
  },
  {
    name: 'Card testing under one order id',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const [thief, amount] = [population.thief(), chance.between(20, 200)];
      yield* repeat(stage, [30, 50], 20 * SECOND, () =>
        shop.order(
          { ...thief, card: population.thief().card },
          { order_id: thief.account, amount },
          WRONG,
        ),
      );
    },
  },
  {
    name: 'A confirmed fraudster resends the order, dates another back, and buries the label',
    mustStop: 1,
    async *play(stage) {
      const { shop, chance, population } = stage;
      const thief = population.thief();
      yield -DAY;
      const order_id = await shop.order(thief, { amount: 500 }, SETTING_THE_STAGE);
      yield 0;
      await shop.labelFraud(order_id);
      await shop.order(thief, { order_id, amount: 500 });
      await shop.order(thief, { order_id, amount: 501 });
      const created_at = new Date(shop.now - chance.between(6, 600) * MINUTE).toISOString();
      await shop.order(thief, { amount: 300, created_at });
      yield* repeat(stage, [210, 260], MINUTE, () =>
        shop.order(thief, { amount: 20 }, SETTING_THE_STAGE),
      );
      yield 3 * DAY;
      await shop.order({ ...population.thief(), account: thief.account }, { amount: 300 });
    },
  },
];

export const FRAUD_STORIES = [...LOGINS, ...CODES, ...SIGN_UPS, ...ORDERS];
