/** Groups that only their shared traits tell apart. */
import { DAY, HOUR, MINUTE, SECOND } from '../../packages/server/src/lib/clock';
import type { Person } from './people';
import { becomeRegulars, inSeries, SETTING_THE_STAGE, type Stage, type Story } from './story';

function signUpInApp({ shop }: Stage, person: Person): Promise<unknown> {
  const { account: account_id, phone: mobile, email, device: device_id } = person;
  return shop.visit(person, {
    scene: 'register',
    account_id,
    mobile,
    email,
    channel: 'app',
    device_id,
  });
}

const CROWDS: Story[] = [
  {
    name: 'Colleagues join over four days: one office IP, front desk and company mail domain',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const { ip, address, phone: buyer_phone, fingerprint } = population.person();
      const domain = `firm${chance.digits(3)}.com.cn`;
      yield* inSeries(stage, 25, (4 * DAY) / 25, async (turn) => {
        const colleague = population.person({
          ip,
          address,
          fingerprint,
          email: `staff${turn}@${domain}`,
        });
        await shop.signUp(colleague);
        await shop.order(colleague, { amount: chance.between(30, 400), buyer_phone });
      });
    },
  },
  {
    name: 'Buyers abroad ship to one forwarder and its phone, each with a member number',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const [warehouse, { phone: buyer_phone }] = [
        population.building('shenzhen'),
        population.person(),
      ];
      const name = chance.pick(['转运仓', '仓库', '']);
      yield* inSeries(stage, 30, HOUR, async () => {
        const address = `${warehouse}${name} HK${chance.digits(5)}`;
        const buyer = population.person({ address, ip: population.foreignIp() });
        await shop.signUp(buyer);
        await shop.order(buyer, { amount: chance.between(30, 600), buyer_phone });
      });
    },
  },
  {
    name: 'Freshers in one dormitory sign up and order in their first evening',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const [ip, building] = [population.homeIp(), population.building()];
      yield* inSeries(stage, 20, 10 * MINUTE, async () => {
        const student = population.person({ ip, address: population.roomIn(building) });
        await shop.signUp(student);
        await shop.order(student, { amount: chance.between(15, 300) });
      });
    },
  },
];

const FARMS: Story[] = [
  {
    name: 'Three new accounts a day claim a coupon, from one home line and one wiped PC',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const machine = { ip: population.homeIp(), fingerprint: `pc-${chance.hex(4)}` };
      yield* inSeries(stage, 42, 8 * HOUR, async () => {
        const member = population.thief(machine);
        await shop.signUp(member);
        await shop.claim(member);
      });
    },
  },
  {
    name: 'Numbered mailboxes sign up from one /24, in the app with fresh device ids',
    async *play(stage) {
      const network = stage.population.homeIp().replace(/\d+$/, '');
      yield* inSeries(stage, 40, MINUTE, (turn) => {
        const traits = { ip: network + (turn + 1), email: `lucky${101 + turn}@163.com` };
        return signUpInApp(stage, stage.population.thief(traits));
      });
    },
  },
  {
    name: "Sign-ups on one block of a virtual operator's numbers, in no order",
    async *play(stage) {
      const { shop, chance, population } = stage;
      const block = `170${chance.digits(4)}`;
      yield* inSeries(stage, 40, 3 * MINUTE, () =>
        shop.signUp(population.thief({ phone: block + chance.digits(4) })),
      );
    },
  },
  {
    name: 'Rented cloud phones have one image, and a cloud address each',
    async *play(stage) {
      const { shop, chance, population } = stage;
      const fingerprint = `image-${chance.hex(4)}`;
      yield* inSeries(stage, 30, 5 * MINUTE, () => {
        const ip = `${chance.pick(['47.96', '119.29'])}.${chance.between(0, 255)}.${chance.between(1, 254)}`;
        return shop.signUp(population.thief({ ip, fingerprint }));
      });
    },
  },
  {
    name: 'An app farm invents device ids, and rotates inside one IPv6 /64',
    async *play(stage) {
      const { chance, population } = stage;
      const line = `240e:390:${chance.hex(4)}:${chance.hex(4)}`;
      yield* inSeries(stage, 30, 2 * MINUTE, () =>
        signUpInApp(stage, population.thief({ ip: `${line}::${chance.hex(4)}` })),
      );
    },
  },
  {
    name: "Old accounts order to one recipient's phone, seconds after a drop",
    async *play(stage) {
      const { shop, population } = stage;
      const [buyers, { phone: buyer_phone }] = [
        population.people(25, { isThief: true }),
        population.person(),
      ];
      yield* becomeRegulars(stage, buyers, 1);
      yield* inSeries(stage, 25, SECOND, (turn) =>
        shop.order(buyers[turn] as Person, { amount: 1499, buyer_phone }),
      );
    },
  },
  {
    name: 'One phone makes many accounts and passes every step-up, and the first then claims elsewhere',
    mustStop: 1,
    async *play(stage) {
      const { shop, population } = stage;
      const { device, fingerprint } = population.person();
      const accounts = population.people(25, { device, fingerprint });
      yield* inSeries(stage, 25, HOUR, (turn) =>
        shop.signUp(
          { ...(accounts[turn] as Person), ip: population.mobileIp() },
          SETTING_THE_STAGE,
        ),
      );
      // The first had passed before anything showed.
      await shop.claim({ ...(accounts[0] as Person), ...population.newDevice(), isThief: true });
    },
  },
];

export const CAMPAIGN_STORIES = [
  ...CROWDS,
  ...FARMS.map((story) => ({ ...story, needsOthers: true })),
];
