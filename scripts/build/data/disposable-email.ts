import mailchecker from 'mailchecker';
import { packOfLabels, type PackContent } from '../../../packages/server/src/lib/data-pack';
import { parseListedDomain } from '../../../packages/server/src/signals/email/domain-list';
import { readPackageJson } from './source-package';

/** Two curated lists are taken whole. Two noisy ones count only where they agree. */
export function packDisposableDomains(): PackContent {
  const curated = readPackageJson<string[]>(
    'disposable-email-domains-js',
    'dist/dict/disposable_email_blocklist.json',
  );
  const monitored = readPackageJson<{ domains: object }>('fakefilter', 'json/data.json').domains;
  const noisy = mailchecker.blacklist();
  const agreed = ['index.json', 'wildcard.json']
    .flatMap((file) => readPackageJson<string[]>('disposable-email-domains', file))
    .filter((domain) => noisy.has(domain));

  const domains = [...curated, ...Object.keys(monitored), ...agreed]
    .map(parseListedDomain)
    .filter((domain) => domain !== null);
  return packOfLabels([...new Set(domains)].sort());
}
