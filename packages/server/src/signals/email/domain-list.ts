import { getDomain } from 'tldts';
import { parseDomain } from './parse';

/**
 * An entry of an imported list of disposable domains, or null if it cannot be one. A public suffix
 * such as `edu.cn` or `eu.org` would condemn everybody under it.
 */
export function parseListedDomain(entry: string): string | null {
  const domain = parseDomain(
    entry
      .trim()
      .toLowerCase()
      .replace(/^(?:\*\.|@)/, ''),
  );
  const isRegistrable =
    domain !== null && getDomain(domain, { allowPrivateDomains: true }) !== null;
  return isRegistrable ? domain : null;
}
