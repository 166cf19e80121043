import type { Moment } from '../history/counter';
import { BUILT_IN_COUNTERS } from '../history/built-in-counters';
import { typeOfEntity } from '../history/entities';
import type { Histories } from '../history/histories';
import type { HistoryRead } from '../history/history-read';
import type { Flows } from '../rules/flows';

export interface HistoryParts {
  flows: Flows;
  histories: Histories;
}

/**
 * For a check that runs no flow. Returns a function that asks for an entity's built-in counters,
 * and returns the same read for the same entity, as a job that is tried again needs.
 */
export async function historyReader(
  { flows, histories }: HistoryParts,
  project: string,
  moment: Moment,
): Promise<(entity: string) => HistoryRead> {
  const { byType } = await flows.counters(project);
  const reads = new Map<string, HistoryRead>();
  return (entity) => {
    const type = typeOfEntity(entity) ?? 'hub';
    const counters = { needed: BUILT_IN_COUNTERS[type] ?? [], kept: byType[type] ?? [] };
    const read = reads.get(entity) ?? histories.read(entity, moment, counters);
    reads.set(entity, read);
    return read;
  };
}
