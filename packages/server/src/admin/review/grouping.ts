/** Groups held orders into cases: one for each person, or for each ring that shares something. */
import { entityIn, type EntityType } from '../../decision/history/entities';

/** Never an IP address or a merchant, which strangers share. */
const JOINING: EntityType[] = ['account', 'device', 'payment', 'phone', 'mailbox', 'address'];

/** The entities of an event that tie it to a person. A parcel station's address does not. */
export function joiningEntities(packed: string): string[] {
  const isHub = entityIn(packed, 'hub') !== undefined;
  return JOINING.filter((type) => !(isHub && type === 'address'))
    .map((type) => entityIn(packed, type))
    .filter((entity) => entity !== undefined);
}

/** Items that share a key, directly or through others, form one group. The order is kept. */
export function groupByKeys<Item>(items: Item[], keysOf: (item: Item) => string[]): Item[][] {
  const parents = items.map((_, index) => index);
  function rootOf(start: number): number {
    let index = start;
    while (parents[index] !== index) {
      // Pointing at the grandparent keeps the chains short.
      parents[index] = parents[parents[index] as number] as number;
      index = parents[index] as number;
    }
    return index;
  }

  const firstWithKey = new Map<string, number>();
  items.forEach((item, index) => {
    for (const key of keysOf(item)) {
      const first = firstWithKey.get(key);
      if (first === undefined) firstWithKey.set(key, index);
      else parents[rootOf(index)] = rootOf(first);
    }
  });

  const groups = new Map<number, Item[]>();
  items.forEach((item, index) => {
    const group = groups.get(rootOf(index));
    if (group) group.push(item);
    else groups.set(rootOf(index), [item]);
  });
  return [...groups.values()];
}
