import { longestNames, regionNames, type Region, type RegionName } from './region-names';

export interface RegionReading {
  /** The regions that the text could mean, the likeliest first. Empty if it names none. */
  regions: Region[];
  /** The text without them. */
  rest: string;
}

const FILLER = /^(?:中华人民共和国|中国(?:大陆)?|市辖区|其[他它]区|(?:省|自治区)直辖县级行政区划)/;
/** After a short name, these show that it is only part of another name: 南京东路, 西湖大道. */
export const NAMESAKE =
  /^(?:[东西南北中一二三]?(?:路|街|大道|大街)|[道巷镇乡村门场]|大[厦学]|银行|公园|花园|广场)/;
const FORMER_SUFFIX = /..[市县]$/;
const RECIPIENT = /^[^\d区县镇乡村路街园]{2,4}$/;

/** Three levels, written twice. Without a bound, a name repeated to the end costs quadratic time. */
const MAX_NAMES_AHEAD = 6;

function contains(outer: Region, inner: Region): boolean {
  return (
    outer.province === inner.province &&
    (outer.city === '' || outer.city === inner.city) &&
    (outer.district === '' || outer.district === inner.district)
  );
}

/** The regions that fit both what was read so far and one more name. */
function narrow(known: Region[], named: Region[]): Region[] {
  if (known.length === 0) return named;
  const fitting = known.flatMap((region) => {
    if (named.some((other) => contains(other, region))) return [region];
    return named.filter((other) => contains(region, other));
  });
  return [...new Set(fitting)];
}

/** The names that `text` starts with, longest first. */
export function* namesAtStart(text: string): Generator<[length: number, meanings: RegionName[]]> {
  const longest = Math.min(text.length, longestNames().get(text.slice(0, 2)) ?? 0);
  for (let length = longest; length >= 2; length -= 1) {
    const meanings = regionNames().get(text.slice(0, length));
    if (meanings) yield [length, meanings];
  }
}

function regionsOf(meanings: RegionName[], isOfficial: boolean): Region[] {
  return meanings.filter((name) => name.isOfficial === isOfficial).map((name) => name.region);
}

function readName(
  { regions: known, rest: text }: RegionReading,
  ahead = 0,
): RegionReading | undefined {
  if (ahead > MAX_NAMES_AHEAD) return undefined;
  for (const [length, meanings] of namesAtStart(text)) {
    const rest = text.slice(length);
    const official = narrow(known, regionsOf(meanings, true));
    if (official.length > 0) return { regions: official, rest };

    // Many districts have everyday words for short names, so these need their city or a suffix.
    const mayBeDistrict = known.length > 0 || FORMER_SUFFIX.test(text.slice(0, length));
    const named = regionsOf(meanings, false).filter((one) => mayBeDistrict || one.district === '');
    const regions = narrow(known, named);
    if (regions.length === 0) continue;
    const standsAlone = regions[0] !== known[0] && !NAMESAKE.test(rest);
    if (standsAlone || readName({ regions, rest }, ahead + 1)) return { regions, rest };
  }
  return undefined;
}

function readFromStart(text: string): RegionReading {
  let reading: RegionReading = { regions: [], rest: text };
  for (;;) {
    const rest = reading.rest.replace(FILLER, '');
    const next = readName({ regions: reading.regions, rest });
    if (!next) return reading;
    reading = next;
  }
}

function startsWithCityOrProvince(text: string): boolean {
  for (const [, [meaning]] of namesAtStart(text)) {
    if (meaning?.isOfficial && meaning.region.district === '') return true;
  }
  return false;
}

/** Finds the province, city and district, however many of them are omitted or repeated. */
export function readRegion(text: string): RegionReading {
  const reading = readFromStart(text);
  if (reading.regions.length > 0) return reading;

  for (let at = 1; at < text.length; at += 1) {
    if (!startsWithCityOrProvince(text.slice(at))) continue;
    const { regions, rest } = readFromStart(text.slice(at));
    return { regions, rest: text.slice(0, at).replace(RECIPIENT, '') + rest };
  }
  return reading;
}
