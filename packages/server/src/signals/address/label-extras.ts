/** What marketplaces and order forms add to an address, or hide in it. */
import { BRACKETED } from './notes';

const POSTCODE = /^(?:邮编|邮政编码)?:? ?\d{6}$/;
const FOUR_DIGITS = /^\d{4}$/;
const NAMED_EXTENSION = /^(?:转|分机号?):? ?\d{3,6}$/;
/** Floors go up to about 40, with up to 30 rooms on each. */
const LIKELY_ROOM = /^[1-3]\d[0-2]\d$/;
const HAS_ROOM = /\d ?[室房户]|(?:[栋幢座元楼层]|\d-) ?\d{3,4}/;
const AWAITS_ROOM = /[栋幢座元楼层] ?$/;
/** A building or room that shares its brackets with a note: `【1-1-502 到了联系】`. */
const PREMISES =
  /(?:(?:[a-z]?\d{1,4}|[a-z]) ?(?:号楼|[栋幢座楼层室房]|单元) ?|\d{1,3}-(?=\d))+(?:\d{1,4}[室房]?)?|^\d{3,4}(?=[ ,])/;
/** A note that sends the parcel elsewhere names no part of the address: `(放3号楼快递柜)`. */
const ELSEWHERE = /[放存近靠]|[上下]午|晚上|周[一二三四五六日末]/;
const TIME_OR_DISTANCE = /^[点时天日米]|^:\d|对面|旁|附近|隔壁/;
/** Empty form fields, and the statistics bureau's `县` level under Chongqing. */
const FORM_FILLER = /(?<![a-z])(?:null|undefined)(?![a-z])|(?<=重庆市[ ,-]?)县/g;

/** Closing this gap shows that 孔家里 before it is a place, and not the start of a note. */
const GAP_BEFORE_FIRST_NUMBER = /^(\D*\p{Script=Han})[\s,]+(?=\d{1,5} ?[号栋幢座弄-])/u;

const HIDDEN = '(?:\\*{2,20}|[x×]{2,20})';
const UNIT = '(?:[号栋幢座室楼弄]|单元)';
const MASKS = new RegExp(
  [
    `${HIDDEN}\\d{0,3} ?${UNIT}`,
    `[路街道巷]\\*${UNIT}`,
    `\\d\\*{2,}(?:[\\d -]|$)`,
    `(?:^|[区县市镇乡道 ])${HIDDEN} ?(?:[路街村镇]|大道|小区|花园|大厦)`,
    `^\\*{2,}\\d* [a-z]`,
  ].join('|'),
);

/** Stars that stand for a number or a name, as opposed to stars pushed between characters. */
export function isMasked(text: string, namesPremises: boolean): boolean {
  return MASKS.test(text) || (!namesPremises && text.includes('**'));
}

/** Marketplaces append the extension of the buyer's privacy number, as `[7839]`. */
function isExtension(bracketed: string, content: string, before: string): boolean {
  if (!FOUR_DIGITS.test(content)) return NAMED_EXTENSION.test(content);
  if (bracketed.startsWith('[') || HAS_ROOM.test(before)) return true;
  return !AWAITS_ROOM.test(before) && !LIKELY_ROOM.test(content);
}

/** Removes extensions, postcodes and fillers, and moves a room out of a bracketed note. */
export function removeLabelExtras(text: string): string {
  return text
    .replace(FORM_FILLER, '')
    .replace(GAP_BEFORE_FIRST_NUMBER, '$1')
    .replace(BRACKETED, (bracketed: string, inside: string, at: number, whole: string) => {
      const [content, before] = [inside.trim(), whole.slice(0, at)];
      if (POSTCODE.test(content) || isExtension(bracketed, content, before)) return ' ';
      const premises = PREMISES.exec(content);
      if (!premises || HAS_ROOM.test(before)) return bracketed;
      const lead = content.slice(0, premises.index);
      const tail = content.slice(premises.index + premises[0].length);
      const isSetOff = lead === '' || /[ ,;:到]$/.test(lead);
      if (!isSetOff || ELSEWHERE.test(lead) || TIME_OR_DISTANCE.test(tail)) return bracketed;
      return `,${premises[0]}${lead + tail === '' ? '' : `(${lead}${tail})`}`;
    });
}
