import { typeOfEntity } from '../../decision/history/entities';
import { fraudstersThrough } from '../../decision/history/fraud-links';
import type { History } from '../../decision/history/history';
import { counter } from '../../decision/history/measures';
import { RELATIONS } from '../../decision/history/relations';
import { placeAfter } from '../../decision/history/timeline';
import type { NumberType } from '../../signals/phone/types';
import type { ListName } from '../../platform/store/tables';
import { HOUR } from '../../lib/clock';
import type { MobileIndices } from './answers';

/** An account, device, address or card that was used together with the number. */
export interface Neighbour {
  history: History;
  blacklisted: boolean;
}

export interface PhoneHistory {
  type: NumberType;
  list: ListName | undefined;
  /** Points from 0 to 10 for abnormal use, as the phone rating sees it. */
  misuse: number;
  history: History;
  neighbours: Neighbour[];
}

const MAX_INDEX = 10;
/** Two orders in an hour are a forgotten item, not a burst. */
const ORDINARY_ORDERS_AN_HOUR = 2;
/** A family shares a device among this many accounts. */
const ORDINARY_PEOPLE_ON_A_DEVICE = 3;
const TYPE_POINTS: Partial<Record<NumberType, number>> = { iot: 7, mvno: 3, data: 2, satellite: 2 };
const LIST_POINTS: Record<ListName, number> = { black: MAX_INDEX, grey: 5, white: 0 };

const toIndex = (points: number): number =>
  Math.round(Math.min(MAX_INDEX, Math.max(0, points)) * 10) / 10;

/** Orders beyond the ordinary in the number's busiest hour of the last 30 days. */
function repetition({ history }: PhoneHistory): number {
  const times = [...history.values(RELATIONS.orderTimes).values()]
    .flatMap(({ first, count }) => new Array<number>(count).fill(first))
    .sort((left, right) => left - right);
  const busiest = times.reduce(
    (most, start, place) => Math.max(most, placeAfter(times, start + HOUR - 1) - place),
    0,
  );
  return toIndex((busiest - ORDINARY_ORDERS_AN_HOUR) * 1.25);
}

/** A point for each day on which the number placed a good order, after the first. */
function regularity({ history }: PhoneHistory): number {
  if (history.total(RELATIONS.fraudsters) > 0) return 0;
  return toIndex(history.total(RELATIONS.goodDays) - 1);
}

function robots({ history, neighbours }: PhoneHistory): number {
  const crowds = neighbours
    .filter((neighbour) => history.find(RELATIONS.signUpDevices, neighbour.history.entity))
    .flatMap((device) =>
      [counter('newcomers_30d'), counter('users_30d')].map((people) =>
        device.history.total(people),
      ),
    )
    .map((people) => people - ORDINARY_PEOPLE_ON_A_DEVICE);
  const automated = history.total(RELATIONS.automatedSignUps);
  return toIndex((automated > 0 ? 6 + 2 * automated : 0) + 1.5 * Math.max(0, ...crowds));
}

function fraudstersAt(history: History): string[] {
  if (typeOfEntity(history.entity) !== 'account') return fraudstersThrough(history);
  const frauds = history.total(RELATIONS.fraudOrders) + history.total(RELATIONS.fraudVisits);
  return frauds > 0 ? [history.entity] : [];
}

function network({ history, neighbours }: PhoneHistory): number {
  const own = history.values(RELATIONS.fraudsters);
  const linked = new Set(
    neighbours
      .flatMap((neighbour) => fraudstersAt(neighbour.history))
      .filter((person) => !own.has(person)),
  );
  const blacklisted = neighbours.filter((neighbour) => neighbour.blacklisted).length;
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
