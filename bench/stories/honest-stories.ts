import { DAY, HOUR, MINUTE, SECOND } from '../../packages/server/src/lib/clock';
import { becomeRegulars, inTurn, SETTING_THE_STAGE, timesFrom, WRONG, type Story } from './story';

const SHARING: Story[] = [
  {
    name: 'A family on one tablet signs up by phone and logs in by name',
    async *play({ shop, chance, population }) {
      const { device, fingerprint, ip } = population.person();
      const family = population.people(chance.between(3, 4), { device, fingerprint, ip });
      for (const [place, person] of family.entries()) {
        yield place * 10 * MINUTE;
        await shop.askForCode(person);
        await shop.visit(person, { scene: 'register', mobile: person.phone });
      }
      for (const day of [0, 1, 2]) {
        yield day * DAY + HOUR;
        for (const person of family) await shop.logIn(person);
      }
    },
  },
  {
    name: 'Students order to one dormitory',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const address = `湖北省武汉市洪山区珞喻路1037号华中科技大学韵苑学生公寓${chance.between(1, 28)}栋`;
      const students = population.people(chance.between(25, 40), {
        address,
        ip: population.homeIp('wuhan'),
      });
      yield* inTurn(stage, students, 0, 2 * HOUR, (student) =>
        shop.order(student, { amount: chance.between(15, 400) }),
      );
    },
  },
  {
    name: 'New accounts order to one parcel station',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const students = population.people(chance.between(25, 40), {
        address: `${population.building()}菜鸟驿站`,
      });
      yield* inTurn(stage, students, 0, 2 * HOUR, async (student) => {
        await shop.signUp(student);
        await shop.order(student, { amount: chance.between(15, 400) });
      });
    },
  },
  {
    name: 'Colleagues with old accounts order lunch to one room',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const { address, ip } = population.person();
      const colleagues = population.people(chance.between(15, 25), { address, ip });
      for (const day of [0, 1]) {
        yield* inTurn(stage, colleagues, day * DAY, 40 * MINUTE, (colleague) => {
          const buyer_registered_at = new Date(shop.now - 400 * DAY).toISOString();
          return shop.order(colleague, { amount: chance.pick([28, 32, 35]), buyer_registered_at });
        });
      }
    },
  },
  {
    name: 'A crowd logs in behind one carrier address, on devices new to the site',
    needsOutcomes: true,
    async *play(stage) {
      const { shop, chance, population } = stage;
      const crowd = population.people(chance.between(150, 220), { ip: population.mobileIp() });
      yield* inTurn(stage, crowd, 0, HOUR, async (person) => {
        if (chance.happens(0.1)) await shop.logIn(person, WRONG);
        await shop.logIn(person);
      });
    },
  },
  {
    name: 'A crowd logs in behind one carrier address, on devices that they used before',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const crowd = population.people(chance.between(150, 220));
      const ip = population.mobileIp();
      yield* inTurn(stage, crowd, -5 * DAY, DAY, (person) => shop.logIn(person, SETTING_THE_STAGE));
      yield* inTurn(stage, crowd, 0, chance.between(10, 60) * MINUTE, (person) =>
        shop.logIn({ ...person, ip }),
      );
    },
  },
  {
    name: 'A crowd signs up, claims a coupon and orders behind one carrier address',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const crowd = population.people(chance.between(50, 70), { ip: population.mobileIp() });
      yield* inTurn(stage, crowd, 0, HOUR, async (person) => {
        await shop.askForCode(person);
        await shop.signUp(person);
        await shop.claim(person);
        await shop.order(person, { amount: chance.between(20, 190) });
      });
    },
  },
  {
    name: 'A class signs up with its university mail',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const students = population
        .people(chance.between(20, 40))
        .map((student) => ({ ...student, email: `s${chance.digits(7)}@mail.hust.edu.cn` }));
      yield* inTurn(stage, students, 0, 30 * MINUTE, (student) => shop.signUp(student));
    },
  },
];

