import type { Bilingual, Decision } from '@riskgate/shared';
import { forcedHit, type ForcedHit } from '../rules/hit';
import type { Ledger } from '../../platform/store/journal/types';
import type { ListName } from '../../platform/store/tables';
import { LIST_TYPE_NAMES, LISTS, listTypeOfKey, type ListType } from './list-types';

const EFFECTS: Record<ListName, Bilingual & { decision: Decision; weight: number }> = {
  black: { zh: '黑名单', en: 'black list', decision: 'reject', weight: 100 },
  grey: { zh: '灰名单', en: 'grey list', decision: 'review', weight: 40 },
  white: { zh: '白名单', en: 'white list', decision: 'pass', weight: 0 },
};

export interface ListMatch {
  list: ListName;
  type: ListType;
}

/** Returns the entries in force for these keys. The batch must have loaded their listings. */
export function listMatches(ledger: Ledger, entities: string[]): ListMatch[] {
  const matches: ListMatch[] = [];
  for (const entity of entities) {
    for (const { list, expiresAt } of ledger.listings(entity)) {
      const type = listTypeOfKey(entity);
      if (type && (expiresAt === null || expiresAt > ledger.now)) matches.push({ list, type });
    }
  }
  return matches;
}

/** The list that decides: black beats grey, and grey beats white. */
export function decisiveList(matches: ListMatch[]): ListName | undefined {
  return (['black', 'grey', 'white'] as const).find((name) =>
    matches.some(({ list }) => list === name),
  );
}

export function listHit(list: ListName, types: ListType[]): ForcedHit {
  const { zh, en, decision, weight } = EFFECTS[list];
  const names = types.map((type) => LIST_TYPE_NAMES[type]);
  return {
    ...forcedHit(`LIST_${list.toUpperCase()}`, decision, weight, {
      zh: `命中${zh}`,
      en: `On the ${en}`,
    }),
    detail: {
      zh: `${names.map((name) => name.zh).join('、')}在${zh}中`,
      en: `On the ${en}: ${names.map((name) => name.en).join(', ')}`,
    },
  };
}

export function listHits(matches: ListMatch[]): ForcedHit[] {
  if (matches.length === 0) return [];
  return LISTS.flatMap((name) => {
    const types = new Set(matches.filter(({ list }) => list === name).map(({ type }) => type));
    return types.size === 0 ? [] : [listHit(name, [...types])];
  });
}
