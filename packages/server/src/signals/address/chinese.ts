import { readDoor } from './premises';
import { readRegion } from './region';
import type { Region } from './region-names';
import { removeSymbols } from './symbols';
import type { AddressInfo } from './types';

const NOWHERE: Region = { province: '', city: '', district: '' };
const BUILDING = /大厦|大楼|公寓|写字楼|酒店|宾馆|商厦|宿舍/;
const HUB =
  /驿站|菜鸟|丰巢|速递易|妈妈驿|兔喜|快递(?:柜|点|站|超市|中心|服务)|自提|自取|代收|代取|提货点|收发室|转运|集运|货代|海外仓|保税仓|(?:大学|学院|学校|中学)(?![东西南北中]?(?:路|街|大道))|校区/;
/** The last word that is surely a place. What follows it might be a person's name. */
const UP_TO_PLACE = /^.*(?:[路街道巷镇乡村区园苑城厦站]|广场|中心|公寓|大学|学院)/;

/** Only what all the candidates agree on is known. */
function commonRegion([first = NOWHERE, ...others]: Region[]): Region {
  const agreed = (level: keyof Region): string =>
    others.every((other) => other[level] === first[level]) ? first[level] : '';
  return { province: agreed('province'), city: agreed('city'), district: agreed('district') };
}

function namesOf({ province, city, district }: Region): string[] {
  return [province, city === province ? '' : city, district].filter(Boolean);
}

/** `text` is all that was written, and `address` is the same without its notes. */
export function inspectChinese(text: string, address: string): AddressInfo {
  const { regions, rest } = readRegion(removeSymbols(address));
  const names = namesOf(regions[0] ?? NOWHERE);
  // Forms put the region before text that already holds it, sometimes after a subdistrict.
  const door = readDoor(names.reduce((street, name) => street.replaceAll(name, ''), rest));
  const region = commonRegion(regions);
  const place = UP_TO_PLACE.exec(door.beforeNumber)?.[0] ?? '';
  const hidden = door.hasNumber || place !== door.beforeNumber ? '***' : '';

  return {
    key: names.length === 0 && door.key === '' ? null : `${names.join('')}|${door.key}`,
    ...region,
    mask: namesOf(region).join('') + place + hidden,
    hasDoor: door.hasNumber || BUILDING.test(door.key),
    // A note that asks for the parcel station does not make a private room a shared place.
    isHub:
      HUB.test(door.key) || (!door.isUpstairs && HUB.test(text.replace(/[勿不别拒禁].*/s, ''))),
  };
}
