/** Stories that only outcome rates, or an account's own past, can tell apart. */
import { DAY, HOUR, MINUTE, SECOND } from '../../packages/server/src/lib/clock';
import { becomeRegulars, SETTING_THE_STAGE, timesFrom, WRONG, type Story } from './story';

const BALANCER = '47.96.10.10';
/** Beijing time, in which the stories' days begin. */
const UTC_OFFSET = 8 * HOUR;

export const RATE_STORIES: Story[] = [
  {
    name: "The backend passes its load balancer's cloud address, and the script sees the true ones",
    async *play({ shop, chance, population }) {
      for (const time of timesFrom(chance, 0, chance.between(30, 40), MINUTE)) {
        yield time;
        const person = population.person();
        const { account: account_id, phone: mobile } = person;
        await shop.visit(person, { scene: 'register', account_id, mobile, ip: BALANCER });
        await shop.visit(person, { scene: 'coupon', account_id, mobile, ip: BALANCER });
      }
    },
  },
  {
    name: "A reset at 3 a.m. from a new device in the owner's city, then a large order elsewhere",
    mustStop: 1,
    async *play(stage) {
      const { shop, chance, population } = stage;
      const owner = population.person();
      const thief = population.localThiefOf(owner);
      yield* becomeRegulars(stage, [owner]);
      yield 0;
      yield DAY - ((shop.now + UTC_OFFSET - 3 * HOUR) % DAY);
      // The thief has the owner's mailbox, and so passes the reset's own step-up.
      const { account: account_id } = owner;
      const reset = { ...SETTING_THE_STAGE, isProven: true };
      await shop.visit(thief, { scene: 'password_reset', account_id }, reset);
      await shop.logIn(thief, SETTING_THE_STAGE);
      await shop.order(thief, { amount: chance.between(800, 5000) });
    },
  },
  {
    name: 'Tiny orders among real ones, nine in ten declined, with nothing used twice',
    needsOutcomes: true,
    async *play({ shop, chance, population }) {
      const amount = chance.pick([1, 4.9, 7.5]);
      for (const time of timesFrom(chance, 0, chance.between(40, 60), 3 * MINUTE)) {
        yield time;
        await shop.order(population.thief(), { amount }, { works: chance.happens(0.1) });
        if (!chance.happens(0.5)) continue;
        await shop.order(population.person(), { amount: chance.between(20, 190) });
      }
    },
  },
  {
    name: 'Every payment and every login fails for a while',
    needsOutcomes: true,
    async *play(stage) {
      const { shop, chance, population } = stage;
      const regulars = population.people(12);
      yield* becomeRegulars(stage, regulars, 0);
      for (const [turn, time] of timesFrom(chance, 0, 60, 30 * SECOND).entries()) {
        yield time;
        const person = (turn % 5 === 0 && regulars.pop()) || population.person();
        const attempt = turn < 20 ? {} : WRONG;
        await shop.logIn(person, attempt);
        await shop.order(person, { amount: chance.between(20, 190) }, attempt);
      }
    },
  },
  {
    name: 'One address with no token fails at many accounts, and strangers log in elsewhere',
    needsOutcomes: true,
    async *play({ shop, chance, population }) {
      const ip = population.homeIp();
      for (const [turn, time] of timesFrom(chance, 0, 30, 10 * SECOND).entries()) {
        yield time;
        const thief = population.thief({ ip });
        const request = { scene: 'login', account_id: thief.account, token: '' };
        await shop.visit(thief, request, WRONG);
        if (turn % 6 === 5) await shop.logIn(population.person());
      }
    },
  },
];
