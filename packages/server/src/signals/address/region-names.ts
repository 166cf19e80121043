import { once } from '../../lib/once';
import { readBundledPack } from '../../lib/data-pack';
import { simplify } from './simplify';

/** Official names. The levels below the region's own are empty. */
export interface Region {
  province: string;
  city: string;
  district: string;
}

export interface RegionName {
  region: Region;
  isOfficial: boolean;
}

/** The province, city and district, without the empty or repeated ones. */
export function namesOf({ province, city, district }: Region): string[] {
  return [province, city === province ? '' : city, district].filter(Boolean);
}

/** Districts that were merged away, and that people still write. */
const FORMER_DISTRICTS: Record<string, string> = {
  北京市: '崇文区 宣武区',
  天津市: '塘沽区 汉沽区 大港区',
  上海市: '闸北区 卢湾区 南汇区',
  南京市: '白下区 下关区',
  无锡市: '崇安区 南长区 北塘区',
  苏州市: '沧浪区 平江区 金阊区',
  常州市: '戚墅堰区',
  南通市: '港闸区',
  杭州市: '下城区 江干区',
  宁波市: '江东区',
  青岛市: '四方区',
  广州市: '萝岗区',
};

/**
 * Where cities share a district's name, a bare 朝阳区 most likely means the first of these.
 * Stored address keys depend on this order.
 */
const LARGEST_CITIES = (
  '北京市 上海市 深圳市 广州市 重庆市 天津市 杭州市 南京市 武汉市 西安市 济南市 沈阳市 ' +
  '石家庄市 兰州市'
).split(' ');

const PEOPLES =
  '土家|苗|侗|布依|藏|羌|彝|哈尼|壮|傣|白|景颇|傈僳|回|蒙古|朝鲜|黎|瑶|满|畲|仡佬|水|仫佬|毛南|各|拉祜|佤|纳西|独龙|怒|普米|土|撒拉|裕固|东乡|保安|布朗|哈萨克|柯尔克孜|维吾尔|塔吉克|锡伯';
const SUFFIX = new RegExp(
  `(?<=..)(?:(?:(?:${PEOPLES})族?){0,6}自治[区州县旗]|特别行政区|地区|新区|林区|[省市区县盟旗])$`,
);

/** `广西` for 广西壮族自治区. A name of two characters has no shorter form. */
export function shortNameOf(name: string): string {
  return name.startsWith('内蒙古') ? '内蒙古' : name.replace(SUFFIX, '');
}

function otherNamesOf(name: string, { city, district }: Region): string[] {
  const short = shortNameOf(name);
  if (short === name) return [];
  // Counties become cities and cities become districts, and the old suffix lives on.
  if (district !== '') return [short, `${short}区`, `${short}县`, `${short}市`];
  if (city !== '') return [short, `${short}市`, `${short}州`, `${short}地区`];
  return [short, `${short}省`, `${short}自治区`];
}

function rankOf({ region, isOfficial }: RegionName): number {
  const depth = Number(region.city !== '') + Number(region.district !== '');
  const size = LARGEST_CITIES.indexOf(region.city);
  return (isOfficial ? 0 : 1000) + depth * 100 + (size < 0 ? LARGEST_CITIES.length : size);
}

/** A row is a province, city and district. A fourth field lists a city's towns. */
const packRows = once(() => readBundledPack('regions').labels.map((label) => label.split('|')));

/** Each city's towns and subdistricts, without their suffixes, between spaces. */
export const townNames = once(() => {
  const names = new Map<string, string>();
  for (const [, city = '', , towns] of packRows()) {
    if (towns !== undefined) names.set(city, `${names.get(city) ?? ' '}${towns} `);
  }
  return names;
});

function loadRegions(): Region[] {
  const current = packRows()
    .filter((row) => row.length === 3)
    .map(([province = '', city = '', district = '']): Region => ({ province, city, district }));
  const former = current
    .filter(({ district }) => district === '')
    .flatMap((region) =>
      (FORMER_DISTRICTS[region.city]?.split(' ') ?? []).map((district) => ({
        ...region,
        district,
      })),
    );
  return [...current, ...former];
}

function buildIndex(): Map<string, RegionName[]> {
  const index = new Map<string, RegionName[]>();
  for (const region of loadRegions()) {
    const official = simplify(region.district || region.city || region.province);
    for (const name of new Set([official, ...otherNamesOf(official, region)])) {
      const meanings = index.get(name) ?? [];
      meanings.push({ region, isOfficial: name === official });
      index.set(name, meanings);
    }
  }
  for (const meanings of index.values()) meanings.sort((a, b) => rankOf(a) - rankOf(b));
  return index;
}

/** Every way of naming a region, with its possible meanings, the likeliest first. */
export const regionNames = once(buildIndex);

/** The length of the longest name that starts with each pair of characters. */
export const longestNames = once(() => {
  const lengths = new Map<string, number>();
  for (const name of regionNames().keys()) {
    const start = name.slice(0, 2);
    lengths.set(start, Math.max(name.length, lengths.get(start) ?? 0));
  }
  return lengths;
});
