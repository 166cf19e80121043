import type { EventRow } from '../../platform/store/event-tables';
import { splitEntities } from './entities';
import type { Extra } from './entry';

/**
 * What a new version of an order adds to history: the entities that no earlier version had, and
 * the change in its amount. `formerKeys` maps an entity to its key in the first release.
 */
export function amendmentOf(
  versions: readonly EventRow[],
  entities: (string | undefined)[],
  amount = 0,
  formerKeys = new Map<string | undefined, string | undefined>(),
): Pick<Extra, 'added' | 'amountChange'> {
  const latest = versions.at(-1);
  if (!latest) return {};
  const earlier = new Set<string | undefined>(
    versions.flatMap((event) => splitEntities(event.entities)),
  );
  const added = entities
    .filter((entity) => entity !== undefined)
    .filter((entity) => !earlier.has(entity) && !earlier.has(formerKeys.get(entity)));
  return { added, amountChange: amount - (latest.amount ?? 0) || undefined };
}
