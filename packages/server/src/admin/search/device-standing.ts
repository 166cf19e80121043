import { entityIn, typeOfEntity } from '../../decision/history/entities';
import { readTrust, trustOf } from '../../decision/history/trust';
import type { Context } from '../../platform/context/context';
import { listsOf } from './explain';
import { readEvents, type EventSummary } from './summary';

export type Standing = 'black' | 'grey' | 'trusted' | 'new' | 'stranger';

/** By device. `known` is whether the account has been let in on it, listed or not. */
export type Standings = Map<string | undefined, { standing: Standing; known: boolean }>;

/** What a decision would make of each device for this account now. A list outranks any trust. */
export async function standingsOf(
  context: Context,
  account: string,
  devices: (string | undefined)[],
): Promise<Standings> {
  const distinct = [...new Set(devices)].filter((device) => device !== undefined);
  const listed = await listsOf(context, distinct);
  const standings: Standings = new Map();
  for (const device of distinct) {
    const list = (['black', 'grey'] as const).find((name) => listed(device).includes(name));
    const { known, trusted } = trustOf(await readTrust(context, device), account);
    const familiar = trusted ? 'trusted' : 'new';
    standings.set(device, { standing: list ?? (known ? familiar : 'stranger'), known });
  }
  return standings;
}

/** Adds each device's standing to a page of events, if they are one account's. */
export async function withDeviceStandings(
  context: Context,
  entity: unknown,
  events: EventSummary[],
): Promise<(EventSummary & { standing?: Standing })[]> {
  if (typeof entity !== 'string' || typeOfEntity(entity) !== 'account') return events;
  const rows = await readEvents(
    context.store.reader,
    events.map(({ id }) => id),
  );
  const devices = new Map(rows.map(({ id, entities }) => [id, entityIn(entities, 'device')]));
  const standings = await standingsOf(context, entity, [...devices.values()]);
  return events.map((event) => ({
    ...event,
    standing: standings.get(devices.get(event.id))?.standing,
  }));
}
