import type { Context } from '../../platform/context/context';
import { changeEvents } from '../../decision/events/change';
import { noSuchEvent } from '../../decision/events/read-event';
import { entityIn, entityOf } from '../../decision/history/entities';
import { accountIdIn } from '../../decision/pipeline/enrich';
import { RiskgateError } from '../../lib/errors';
import { parseInput } from '../../lib/schema';
import { outcomeRequestSchema, type Outcome } from './schemas';

export function noSuchOrder(): RiskgateError {
  return new RiskgateError('not_found', 'No order has that order_id', { field: 'order_id' });
}

/** Records what came of an attempt. A later outcome replaces an earlier one. */
export async function reportOutcome(
  context: Context,
  project: string,
  input: unknown,
): Promise<Outcome> {
  const { event_id, order_id = '', outcome, account_id } = parseInput(outcomeRequestSchema, input);
  const { secrets } = context;
  const accountId = accountIdIn(account_id);
  const named = accountId && entityOf(secrets, project, 'account', accountId);
  const target = event_id
    ? { eventId: event_id }
    : { order: entityOf(secrets, project, 'order', order_id) };

  const event = await changeEvents(context, project, target, {
    reachesAllVersions: false,
    locks: named ? [named] : [],
    stateOf({ entities, account }) {
      const isAsTyped = named === entityIn(entities, 'account');
      return { outcome, account: isAsTyped ? null : named || account };
    },
  });
  if (!event) throw event_id ? noSuchEvent() : noSuchOrder();
  return { event_id: event.id, outcome };
}
