import { readFileSync } from 'node:fs';
import type { PackContent } from '../../../packages/server/src/lib/data-pack';
import { packRanges, type Range } from '../../../packages/server/src/lib/range-table';
import { createProvinceFinder } from './regions';
import { packagePath } from './source-package';

/** An index row is the first address, the last, and the record's offset (3 bytes) and length. */
const ROW_BYTES = 12;
const CITY_ID_BYTES = 4;
const UNKNOWN = '0';
const FULL_NAMES: Record<string, string> = {
  电信: '中国电信',
  联通: '中国联通',
  移动: '中国移动',
  铁通: '中国铁通',
};

/**
 * Labels Chinese IPv4 space `province|ISP`. The package's IPv6 file comes from another source,
 * under other terms, and misplaces many networks, so it is left out.
 */
export function packChinaIp(): PackContent {
  const file = readFileSync(packagePath('ip2region', 'data/ip2region.db'));
  const findProvince = createProvinceFinder();
  const ranges: Range[] = [];

  for (let row = file.readUInt32LE(0); row <= file.readUInt32LE(4); row += ROW_BYTES) {
    const offset = file.readUIntLE(row + 8, 3);
    const record = file.toString('utf8', offset + CITY_ID_BYTES, offset + file.readUInt8(row + 11));
    const [country, , province = '', , isp = UNKNOWN] = record.split('|');
    if (country !== '中国') continue;
    ranges.push({
      first: BigInt(file.readUInt32LE(row)),
      last: BigInt(file.readUInt32LE(row + 4)),
      label: `${findProvince(province) ?? ''}|${isp === UNKNOWN ? '' : (FULL_NAMES[isp] ?? isp)}`,
    });
  }
  return packRanges(ranges);
}
