/** Finds the recipient's name, which people paste with their phone number before or after an address. */
import { LANDLINE, MOBILE } from './notes';
import { regionNames } from './region-names';

const COMMON_SURNAMES =
  '王李张刘陈杨黄赵吴周徐孙马朱胡郭何林罗郑梁谢宋唐许韩冯邓曹彭曾肖董袁潘蒋蔡余杜叶程苏魏吕丁任沈姚卢姜崔钟谭陆汪范廖贾夏韦傅邹孟熊秦邱尹薛闫段雷侯陶黎贺顾毛郝龚邵钱严覃戴莫孔汤';
/** These also start many words for places and goods, so they count only in a word that stands alone. */
const OTHER_SURNAMES =
  '高于田金石付方白江龙史万武向常温康施文牛樊葛邢安齐易乔伍庞颜倪庄聂章鲁岳翟殷詹申耿关兰焦俞左柳甘祝包宁尚符舒阮柯纪梅童凌毕单季裴霍涂成苗谷盛曲翁冉骆蓝路游辛靳管柴蒙鲍华喻祁蒲房滕屈饶解牟艾尤阳时穆农司卓古吉缪简车项连芦麦褚娄窦戚岑景党宫费卜冷晏席卫米柏宗瞿桂全佟应臧闵苟邬边卞姬师和仇栾隋商刁沙荣巫寇桑郎甄丛仲虞敖巩明佘池查麻苑迟邝';
const SURNAME = `(?:欧阳|上官|司马|诸葛|[小老阿${COMMON_SURNAMES}${OTHER_SURNAMES}])`;
const HAN = '\\p{Script=Han}';
const NAME = new RegExp(`^${SURNAME}${HAN}{1,2}收?$`, 'u');
const NAME_AFTER_NUMBER = new RegExp(`(?<=[\\d号室楼层栋幢座元])${SURNAME}${HAN}{1,2}$`, 'u');
const NAME_AFTER_WORD = new RegExp(`(?<=${HAN}{3})[${COMMON_SURNAMES}]${HAN}{1,2}$`, 'u');
const PLACE_ENDING =
  /[省市区县镇乡村庄里路街道巷弄号栋幢座室楼层厦苑园城站店厂场馆院所部局司校寓舍屯组队口门侧边面柜台库房铺行]$|单元|中心|[大中小]学/;

const PHONE = new RegExp(`${MOBILE.source}|${LANDLINE.source}`);
const GAP = '[\\s,;:。、/|()[\\]【】-]';
const PHONE_LABEL = '(?:联系)?(?:电话|手机)(?:号码?)?|联系方式|tel';
const LAST_WORD = new RegExp(`(${HAN}{1,5}?)(?:${GAP}|${PHONE_LABEL}|(?<=${GAP})收){0,8}$`, 'u');
const FIRST_WORD = new RegExp(`^${GAP}*(${HAN}{2,4})(?=${GAP}|$)`, 'u');
const LABELLED_NAME = new RegExp(
  `(?:收[货件]人|联系人|姓名)[: ]+[${HAN}*]{1,4}(?=${GAP}|\\d|$)`,
  'u',
);
const CLOSING_WORD = new RegExp(`(?<=\\d[号室楼层栋幢座]?[\\s,;]{1,4})${HAN}{2,4}$`, 'u');

function isName(word: string): boolean {
  return NAME.test(word) && !PLACE_ENDING.test(word);
}

/** `金华` could be a person, but at the start of an address it is the city. */
function isLeadingName(word: string): boolean {
  return isName(word) && !regionNames().has(word);
}

/** Returns the text before a phone number without the name that ends it, if one does. */
function withoutLastName(text: string, isAddressAhead: boolean): string | undefined {
  const match = LAST_WORD.exec(text);
  const word = match?.[1] ?? '';
  const before = text.slice(0, match?.index ?? 0);
  // Before the address, a short word with a phone number is a name whatever it looks like.
  const isAlone = isAddressAhead && before.trim() === '' && word.length <= 4;
  if (isAlone ? !regionNames().has(word) : isName(word)) return before;
  if (PLACE_ENDING.test(word)) return undefined;
  const joined = before + word;
  const name = NAME_AFTER_NUMBER.exec(joined) ?? NAME_AFTER_WORD.exec(joined);
  return name ? joined.slice(0, name.index) : undefined;
}

/** Takes simplified text that still holds its phone numbers. */
export function removeRecipient(typed: string): string {
  const text = typed.replace(LABELLED_NAME, ' ');
  const phone = PHONE.exec(text);
  if (!phone) return text.replace(CLOSING_WORD, (word) => (isName(word) ? '' : word));

  const before = text.slice(0, phone.index);
  const after = text.slice(phone.index + phone[0].length);
  if (text !== typed) return `${before} ${after}`;
  const [opening = '', next = ''] = FIRST_WORD.exec(after) ?? [];
  const isAddressAhead = after.length > before.length;
  if (!isAddressAhead && isName(next)) return `${before} ${after.slice(opening.length)}`;
  const shortened = withoutLastName(before, isAddressAhead);
  if (shortened !== undefined && before !== '') return `${shortened} ${after}`;
  if (isLeadingName(next)) return `${before} ${after.slice(opening.length)}`;
  // The name may open the text while the phone number closes it.
  const [lead = '', first = ''] = FIRST_WORD.exec(before) ?? [];
  return `${isLeadingName(first) ? before.slice(lead.length) : before} ${after}`;
}
