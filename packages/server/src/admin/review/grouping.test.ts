import fc from 'fast-check';
import { expect, it } from 'vitest';
import { groupByKeys } from './grouping';

it('groups exactly the items that a chain of shared keys connects', () => {
  const keyLists = fc.array(fc.array(fc.constantFrom(...'abcdefghijklmnop'), { maxLength: 3 }));
  fc.assert(
    fc.property(keyLists, (lists) => {
      const items = lists.map((keys, id) => ({ id, keys }));
      const groups = groupByKeys(items, ({ keys }) => keys);
      expect(groups.flat()).toHaveLength(items.length);
      for (const group of groups) {
        const reached = new Set([group[0]!]);
        for (const { keys } of reached) {
          for (const other of items) {
            if (other.keys.some((key) => keys.includes(key))) reached.add(other);
          }
        }
        expect(group).toEqual(items.filter((item) => reached.has(item)));
      }
    }),
    { seed: 13 },
  );
});
