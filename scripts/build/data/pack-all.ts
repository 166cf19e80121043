import { renameSync, writeFileSync } from 'node:fs';
import type { BundledSetName } from '../../../packages/server/src/lib/bundled-data';
import {
  bundledPackPath,
  encodePack,
  type PackContent,
} from '../../../packages/server/src/lib/data-pack';
import { assetPath } from '../../../packages/server/src/lib/assets';
import { packChinaIp } from './china-ip';
import { writeUpCredits } from './credits';
import { packDisposableDomains } from './disposable-email';
import { packAsns, packCountries } from './ip-ranges';
import { packPhoneAreas } from './phone-area';
import { publishedAt } from './published-at';
import { packRegions } from './regions';
import { packSimplifiedChinese } from './simplified-chinese';

const PACKERS: Record<BundledSetName, () => PackContent> = {
  asn: packAsns,
  country: packCountries,
  'china-ip': packChinaIp,
  'disposable-email': packDisposableDomains,
  'phone-area': packPhoneAreas,
  regions: packRegions,
  'simplified-chinese': packSimplifiedChinese,
};

export function packAll(): void {
  for (const name of Object.keys(PACKERS) as BundledSetName[]) {
    const path = bundledPackPath(name);
    // A server may be starting from this folder, and must never see half a file.
    const draft = `${path}.${process.pid}.tmp`;
    writeFileSync(draft, encodePack({ ...PACKERS[name](), updatedAt: publishedAt(name) }));
    renameSync(draft, path);
  }
  writeFileSync(assetPath('data/LICENSES.txt'), writeUpCredits());
}
