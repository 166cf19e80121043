/**
 * Makes `sslmode` mean what it means to psql, so that an address from a cloud's console works as it
 * is. Left to itself, the driver takes every
 * mode for `verify-full`, and so refuses a private CA.
 */
export function withLibpqSslMode(url: string, env: NodeJS.ProcessEnv = process.env): string {
  // Not `new URL`, which refuses some addresses that the driver takes, such as a socket's.
  const [address, query] = url.split(/\?(.*)/s);
  const parameters = new URLSearchParams(query);
  const mode = parameters.get('sslmode') ?? (parameters.has('ssl') ? undefined : env.PGSSLMODE);

  if (parameters.get('sslrootcert') === 'system') {
    parameters.delete('sslrootcert');
    parameters.set('sslmode', 'verify-full');
    return `${address}?${parameters}`;
  }
  // Without a CA of its own, `verify-ca` would accept any certificate that a public CA has signed.
  const skipsHostCheck =
    mode === 'prefer' ||
    mode === 'require' ||
    (mode === 'verify-ca' && parameters.has('sslrootcert'));
  if (!skipsHostCheck || parameters.has('uselibpqcompat')) return url;
  parameters.set('sslmode', mode);
  parameters.set('uselibpqcompat', 'true');
  return `${address}?${parameters}`;
}
