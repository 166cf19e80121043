import type { Context } from '../../platform/context/context';
import { DAY } from '../../lib/clock';
import { entityOf } from './entities';

/** Whether some account has a good record on this device. */
export async function isTrustedDevice(
  { store, secrets, clock }: Context,
  project: string,
  deviceId: string,
): Promise<boolean> {
  const passed = await store.lookup
    .selectFrom('links')
    .innerJoin('events', 'events.id', 'links.event_id')
    .select('id')
    .where('entity', '=', entityOf(secrets, project, 'device', deviceId))
    .where('links.at', '<=', clock() - DAY)
    .where('decision', '=', 'pass')
    .limit(1)
    .executeTakeFirst();
  return passed !== undefined;
}
