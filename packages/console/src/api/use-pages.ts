import { useState } from 'preact/hooks';
import type { Input } from './client';
import type { Answer, Page, Route } from './types';
import { useLoad, type Load } from './use-load';

/** A direction in which there is no page is undefined. */
export interface Paging {
  number: number;
  previous: (() => void) | undefined;
  next: (() => void) | undefined;
}

type PagedRoute = { [Name in Route]: Answer<Name> extends Page<unknown> ? Name : never }[Route];

/** For what the server pages. New input goes back to the first page. */
export function usePages<Name extends PagedRoute>(
  route: Name,
  input: Input = {},
): Load<Answer<Name>> & { paging: Paging } {
  const key = JSON.stringify(input);
  const [visited, setVisited] = useState({ key, cursors: [] as string[] });
  const cursors = visited.key === key ? visited.cursors : [];
  const load = useLoad(route, { ...input, cursor: cursors.at(-1) });
  const next = load.data?.next;
  const turnTo = (wanted: string[]) => (): void => {
    if (!load.loading) setVisited({ key, cursors: wanted });
  };
  const paging = {
    number: cursors.length + 1,
    previous: cursors.length > 0 ? turnTo(cursors.slice(0, -1)) : undefined,
    next: next ? turnTo([...cursors, next]) : undefined,
  };
  return { ...load, paging };
}

/** For short lists that arrive whole. */
export function useSlices<Item>(all: Item[], size = 25): { items: Item[]; paging: Paging } {
  const [wanted, setWanted] = useState(1);
  const last = Math.max(1, Math.ceil(all.length / size));
  const number = Math.min(wanted, last);
  return {
    items: all.slice((number - 1) * size, number * size),
    paging: {
      number,
      previous: number > 1 ? () => setWanted(number - 1) : undefined,
      next: number < last ? () => setWanted(number + 1) : undefined,
    },
  };
}
