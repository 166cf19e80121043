import type { Bilingual } from '@riskgate/shared';
import type { Entry } from '../../decision/history/entry';
import type { History } from '../../decision/history/history';
import { counter, type CountName } from '../../decision/history/measures';
import type { Hit } from '../../decision/rules/hit';
import { combine, MAX_SCORE } from '../../decision/rules/score';

interface Pattern {
  code: string;
  name: Bilingual;
  count: CountName;
  /** The counts from which it is unusual, and from which it is extreme. */
  from: [unusual: number, extreme: number];
}

const WEIGHTS = { unusual: 40, extreme: 70 };

/** Each looks at a window, so a number that behaves again is forgiven. */
const PATTERNS: Pattern[] = [
  {
    code: 'PHONE_MANY_IPS',
    name: { zh: '号码出现在多个 IP', en: 'One phone from many IPs' },
    count: 'ips_24h',
    from: [6, 12],
  },
  {
    code: 'PHONE_REPEATED_SIGN_UP',
    name: { zh: '号码反复注册', en: 'One phone signing up repeatedly' },
    count: 'registrations_7d',
    from: [4, 8],
  },
  {
    code: 'PHONE_BURST',
    name: { zh: '号码短时间内操作频繁', en: 'A burst of actions from one phone' },
    count: 'actions_10m',
    from: [15, 40],
  },
  {
    code: 'PHONE_MANY_ACCOUNTS',
    name: { zh: '一个号码对应多个账号', en: 'One phone on many accounts' },
    count: 'holders_30d',
    from: [4, 8],
  },
];

const COUNTED = PATTERNS.map((pattern) => ({ ...pattern, counter: counter(pattern.count) }));

/** The abnormal ways in which a number was used, with `current` if an action is being recorded. */
export function misuseOf(history: History, current?: Entry): Hit[] {
  return COUNTED.flatMap(({ code, name, counter, from: [unusual, extreme] }) => {
    const count = current ? history.totalWith(current, counter) : history.total(counter);
    if (count < unusual) return [];
    const detail = { zh: `${counter.meaning.zh}：${count}`, en: `${count} ${counter.meaning.en}` };
    return [
      {
        code,
        name,
        detail,
        weight: count >= extreme ? WEIGHTS.extreme : WEIGHTS.unusual,
        points: 0,
      },
    ];
  });
}

export function pointsOf(hits: Hit[]): number {
  return Math.round(Math.min(MAX_SCORE, combine(hits.map(({ weight }) => weight))));
}
