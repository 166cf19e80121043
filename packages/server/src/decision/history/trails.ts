import { CLOCK_SLACK } from '../../platform/store/journal/batch-reads';
import type { Ledger, TrailEntry, TrailQuery } from '../../platform/store/journal/types';
import type { Stream } from '../../platform/store/tables';
import { DAY, HOUR } from '../../lib/clock';
import type { Entities } from './entities';

const YEAR = 365 * DAY;

/**
 * The entities that have a history, and how much of it a decision reads. Very busy ones that
 * strangers share are not locked, or every instance would queue for them.
 */
export const TRAILS = {
  account: { lookback: YEAR, limit: 200, exact: true },
  device: { lookback: YEAR, limit: 200, exact: true },
  phone: { lookback: YEAR, limit: 200, exact: true },
  mailbox: { lookback: 30 * DAY, limit: 100, exact: true },
  address: { lookback: YEAR, limit: 200, exact: true },
  payment: { lookback: YEAR, limit: 200, exact: true },
  ip: { lookback: 24 * HOUR, limit: 50, exact: false },
  merchant: { lookback: 30 * DAY, limit: 20, exact: false },
  block: { lookback: 24 * HOUR, limit: 20, exact: false },
} as const;

export type TrailType = keyof typeof TRAILS;
export const TRAIL_TYPES = Object.keys(TRAILS) as TrailType[];

export type Trail = readonly TrailEntry[];
export type TrailQueries = Partial<Record<TrailType, TrailQuery>>;
export type Trails = Partial<Record<TrailType, Trail>>;

/** The entities whose trails an event joins. Only sign-ups count in a block of phone numbers. */
export function trailsJoined(entities: Entities, stream: Stream): string[] {
  return TRAIL_TYPES.filter((type) => type !== 'block' || stream === 'register')
    .map((type) => entities[type])
    .filter((entity) => entity !== undefined);
}

export function trailQuery(type: TrailType, entity: string, asOf?: number): TrailQuery {
  const { lookback, limit, exact } = TRAILS[type];
  return { entity, lookback, limit, exact, asOf };
}

export function trailQueries(entities: Entities, asOf?: number): TrailQueries {
  const queries: TrailQueries = {};
  for (const type of TRAIL_TYPES) {
    const entity = entities[type];
    if (entity) queries[type] = trailQuery(type, entity, asOf);
  }
  return queries;
}

export function readTrails(ledger: Ledger, queries: TrailQueries): Trails {
  const trails: Trails = {};
  for (const type of TRAIL_TYPES) {
    const query = queries[type];
    if (query) trails[type] = ledger.trail(query);
  }
  return trails;
}

/** The `asOf` for an event dated `at`: undefined if it is happening now. */
export function replayTime(at: number | undefined, now: number): number | undefined {
  return at !== undefined && Math.abs(at - now) > CLOCK_SLACK ? at : undefined;
}

/** The event being decided, as its own counts see it. */
export function unsavedEntry(
  event: Pick<TrailEntry, 'at' | 'stream' | 'scene' | 'entities'> & Partial<TrailEntry>,
): TrailEntry {
  const { at, stream, scene, bot = false, amount = null, entities } = event;
  return {
    at,
    stream,
    scene,
    decision: 'pass',
    bot,
    amount,
    entities,
    label: null,
    labelledAt: null,
  };
}
