import type { PackContent } from '../../../packages/server/src/lib/data-pack';
import { packRanges, type Range } from '../../../packages/server/src/lib/range-table';
import { parseAsnRow, parseCountryRow } from '../../../packages/server/src/signals/ip/range-csv';
import { readPackageText } from './source-package';

function packCsv(name: string, parseRow: (line: string) => Range | null): PackContent {
  const ranges = ['ipv4', 'ipv6']
    .flatMap((version) =>
      readPackageText(`@ip-location-db/${name}`, `${name}-${version}.csv`).split('\n'),
    )
    .map(parseRow)
    .filter((range) => range !== null);
  return packRanges(ranges);
}

export function packAsns(): PackContent {
  return packCsv('asn', parseAsnRow);
}

export function packCountries(): PackContent {
  return packCsv('geo-whois-asn-country', parseCountryRow);
}
