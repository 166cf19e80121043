import { NUMERAL } from './numerals';

export const MOBILE = /(?<!\d)(?:\+?86[ -]?)?1[3-9]\d[ -]?[\d*]{4}[ -]?\d{4}(?:[转-]\d{4})?(?!\d)/g;
export const LANDLINE = /(?<![\d-])0\d{2,3}[ -]?\d{7,8}(?!\d)/g;
const EMAIL = /(?<![\w.+-])[\w.+-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z]{2,20}){1,3}/g;
const FIELD_LABEL = /(?:公司|收货|收件|详细|联系|通讯|邮寄)?地址 ?:?|所在地区 ?:?/g;

/** What a delivery note starts with. The look-arounds spare place names such as 解放路. */
const NOTE_OPENINGS = [
  '(?<![解开])(?:[可别就]|直接)?[放存](?:[在到至于门家柜]|前台|快递|驿站|菜鸟|丰巢|物业|保安|楼下|收发|传达|鞋|自提|代收|超市)',
  '(?<!申)请|勿|不要|不用|不放|麻烦|务必|谢谢|感谢|备注|注意|拒收|拒绝|禁止',
  '(?:打|先|提前)?电话(?!局)|手机(?![城市广大店卖维])|联系|电联|来电(?![子器])|tel:|邮编|收件人|收货人|姓名',
  '送货|送[到上前达至]|派送|配送(?![中站部])|快递员|签收|本人|到了|到后|到货|到付|发顺丰|尽快|加急|易碎|轻拿',
  '工作日|周末|节假日|周[一二三四五六日][至到送不]|下班|上班|白天(?!鹅)|晚上|[上下]午|敲门|按门铃|家里|[没无]人(?!机)',
];
const NOTE = new RegExp(NOTE_OPENINGS.join('|'));
const DIRECTIONS = /^[近靠距原]|对面|旁|附近|隔壁|交[叉汇]|路口|地铁|公交|[左右][拐转]|\d米/;
export const BRACKETED = /[([【〔「{<《]([^()[\]【】〔〕「」{}<>《》]*)[)\]】〕」}>》]/g;
/** Symbols between words that are not punctuation, such as `放*门*口`. */
const DECORATION = /(?<=\p{Script=Han})[\p{So}\p{Sk}*·•~_|=+@$%&^.]+(?=\p{Script=Han})/gu;
const ROOM = /室|单元/;
const CLAUSE_END = /([,;。!?\s]+)/;
const POSTCODE = /^\d{6}$/;
const RECIPIENT =
  /(?<=^|[\d号室楼层栋幢座])[^\d号室楼层栋幢座]{1,3}(?:(?:先生|女士|小姐|老师)收?|(?<![代签丰税回])收)$/;
/** Numbers a building, a room or a part of an estate. */
const NUMBERED = new RegExp(
  `(?:${NUMERAL}|[a-z]) ?(?:[栋幢座室楼层期]|单元|号(?![线口]))|\\d-\\d|\\d{3}|[东西南北中校a-z]区`,
);
const PLACE = /[\d省市区县镇乡村路街道号栋幢座室楼层厦园苑]/;

/** Removes phone numbers and emails from an address of any country. */
export function removeContacts(text: string): string {
  return text.replace(MOBILE, ' ').replace(LANDLINE, ' ').replace(EMAIL, ' ');
}

function removeBracketedNotes(text: string): string {
  return text.replace(BRACKETED, (aside: string, content: string) =>
    NOTE.test(content) || DIRECTIONS.test(content) ? ' ' : aside,
  );
}

/** Brackets that close an address hold a remark, unless they number the building or room. */
function removeClosingRemarks(text: string): string {
  return text.replace(BRACKETED, (aside: string, content: string, at: number) => {
    const isLast = !/[\p{L}\p{N}]/u.test(text.slice(at + aside.length).replace(BRACKETED, ''));
    const isRemark = isLast && content.length > 1 && NUMBERED.test(text.slice(0, at));
    return isRemark && !NUMBERED.test(content) ? ' ' : aside;
  });
}

/** Returns where a clause turns into a note, or -1. Before the house number, 周末广场 is a place. */
function findNote(clause: string, earlier: string): number {
  const at = clause.search(NOTE);
  if (at < 0) return at;
  const [before, after] = [earlier + clause.slice(0, at), clause.slice(at)];
  const isNumberAhead = [NUMBERED, ROOM].some((part) => part.test(after) && !part.test(before));
  return isNumberAhead ? -1 : at;
}

function removeNoteClauses(text: string): string {
  let kept = '';
  let isPastAddress = false;
  for (const clause of text.split(CLAUSE_END)) {
    const noteAt = findNote(clause, kept);
    const head = (noteAt < 0 ? clause : clause.slice(0, noteAt)).replace(RECIPIENT, '');
    const isNote = (noteAt >= 0 && PLACE.test(kept) && !PLACE.test(head)) || POSTCODE.test(head);
    if (!isNote && (!isPastAddress || NUMBERED.test(head))) {
      kept += isPastAddress ? ` ${head}` : head;
    }
    if (noteAt >= 0 && NUMBERED.test(kept)) isPastAddress = true;
  }
  return kept;
}

/** Removes Chinese delivery notes, and a recipient written as `李先生收`. */
export function removeNotes(text: string): string {
  const plain = text.replace(DECORATION, '').replace(FIELD_LABEL, ' ');
  return removeClosingRemarks(removeNoteClauses(removeBracketedNotes(plain)));
}
