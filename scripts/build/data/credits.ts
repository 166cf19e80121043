import { readdirSync, readFileSync } from 'node:fs';
import { BUNDLED_SETS } from '../../../packages/server/src/lib/bundled-data';
import { manifestOf, packagePath, readPackageText } from './source-package';

const LICENCE_FILE = /licen[sc]e|^modifications$/i;
const INTRODUCTION = `The packs in this folder are derived from the packages below. Their data was filtered and
repacked; it is otherwise unchanged.

IP to ASN data: RouteViews (https://www.routeviews.org), the NRO (https://www.nro.net) and
IP Geolocation by DB-IP (https://db-ip.com), under CC BY 4.0
(https://creativecommons.org/licenses/by/4.0/).
Chinese IP locations: the ip2region project (https://github.com/lionsoul2014/ip2region), Apache-2.0.
Phone home areas: The Libphonenumber Authors (https://github.com/google/libphonenumber), Apache-2.0.
Character forms: OpenCC (https://github.com/BYVoid/OpenCC), Apache-2.0.`;

function section(title: string, text: string): string {
  return `${'='.repeat(80)}\n${title}\n\n${text.trim()}`;
}

/** For a package that declares the MIT licence and ships no copy: its terms are the same as ours. */
function declaredLicence(name: string): string {
  const { license, author } = manifestOf(name);
  if (license !== 'MIT') throw new Error(`${name} has no licence text to ship with its data.`);
  const holder = (typeof author === 'string' ? author : author?.name) ?? `the authors of ${name}`;
  const terms = readFileSync('LICENSE', 'utf8').replace(
    /^Copyright .*$/m,
    `Copyright (c) ${holder}`,
  );
  return `The package declares this licence in its package.json, and has no licence file.\n\n${terms}`;
}

function creditPackage(name: string): string {
  const { version, license } = manifestOf(name);
  const texts = readdirSync(packagePath(name), { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readPackageText(name, entry.name));
  return section(
    `${name} ${version} (${license})`,
    texts.join('\n\n').trim() || declaredLicence(name),
  );
}

export function sourcePackages(): string[] {
  return [...new Set(Object.values(BUNDLED_SETS).flatMap(({ packages }) => packages))];
}

export function writeUpCredits(): string {
  const apache = section('Apache-2.0', readPackageText('opencc-js', 'LICENSES/Apache-2.0.txt'));
  return `${[INTRODUCTION, ...sourcePackages().map(creditPackage), apache].join('\n\n')}\n`;
}
