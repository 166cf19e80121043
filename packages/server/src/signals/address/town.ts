import { isDistinctive } from './common-names';
import { readPremises } from './premises';
import { NAMESAKE, namesAtStart } from './region';
import { namesOf, shortNameOf, townNames, type Region } from './region-names';

export interface Town {
  /** Without its suffix, which changes when a town becomes a subdistrict. */
  name: string;
  written: string;
  /** A subdistrict (街道), as opposed to a town or township. */
  isUrban: boolean;
}

/** The look-arounds spare 梦想小镇, 解放路镇海大厦 and 三墩镇北路. */
const TOWN =
  /^(\p{Script=Han}村|(?:(?![区村号])\p{Script=Han}){2,6}?)(?:(街道(?:办事处|办)?|办事处)|(?<![小路道])[镇乡](?![东西南北中前]?[路街]|村))/u;
/** Development zones are written in place of a district, though they lie within one. */
const ZONE =
  /^(?:高新(?:技术)?(?:产业)?(?:开发|园)?|经济(?:技术)?开发|经开|开发|市辖?|城|新|其[他它])区/;
/** A name of its own, which is more than the rest of 西溪花园 or 西溪北苑. */
const OWN_NAME = /^(?:\p{Script=Han}|\d(?=\p{Script=Han})){3}/u;

/** Returns the length of a name of the city or any of its districts at the start of `text`, or 0. */
function regionAtStart(text: string, { province, city }: Region): number {
  if (city !== '' && text.startsWith(`${shortNameOf(city)}县`)) return shortNameOf(city).length + 1;
  for (const [length, meanings] of namesAtStart(text)) {
    const isLocal = meanings.some(
      ({ region }) => region.province === province && (region.city === city || region.city === ''),
    );
    if (isLocal && !NAMESAKE.test(text.slice(length))) return length;
  }
  return 0;
}

/** Returns the length of a town written without its suffix, as in 下沙伊萨卡, or 0. */
function bareTownAtStart(text: string, { city }: Region): number {
  const names = townNames().get(city) ?? '';
  const length = [4, 3, 2].find((size) => names.includes(` ${text.slice(0, size)} `)) ?? 0;
  const rest = text.slice(length);
  if (length === 0 || NAMESAKE.test(rest)) return 0;
  const { key } = readPremises(rest);
  return OWN_NAME.test(key) && isDistinctive(key) ? length : 0;
}

/** Splits the town from what follows the region. Forms repeat both, in any order. */
export function readTown(rest: string, region: Region): { town?: Town; street: string } {
  let street = namesOf(region).reduce((text, name) => text.replaceAll(name, ''), rest);
  let town: Town | undefined;
  for (;;) {
    const [written, name = '', urban] = TOWN.exec(street) ?? [];
    const regionLength = regionAtStart(street, region);
    if (written !== undefined && (regionLength === 0 || name.length < regionLength + 2)) {
      town ??= { name, written, isUrban: urban !== undefined };
      street = street.slice(written.length);
      continue;
    }
    const skipped =
      regionLength || ZONE.exec(street)?.[0].length || bareTownAtStart(street, region);
    if (skipped === 0 || skipped === street.length) return { town, street };
    street = street.slice(skipped);
  }
}
