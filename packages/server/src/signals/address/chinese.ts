import { isDistinctive } from './common-names';
import { BUILDING_NAME, readPremises } from './premises';
import { readRegion } from './region';
import { namesOf, type Region } from './region-names';
import { removeSymbols } from './symbols';
import { readTown, type Town } from './town';
import type { AddressReading } from './types';

const NOWHERE: Region = { province: '', city: '', district: '' };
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

/**
 * People leave out the district and the town, so the key does too, unless the rest could be in
 * any of them: most towns have a 人民路1号.
 */
function keyOf(region: Region, town: Town | undefined, premises: string): string {
  if (isDistinctive(premises)) {
    return `${namesOf({ ...region, district: '' }).join('')}|${premises}`;
  }
  // A district's subdistricts share one set of road names. Its towns each have their own.
  const isRedundant =
    town?.isUrban && region.district !== '' && /^.{1,10}[路街道巷]/.test(premises);
  return `${namesOf(region).join('')}${isRedundant ? '' : (town?.name ?? '')}|${premises}`;
}

/** `text` is all that was written, and `address` is the same without its notes. */
export function inspectChinese(text: string, address: string): AddressReading {
  const { regions, rest } = readRegion(removeSymbols(address));
  const likeliest = regions[0] ?? NOWHERE;
  const { town, street } = readTown(rest, likeliest);
  const premises = readPremises(street);
  const region = commonRegion(regions);
  const place = UP_TO_PLACE.exec(premises.beforeNumber)?.[0] ?? '';
  const hidden = premises.hasNumber || place !== premises.beforeNumber ? '***' : '';
  const isEmpty = regions.length === 0 && !town && premises.key === '';

  return {
    key: isEmpty ? null : keyOf(likeliest, town, premises.key),
    buildingKey: premises.building && keyOf(likeliest, town, premises.building),
    ...region,
    mask: namesOf(region).join('') + (town?.written ?? '') + place + hidden,
    hasPremises: premises.hasNumber || BUILDING_NAME.test(premises.key),
    // A note that asks for the parcel station does not make a private room a shared place.
    isHub:
      HUB.test(premises.key) ||
      (!premises.isUpstairs && HUB.test(text.replace(/[勿不别拒禁].*/s, ''))),
  };
}
