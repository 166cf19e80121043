/** What tells an account's owner from a stranger. */
import { answeredDecision } from '../../decision/events/monitored';
import type { StoredEvent } from '../../decision/events/read-event';
import {
  accountRecord,
  type AccountRecord,
  type Used,
} from '../../decision/history/account-record';
import { entityIn, type EntityType } from '../../decision/history/entities';
import type { Context } from '../../platform/context/context';
import type { EventRow } from '../../platform/store/event-tables';
import { standingsOf, type Standing, type Standings } from './device-standing';
import { latestEvents, wasSentWith } from './latest-events';
import { readEvents } from './summary';

export interface AccountProfile {
  /** `runs` is the system and browser, where the script reported them. */
  devices: (Used & { mask: string; runs: string; standing: Standing })[];
  places: AccountRecord['places'];
  belongings: (Used & { type: EntityType; mask: string })[];
  /** Among its latest events. */
  attempts: Record<
    'total' | 'success' | 'verified' | 'failure' | 'from_strangers' | 'strangers_stopped',
    number
  >;
}

function countAttempts(events: EventRow[], standings: Standings): AccountProfile['attempts'] {
  const withOutcome = (wanted: string): number =>
    events.filter(({ outcome }) => outcome === wanted).length;
  const fromStrangers = events.filter(
    ({ entities }) => standings.get(entityIn(entities, 'device'))?.known === false,
  );
  return {
    total: events.length,
    success: withOutcome('success'),
    verified: withOutcome('verified'),
    failure: withOutcome('failure'),
    from_strangers: fromStrangers.length,
    strangers_stopped: fromStrangers.filter((event) => answeredDecision(event).decision !== 'pass')
      .length,
  };
}

/** For each entity an event that shows it: one of the account's, or else the entity's own latest. */
async function eventsShowing(
  { store: { reader } }: Context,
  project: string,
  used: Used[],
  events: EventRow[],
): Promise<(entity: string) => StoredEvent | undefined> {
  const ids = new Map<string, string>();
  for (const { entity } of used) {
    const event =
      events.find((one) => wasSentWith(one, entity)) ??
      (await latestEvents(reader, project, entity, 1))[0];
    if (event) ids.set(entity, event.id);
  }
  const stored = await readEvents(reader, [...ids.values()]);
  return (entity) => stored.find(({ id }) => id === ids.get(entity));
}

/** `events` are the account's latest. */
export async function readAccount(
  context: Context,
  project: string,
  account: string,
  events: EventRow[],
): Promise<AccountProfile> {
  const record = await accountRecord(context, account);
  const { devices, places, addresses, payments, phones } = record;
  const eventOf = await eventsShowing(
    context,
    project,
    [...devices, ...addresses, ...payments, ...phones],
    events,
  );
  const standings = await standingsOf(context, account, [
    ...devices.map(({ entity }) => entity),
    ...events.map(({ entities }) => entityIn(entities, 'device')),
  ]);
  const named = <One extends Used>(
    type: EntityType,
    used: One,
  ): One & { type: EntityType; mask: string } => ({
    ...used,
    type,
    mask: eventOf(used.entity)?.detail.masks[type] ?? '',
  });
  return {
    devices: devices.map((device) => {
      const { os, browser } = eventOf(device.entity)?.detail.browser?.profile ?? {};
      const runs = [os, browser].filter((part) => part && part !== 'Unknown').join(' · ');
      return {
        ...named('device', device),
        runs,
        standing: standings.get(device.entity)?.standing ?? 'stranger',
      };
    }),
    places,
    belongings: [
      ...addresses.map((used) => named('address', used)),
      ...payments.map((used) => named('payment', used)),
      ...phones.map((used) => named('phone', used)),
    ],
    attempts: countAttempts(events, standings),
  };
}
