import type { Decision } from '@riskgate/shared';
import type { NumberType } from '../../signals/phone/types';
import type { Hit } from '../../decision/rules/hit';
import type { ListName } from '../../platform/store/tables';
import { pointsOf } from './misuse';
import type { PhoneRating } from './schemas';

const YELLOW_FROM = 30;
const RED_FROM = 70;

export const RATING_DECISIONS: Record<PhoneRating, Decision> = {
  white: 'pass',
  green: 'pass',
  yellow: 'review',
  red: 'review',
  black: 'reject',
};

const TYPE_WEIGHTS: Partial<Record<NumberType, number>> = {
  mvno: 30,
  iot: 70,
  data: 15,
  satellite: 15,
};
const COMMITTED_WEIGHTS: Partial<Record<PhoneRating, number>> = {
  yellow: YELLOW_FROM,
  red: RED_FROM,
};

function hitOf(code: string, weight: number | undefined, zh: string, en: string): Hit[] {
  return weight ? [{ code, weight, points: 0, name: { zh, en }, detail: { zh, en } }] : [];
}

/** What weighs on a number besides its behaviour. Committing green vouches for its type. */
export function standingHits(type: NumberType, committed: PhoneRating | undefined): Hit[] {
  return [
    ...hitOf(
      'PHONE_TYPE',
      committed === 'green' ? 0 : TYPE_WEIGHTS[type],
      `号码类型为 ${type}`,
      `The number type is ${type}`,
    ),
    ...hitOf(
      'PHONE_COMMITTED',
      committed && COMMITTED_WEIGHTS[committed],
      `已提交评级 ${committed}`,
      `Rated ${committed} by a caller`,
    ),
  ];
}

/** Only a list makes a number white or black. */
export function rate(
  hits: Hit[],
  list: ListName | undefined,
): { rating: PhoneRating; score: number } {
  if (list === 'black') return { rating: 'black', score: 100 };
  if (list === 'white') return { rating: 'white', score: 0 };
  const score = Math.max(pointsOf(hits), list === 'grey' ? YELLOW_FROM : 0);
  if (score >= RED_FROM) return { rating: 'red', score };
  return { rating: score >= YELLOW_FROM ? 'yellow' : 'green', score };
}
