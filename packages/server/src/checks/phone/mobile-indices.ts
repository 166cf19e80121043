import { counter, countIn } from '../../decision/history/counts';
import { entityIn, typeOfEntity } from '../../decision/history/entities';
import { hasLabel, isHub, type LinkType } from '../../decision/history/fraud-links';
import type { Trail } from '../../decision/history/trails';
import type { NumberType } from '../../signals/phone/types';
import type { ListName } from '../../platform/store/tables';
import { DAY, HOUR } from '../../lib/clock';
import type { MobileIndices } from './answers';

/** An account, device, address or card that was used together with the number. */
export interface Neighbour {
  entity: string;
  trail: Trail;
  blacklisted: boolean;
}

export interface PhoneHistory {
  now: number;
  type: NumberType;
  list: ListName | undefined;
  /** Points from 0 to 10 for abnormal use, as the phone rating sees it. */
  misuse: number;
  trail: Trail;
  neighbours: Neighbour[];
}

const MAX_INDEX = 10;
const RECENT = 30 * DAY;
/** Two orders in an hour are a forgotten item, not a burst. */
const ORDINARY_ORDERS_AN_HOUR = 2;
/** A family shares a device among this many accounts. */
const ORDINARY_PEOPLE_ON_A_DEVICE = 3;
const TYPE_POINTS: Partial<Record<NumberType, number>> = { iot: 7, mvno: 3, data: 2, satellite: 2 };
const LIST_POINTS: Record<ListName, number> = { black: MAX_INDEX, grey: 5, white: 0 };
const PEOPLE_ON_DEVICE = counter('people_30d');

const toIndex = (points: number): number =>
  Math.round(Math.min(MAX_INDEX, Math.max(0, points)) * 10) / 10;

/** Orders beyond the ordinary in the number's busiest recent hour. */
function repetition({ trail, now }: PhoneHistory): number {
  const times = trail
    .filter(({ stream, at }) => stream === 'order' && at > now - RECENT)
    .map(({ at }) => at);
  const busiest = Math.max(
    0,
    ...times.map((start) => times.filter((at) => at >= start && at < start + HOUR).length),
  );
  return toIndex((busiest - ORDINARY_ORDERS_AN_HOUR) * 1.25);
}

/** A point for each day on which the number placed a good order, after the first. */
function regularity({ trail, now }: PhoneHistory): number {
  const orders = trail.filter(({ stream }) => stream === 'order');
  if (orders.some((order) => hasLabel(order, 'fraud', now))) return 0;
  const good = orders.filter((order) => order.decision === 'pass' || hasLabel(order, 'legit', now));
  return toIndex(new Set(good.map(({ at }) => Math.floor(at / DAY))).size - 1);
}

function robots({ trail, neighbours, now }: PhoneHistory): number {
  const signUps = trail.filter(({ stream }) => stream === 'register');
  const devices = new Set(signUps.map(({ entities }) => entityIn(entities, 'device')));
  const crowds = neighbours
    .filter(({ entity }) => devices.has(entity))
    .map((device) => countIn(device.trail, PEOPLE_ON_DEVICE, now) - ORDINARY_PEOPLE_ON_A_DEVICE);
  const automated = signUps.filter(({ bot }) => bot).length;
  return toIndex((automated > 0 ? 6 + 2 * automated : 0) + 1.5 * Math.max(0, ...crowds));
}

function network({ trail, neighbours, now }: PhoneHistory): number {
  const fraudulentIn = (events: Trail): Set<string | undefined> =>
    new Set(
      events
        .filter((entry) => hasLabel(entry, 'fraud', now))
        .map(({ entities }) => entityIn(entities, 'account')),
    );
  const own = fraudulentIn(trail);
  const linked = new Set<string | undefined>();
  let blacklisted = 0;
  for (const neighbour of neighbours) {
    const type = typeOfEntity(neighbour.entity);
    const accounts = fraudulentIn(neighbour.trail);
    if (neighbour.blacklisted) blacklisted += 1;
    if (type !== 'account' && isHub(type as LinkType, neighbour.trail, accounts.size)) continue;
    for (const account of accounts) if (!own.has(account)) linked.add(account);
  }
  return toIndex(7 * own.size + 4 * linked.size + 4 * blacklisted);
}

function suspicion({ type, list, misuse }: PhoneHistory): number {
  return toIndex((TYPE_POINTS[type] ?? 0) + (list ? LIST_POINTS[list] : 0) + misuse);
}

export function indicesOf(history: PhoneHistory): MobileIndices {
  return {
    repetitionIndex: repetition(history),
    regularIndex: regularity(history),
    robotIndex: robots(history),
    networkIndex: network(history),
    suspectIndex: suspicion(history),
  };
}

/** The chance of abuse that each index stands for when it is at its highest. */
const STRENGTHS = { repetitionIndex: 0.7, robotIndex: 0.9, networkIndex: 0.9, suspectIndex: 0.9 };
/** The share of the score that the longest good history takes away. */
const REGULAR_RELIEF = 0.6;

/** The four risks count as independent chances, and a regular history then lowers the total. */
export function scoreOfIndices(indices: MobileIndices): number {
  const clean = Object.entries(STRENGTHS).reduce(
    (chance, [name, strength]) =>
      chance * (1 - (strength * indices[name as keyof MobileIndices]) / MAX_INDEX),
    1,
  );
  const relief = 1 - (REGULAR_RELIEF * indices.regularIndex) / MAX_INDEX;
  return Math.round((1 - clean) * relief * 1000) / 10;
}
