import { NUMERAL, readNumber } from './numerals';

/** What follows the region in a Chinese address. */
export interface Premises {
  /** The normal form: `文3路138-4-1-302`. */
  key: string;
  /** The same without staircase, floor and room: `文3路138-4`. Absent if no building is named. */
  building?: string;
  /** The text up to the first house, building or room number. */
  beforeNumber: string;
  hasNumber: boolean;
  /** Names a room above the ground floor, where shops and parcel stations are not. */
  isUpstairs: boolean;
}

interface Part {
  text: string;
  /** Where it starts in the address. */
  at: number;
  /** A number or a run of letters, as opposed to other words. */
  isCode: boolean;
  /** Certainly numbers something, unlike the 三 of 文三路. */
  isHouseNumber: boolean;
  unit: string;
}

const BEFORE_CODE = `(?=${NUMERAL}|[a-z])`;
const UNITS = [
  '号?(?:[栋幢座]楼?|单元|室|房间|房(?![产地山])|户)',
  `号楼(?![上下])|号院|号?[门梯]${BEFORE_CODE}|[弄之]${BEFORE_CODE}|丁目|番地?|号`,
  '[楼层]|f(?![a-z栋幢座区室])',
];
const PART = new RegExp(`第?(?:(${NUMERAL}+)|([a-z]+))(${UNITS.join('|')})?|-|(.)`, 'gu');
const FLOOR_UNIT = /^[楼层f]$/;
const STAIRCASE_UNIT = /单元|门|梯/;
const ROOM_UNIT = /[室房户]/;
const ROOM_DIGITS = 3;
const FIRST_UPSTAIRS_ROOM = 200;
/** A numbered road or railway is no house number. */
const NUMBERED_WAY = /^(?:大街|大道|路|线)/;
/** After a room, only a side of it or the building's name can still tell addresses apart. */
const MEANINGFUL_ENDING = /^[东西南北左右甲乙丙丁]|(?:大厦|大楼|中心|广场|公寓|[园苑村路街区])$/;
const BUILDING_UNIT = /[栋幢座]|号楼/;
export const BUILDING_NAME = /大厦|大楼|公寓|写字楼|酒店|宾馆|商厦|宿舍/;
const UP_TO_BUILDING_NAME = new RegExp(`^.*(?:${BUILDING_NAME.source}|广场|中心)`);

function split(text: string): Part[] {
  const parts: Part[] = [];
  for (const {
    0: whole,
    1: numerals,
    2: letters,
    3: unit = '',
    4: word,
    index: at,
  } of text.matchAll(PART)) {
    const previous = parts.at(-1);
    if (word !== undefined && previous?.isCode === false) previous.text += word;
    else if (whole !== '-') {
      const isNumber = unit !== '' || /\d/.test(whole) || text[at + whole.length] === '-';
      const isHouseNumber = isNumber && !NUMBERED_WAY.test(text.slice(at + whole.length));
      const value = numerals === undefined ? (letters ?? whole) : readNumber(numerals);
      parts.push({ text: value, at, isCode: word === undefined, isHouseNumber, unit });
    }
  }
  return parts;
}

function isRoom(part: Part, at: number, parts: Part[]): boolean {
  if (ROOM_UNIT.test(part.unit)) return true;
  const looksLikeOne = part.text.length >= ROOM_DIGITS && /^\d/.test(part.text);
  return looksLikeOne && /^号?$/.test(part.unit) && parts[at - 1]?.isHouseNumber === true;
}

/** Anything can be written after the room without sending the parcel elsewhere. */
function withoutEnding(parts: Part[], roomAt: number): Part[] {
  const ending = parts.slice(roomAt + 1);
  const [first] = ending;
  const isSubRoom =
    first?.isCode === true &&
    ending.length === 1 &&
    (first.text.length === 1 || /^\d/.test(first.text));
  const matters =
    isSubRoom ||
    ending.some((part) => part.isHouseNumber) ||
    MEANINGFUL_ENDING.test(ending.map((part) => part.text).join(''));
  return matters ? parts : parts.slice(0, roomAt + 1);
}

/** Units are dropped, because `4-1-302` has none. A floor stays marked: 3楼 is not 3号楼. */
function spell(part: Part, next: Part | undefined): string {
  if (!part.isCode) return part.text.replaceAll('小区', '');
  // In the north, 4楼1门 is building 4.
  const isFloor = FLOOR_UNIT.test(part.unit) && !STAIRCASE_UNIT.test(next?.unit ?? '');
  if (!isFloor) return next?.isCode ? `${part.text}-` : part.text;
  const isInRoomNumber =
    next?.isCode && next.text.length === part.text.length + 2 && next.text.startsWith(part.text);
  return isInRoomNumber ? '' : `${part.text}层`;
}

function spellAll(parts: Part[]): string {
  return parts.map((part, at) => spell(part, parts[at + 1])).join('');
}

/** Whether this part is a staircase, a floor or a room. */
function isIndoors(part: Part, at: number, parts: Part[]): boolean {
  const [previous, next] = [parts[at - 1], parts[at + 1]];
  if (!part.isHouseNumber || previous?.unit === '弄') return false;
  if (STAIRCASE_UNIT.test(part.unit) || isRoom(part, at, parts)) return true;
  if (FLOOR_UNIT.test(part.unit)) return !STAIRCASE_UNIT.test(next?.unit ?? '');
  if (!previous || !/^号?$/.test(part.unit)) return false;
  if (BUILDING_UNIT.test(previous.unit)) return true;
  // The middle of `4-1-302`.
  if (previous.isHouseNumber) return previous.unit === '' && part.unit === '';
  // The number in `阳光大厦1201`.
  return part.text.length >= ROOM_DIGITS && UP_TO_BUILDING_NAME.test(previous.text);
}

function readBuilding(parts: Part[]): string | undefined {
  const indoorsAt = parts.findIndex(isIndoors);
  const outdoors = indoorsAt < 0 ? parts : parts.slice(0, indoorsAt);
  const numberAt = outdoors.findLastIndex((part) => part.isHouseNumber);
  if (numberAt < 0) return UP_TO_BUILDING_NAME.exec(spellAll(outdoors))?.[0];
  // The 楼 of `4楼1门` would be spelt as a floor once the staircase is cut off.
  return spellAll(outdoors.slice(0, numberAt + 1).map((part) => ({ ...part, unit: '' })));
}

/** Takes text without symbols. */
export function readPremises(street: string): Premises {
  const all = split(street);
  const roomAt = all.findLastIndex(isRoom);
  const parts = roomAt < 0 ? all : withoutEnding(all, roomAt);
  const firstNumber = parts.find((part) => part.isHouseNumber);
  return {
    key: spellAll(parts),
    building: readBuilding(parts),
    beforeNumber: street.slice(0, firstNumber?.at),
    hasNumber: firstNumber !== undefined,
    isUpstairs: Number(all[roomAt]?.text) >= FIRST_UPSTAIRS_ROOM,
  };
}