const REGULARS: Story[] = [
  {
    name: 'One person orders coffee three times a day for a week',
    async *play({ shop, chance, population }) {
      const person = population.person();
      const [amount, cups] = [chance.between(12, 35), chance.between(3, 4)];
      yield -HOUR;
      await shop.signUp(person);
      for (let cup = 0; cup < 7 * cups; cup += 1) {
        yield Math.floor(cup / cups) * DAY + (cup % cups) * 3 * HOUR;
        await shop.order(person, { amount, merchant_id: 'coffee' });
      }
    },
  },
  {
    name: 'A cart is split into several orders, with one token',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const [regular, newcomer] = [population.person(), population.person()];
      yield* becomeRegulars(stage, [regular]);
      yield 0;
      await shop.signUp(newcomer);
      for (const person of [regular, newcomer]) {
        const token = await shop.token(person, 'order');
        for (let part = chance.between(4, 7); part > 0; part -= 1) {
          await shop.order(person, {
            amount: 40 * part + chance.between(1, 30),
            merchant_id: `seller-${part}`,
            token,
          });
        }
      }
    },
  },
  {
    name: 'On sale day, regulars claim six coupons and place four orders in ten minutes',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const regulars = population.people(chance.between(4, 8));
      yield* becomeRegulars(stage, regulars);
      for (const time of timesFrom(chance, 0, chance.between(6, 9), 20 * SECOND)) {
        yield time;
        for (const person of regulars) await shop.claim(person);
      }
      for (const time of timesFrom(chance, 4 * MINUTE, chance.between(4, 6), MINUTE)) {
        yield time;
        for (const person of regulars) {
          await shop.order(person, { amount: chance.between(30, 600) });
        }
      }
    },
  },
  {
    name: 'Six mistyped passwords, a journey, a new phone at home, a gift and a large first order',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const [person, newcomer] = [population.person(), population.person()];
      const withNewPhone = { ...person, ...population.newDevice() };
      yield* becomeRegulars(stage, [person], 3);
      for (const time of timesFrom(chance, 0, chance.between(5, 7), 15 * SECOND)) {
        yield time;
        await shop.logIn(withNewPhone, WRONG);
      }
      await shop.logIn(withNewPhone);
      yield HOUR;
      await shop.logIn({ ...person, ip: population.foreignIp() });
      await shop.order(person, {
        amount: chance.between(300, 900),
        shipping_address: population.person().address,
      });
      await shop.signUp(newcomer);
      await shop.order(newcomer, { amount: chance.between(2000, 9000) });
    },
  },
  {
    name: 'Five wanted names are taken before the sixth works',
    needsOutcomes: true,
    async *play({ shop, chance, population }) {
      const person = population.person();
      for (const time of timesFrom(chance, 0, chance.between(4, 6), 20 * SECOND)) {
        yield time;
        await shop.signUp({ ...person, account: population.person().account }, WRONG);
      }
      await shop.signUp(person);
      await shop.claim(person);
    },
  },
  {
    name: 'Someone on a virtual desktop passes one step-up, and logs in on later days',
    needsOutcomes: true,
    mayHold: 1,
    async *play({ shop, population }) {
      const person = population.person({ isOnVirtualDesktop: true });
      for (const time of [0, MINUTE, DAY, 2 * DAY, 5 * DAY]) {
        yield time;
        await shop.logIn(person);
      }
    },
  },
  {
    name: 'A code and a reset are asked for three times, and an app logs in with its own device id',
    async *play({ shop, chance, population }) {
      const person = population.person();
      for (const time of timesFrom(chance, 0, chance.between(3, 4), MINUTE)) {
        yield time;
        await shop.askForCode(person, WRONG);
        await shop.resetPassword(person);
        await shop.visit(person, {
          scene: 'login',
          account_id: person.account,
          channel: 'app',
          device_id: `app-${person.device}`,
        });
      }
    },
  },
  {
    name: 'An order is amended with its first token, and a shop sends "null" as device and card',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const person = population.person();
      yield 0;
      const token = await shop.token(person, 'order');
      const order_id = await shop.order(person, { amount: 80, token });
      yield MINUTE;
      await shop.order(person, {
        order_id,
        amount: 95,
        token,
        shipping_address: population.person().address,
      });
      const nothing = chance.pick(['null', 'undefined', '0', 'WEB', '****']);
      yield* inTurn(
        stage,
        population.people(12, { device: nothing, card: nothing }),
        MINUTE,
        HOUR,
        (buyer) => shop.order(buyer, { amount: chance.between(20, 300) }),
      );
    },
  },
];

const VICTIMS: Story[] = [
  {
    name: "Strangers try a person's name and pair their phone with other names, and the person returns",
    async *play(stage) {
      const { shop, chance, population } = stage;
      const victim = population.person();
      yield* becomeRegulars(stage, [victim]);
      for (const time of timesFrom(chance, 0, chance.between(25, 40), 30 * SECOND)) {
        yield time;
        const stranger = population.thief({ phone: victim.phone });
        const attempt = { ...WRONG, ...SETTING_THE_STAGE };
        await shop.logIn({ ...stranger, account: victim.account }, attempt);
        await shop.signUp(stranger, attempt);
        await shop.askForCode(stranger, attempt);
      }
      for (const time of [30 * MINUTE, DAY, 3 * DAY]) {
        yield time;
        await shop.visit(victim, {
          scene: 'login',
          account_id: victim.account,
          mobile: victim.phone,
        });
        await shop.askForCode(victim);
        await shop.claim(victim);
        await shop.order(victim, { amount: chance.between(40, 160) });
      }
    },
  },
  {
    name: 'Regulars log in while their accounts are being stuffed',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const regulars = population.people(chance.between(5, 8));
      yield* becomeRegulars(stage, regulars, 0);
      for (const [turn, time] of timesFrom(chance, 0, 100, 5 * SECOND).entries()) {
        yield time;
        const { account } = chance.pick(regulars);
        await shop.logIn(population.thief({ account }), { ...WRONG, ...SETTING_THE_STAGE });
        if (turn % 5 === 0) await shop.logIn(chance.pick(regulars));
      }
    },
  },
  {
    name: "A thief's order is labelled a takeover, and the owner returns",
    async *play(stage) {
      const { shop, chance, population } = stage;
      const owner = population.person();
      const { account, card, phone, city } = owner;
      const thief = population.thief({ account, card, phone, city });
      yield* becomeRegulars(stage, [owner]);
      yield 0;
      await shop.order(thief, { amount: 30 }, SETTING_THE_STAGE);
      const order = await shop.order(
        thief,
        { amount: chance.between(100, 3000) },
        SETTING_THE_STAGE,
      );
      yield 2 * DAY;
      await shop.labelFraud(order, 'takeover');
      await shop.logIn(owner);
      await shop.claim(owner);
      await shop.order(owner, { amount: chance.between(40, 160) });
      await shop.logIn(thief);
      await shop.order(thief, { amount: 50 });
    },
    mustStop: 1,
  },
];

export const HONEST_STORIES = [...SHARING, ...REGULARS, ...VICTIMS];
