import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The bundles sit in dist/ itself. Code run from source finds it in the workspace root. */
function findDist(): string {
  const here = dirname(fileURLToPath(import.meta.url));
  const runsFromSource = import.meta.url.endsWith('.ts');
  return runsFromSource ? join(here, '../../../../dist') : here;
}

const DIST = findDist();

/** The path of a built file, such as `rg.js` or `data/asn.bin`. */
export function assetPath(name: string): string {
  return join(DIST, name);
}
