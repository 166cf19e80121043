import type { Chance } from '../../packages/server/src/entry/sample/chance';
import { DAY, HOUR } from '../../packages/server/src/lib/clock';
import type { Person, Population } from './people';
import type { Shop } from './shop';

export interface Stage {
  shop: Shop;
  chance: Chance;
  population: Population;
}

/** Yields the time to wait for, counted from the story's start. Its past has negative times. */
export type Script = AsyncGenerator<number, void>;

export interface Story {
  name: string;
  /** It can come out right only for a site that reports outcomes. */
  needsOutcomes?: boolean;
  /** It shows only against other customers, so it is not played alone. */
  needsOthers?: boolean;
  /** How many of its honest events may be held. Without it, none. */
  mayHold?: number;
  /** The share of its fraud that must be held or rejected. Without it, 60%. */
  mustStop?: number;
  play(stage: Stage): Script;
}

export const SETTING_THE_STAGE = { counts: false };
export const WRONG = { works: false };

/** Gives these people a past: they signed up weeks ago, and have logged in and ordered since. */
export async function* becomeRegulars(
  { shop, chance }: Stage,
  people: Person[],
  orders = 2,
): Script {
  const spacing = Math.floor((12 * HOUR) / people.length);
  for (let round = 0; round <= orders; round += 1) {
    for (const [place, person] of people.entries()) {
      yield -(28 - 6 * round) * DAY + place * spacing;
      if (round === 0) await shop.signUp(person, SETTING_THE_STAGE);
      else await shop.order(person, { amount: chance.between(40, 160) }, SETTING_THE_STAGE);
    }
  }
}

/** Yields `count` times from `start`, about `gap` apart. */
export function timesFrom(chance: Chance, start: number, count: number, gap: number): number[] {
  let time = start;
  return Array.from({ length: count }, () => (time += Math.floor(gap * (0.5 + chance.fraction()))));
}

/** Does `act` `count` times, about `gap` apart. */
export async function* inSeries(
  { chance }: Stage,
  count: number,
  gap: number,
  act: (turn: number) => Promise<unknown>,
): Script {
  for (const [turn, time] of timesFrom(chance, 0, count, gap).entries()) {
    yield time;
    await act(turn);
  }
}

/** The same, between `least` and `most` times. */
export function repeat(
  stage: Stage,
  [least, most]: [number, number],
  gap: number,
  act: (turn: number) => Promise<unknown>,
): Script {
  return inSeries(stage, stage.chance.between(least, most), gap, act);
}

/** Each of `people` does `act`, spread over `span`. */
export async function* inTurn(
  { chance }: Stage,
  people: Person[],
  start: number,
  span: number,
  act: (person: Person) => Promise<unknown>,
): Script {
  const times = timesFrom(chance, start, people.length, span / people.length);
  for (const [place, person] of people.entries()) {
    yield times[place] ?? 0;
    await act(person);
  }
}
