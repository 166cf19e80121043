import type { BundledSetName } from '../../../packages/server/src/lib/bundled-data';
import { SECOND } from '../../../packages/server/src/lib/clock';
import { manifestOf, readPackageJson } from './source-package';

/** These packages end their version in the date: `2.3.2026061719`. */
function dateInVersion(name: string): number {
  const [, year, month, day] = /\.(\d{4})(\d\d)(\d\d)\d*$/.exec(manifestOf(name).version) ?? [];
  return Date.parse(`${year}-${month}-${day}`);
}

/** Null where the source carries no date. The day of the build would make old data look fresh. */
export function publishedAt(name: BundledSetName): number | null {
  if (name === 'asn') return dateInVersion('@ip-location-db/asn');
  if (name === 'country') return dateInVersion('@ip-location-db/geo-whois-asn-country');
  if (name !== 'disposable-email') return null;
  return readPackageJson<{ t: number }>('fakefilter', 'json/data.json').t * SECOND;
}
