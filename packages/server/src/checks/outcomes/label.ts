import type { Context } from '../../platform/context/context';
import type { Label } from '../../platform/store/event-tables';
import type { ReviewedEvent } from '../../platform/store/journal/types';
import { changeEvents, type Target } from '../../decision/events/change';
import { noSuchEvent } from '../../decision/events/read-event';
import { TAKEOVER } from '../../decision/history/entry';
import type { Models } from '../../decision/model/models';
import { parseInput } from '../../lib/schema';
import { labelRequestSchema, type EventLabel } from './schemas';

export interface Judgement {
  label: Label;
  reason?: string;
  /** When it became known. */
  at: number;
}

/** Labels an event, or every version of an order. Returns undefined if the project has none. */
export async function applyLabel(
  context: Context & { models: Models },
  project: string,
  target: Target,
  { label, reason, at }: Judgement,
): Promise<ReviewedEvent | undefined> {
  const label_reason = reason?.toLowerCase() === TAKEOVER ? TAKEOVER : (reason ?? null);
  const event = await changeEvents(context, project, target, {
    reachesAllVersions: true,
    stateOf: () => ({ label, label_reason, labelled_at: at }),
  });
  if (event?.api === 'order') context.models.labelsChanged(project);
  return event;
}

/** Records a judgement on any event. A later label replaces an earlier one. */
export async function labelEvent(
  context: Context & { models: Models },
  project: string,
  input: unknown,
): Promise<EventLabel> {
  const { event_id, label, reason } = parseInput(labelRequestSchema, input);
  const at = context.clock();
  const event = await applyLabel(context, project, { eventId: event_id }, { label, reason, at });
  if (!event) throw noSuchEvent();
  return { event_id, label, reason: reason ?? null, at: new Date(at).toISOString() };
}
