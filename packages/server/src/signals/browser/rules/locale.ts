import type { Traits } from '@riskgate/shared';
import type { BrowserRule } from '../rule';
import { seasonalOffsets } from '../time-zones';

/** A device's zone data may predate a change in the law. */
const SLACK_MINUTES = 60;
const BEIJING_OFFSET = -480;
/** Xinjiang's devices often keep Beijing time, and old Android reads China's "CST" as Chicago's. */
const ZONES_ON_BEIJING_TIME = new Set(['Asia/Urumqi', 'Asia/Kashgar', 'America/Chicago', 'CST']);
/** What privacy settings, and browsers that do not know their zone, report in place of its name. */
const PLACEHOLDER_ZONE =
  /^(?:(?:Etc\/)?(?:UTC|UCT|GMT|Universal|Zulu|Greenwich)|Atlantic\/Reykjavik|\+00:00)$/;
const LANGUAGE_TAG = /^(?:[a-z]{2,3}|c|posix)(?:$|[-_,;.@])/i;

function fitsZone(timezone: string, offset: number): boolean {
  if (PLACEHOLDER_ZONE.test(timezone)) return true;
  if (offset === BEIJING_OFFSET && ZONES_ON_BEIJING_TIME.has(timezone)) return true;
  const offsets = seasonalOffsets(timezone);
  return offsets.length === 0 || offsets.some((known) => Math.abs(known - offset) <= SLACK_MINUTES);
}

/** `reversed` fits with the other sign, as a backend that counts east of UTC would send it. */
function compareZone({ timezone, timezoneOffset }: Traits): 'fits' | 'reversed' | 'differs' {
  if (timezone === undefined || timezoneOffset === undefined) return 'fits';
  if (fitsZone(timezone, timezoneOffset)) return 'fits';
  return seasonalOffsets(timezone).includes(-timezoneOffset) ? 'reversed' : 'differs';
}

export const localeRules: BrowserRule[] = [
  {
    name: 'timezone_mismatch',
    score: 20,
    strength: 'strong',
    find({ traits }) {
      if (compareZone(traits) !== 'differs') return;
      return {
        zh: `时区 ${traits.timezone} 与偏移 ${traits.timezoneOffset} 分钟不匹配`,
        en: `The time zone ${traits.timezone} never has an offset of ${traits.timezoneOffset} minutes`,
      };
    },
  },
  {
    name: 'timezone_sign',
    score: 5,
    strength: 'weak',
    find({ traits }) {
      if (compareZone(traits) !== 'reversed') return;
      return {
        zh: '时区偏移的正负号与 getTimezoneOffset() 相反',
        en: 'The offset has the opposite sign to getTimezoneOffset()',
      };
    },
  },
  {
    name: 'malformed_language',
    score: 5,
    strength: 'weak',
    find({ traits: { language } }) {
      if (language === undefined || LANGUAGE_TAG.test(language)) return;
      return { zh: '语言不是合法的语言标签', en: 'The language is not a language tag' };
    },
  },
];
