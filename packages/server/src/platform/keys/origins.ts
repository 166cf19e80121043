import { z } from 'zod';

const WILDCARD = '://*.';

/** The origin of a page's address, however it was typed. `https://*.example.com` covers subdomains. */
function toOrigin(typed: string): string | null {
  const address = typed.trim();
  const hasWildcard = address.includes(WILDCARD);
  const plain = address.replace(WILDCARD, '://');
  if (!/^https?:\/\//i.test(plain) || plain.includes('*') || !URL.canParse(plain)) return null;
  const { origin } = new URL(plain);
  return hasWildcard ? origin.replace('://', WILDCARD) : origin;
}

export const originSchema = z
  .string()
  .max(300, 'must be at most 300 characters')
  .transform(toOrigin)
  .pipe(z.string('must be an origin such as https://www.example.com or https://*.example.com'));

/** Whether a request's `Origin` header is one of a site key's origins. */
export function allowsOrigin(origins: readonly string[], origin: string): boolean {
  return origins.some((allowed) => {
    const [scheme, parent] = allowed.split(WILDCARD);
    if (parent === undefined) return allowed === origin;
    return origin.startsWith(`${scheme}://`) && origin.endsWith(`.${parent}`);
  });
}
