import type { Context } from '../../platform/context/context';
import type { Counter, Occurrences } from './counter';
import { typeOfEntity } from './entities';
import { unpackPlace, type Place } from './places';
import { readHistory } from './stored-summaries';
import { RELATIONS } from './relations';

const MOST_SHOWN = 20;

/** `count` is the number of successes with it. */
export type Used = Occurrences & { entity: string };

/** What an account has succeeded with in the last year, the latest first. */
export interface AccountRecord {
  devices: Used[];
  places: (Occurrences & Place)[];
  addresses: Used[];
  payments: Used[];
  phones: Used[];
}

export async function accountRecord(context: Context, account: string): Promise<AccountRecord> {
  const { devices, places, addresses, belongings } = RELATIONS;
  const history = await readHistory(context, account, [devices, places, addresses, belongings]);
  const latest = (counter: Counter, type?: string): Used[] =>
    Array.from(history.values(counter), ([entity, occurrences]) => ({ entity, ...occurrences }))
      .filter(({ entity }) => type === undefined || typeOfEntity(entity) === type)
      .sort((left, right) => right.last - left.last)
      .slice(0, MOST_SHOWN);

  return {
    devices: latest(devices),
    places: latest(places).map(({ entity, ...times }) => ({ ...times, ...unpackPlace(entity) })),
    addresses: latest(addresses),
    payments: latest(belongings, 'payment'),
    phones: latest(belongings, 'phone'),
  };
}
