import { DAY } from '../../packages/server/src/lib/clock';
import type { Person } from './people';
import { WRONG, becomeRegulars, timesFrom, type Stage, type Story } from './story';

const REGULARS = 120;
const VISITS = 600;

/** One visit: most by regulars, at home or on the move, and now and then with a new phone. */
async function visit({ shop, chance, population }: Stage, customers: Person[]): Promise<void> {
  let person = chance.pick(customers);
  if (chance.happens(0.15)) {
    customers.push((person = population.person()));
    await shop.askForCode(person);
    await shop.signUp(person);
  } else {
    if (chance.happens(0.03)) Object.assign(person, population.newDevice());
    if (chance.happens(0.4)) person = { ...person, ip: population.mobileIp() };
    else if (chance.happens(0.02)) person = { ...person, ip: population.foreignIp() };
    while (chance.happens(0.1)) await shop.logIn(person, WRONG);
    if (chance.happens(0.02)) await shop.resetPassword(person);
    await shop.logIn(person);
  }
  if (chance.happens(0.2)) await shop.claim(person);
  if (!chance.happens(0.5)) return;
  const amount = Math.round(20 * 25 ** chance.fraction());
  const shipping_address = chance.happens(0.05) ? population.person().address : person.address;
  await shop.order(person, { amount, shipping_address }, { works: chance.happens(0.97) });
}

export const ORDINARY_WEEK: Story = {
  name: 'A week of ordinary traffic',
  async *play(stage) {
    const customers = stage.population.people(REGULARS);
    yield* becomeRegulars(stage, customers, 1);
    for (const time of timesFrom(stage.chance, 0, VISITS, (7 * DAY) / VISITS)) {
      yield time;
      await visit(stage, customers);
    }
  },
};
