/** Requests to other servers, through the proxy that HTTPS_PROXY, HTTP_PROXY and NO_PROXY name. */
import type { Dispatcher } from 'undici';

const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;
const PROXY_SCHEMES = /^(?:https?|socks5?):$/;
const dispatchers = new Map<string, Dispatcher>();

/** Shaped like a failure of `fetch`, which keeps the reason and its code in `cause`. */
function proxyFailure(message: string): Error {
  return new TypeError(message, { cause: Object.assign(new Error(message), { code: 'EPROXY' }) });
}

function rootCause(error: Error): Error {
  return error.cause instanceof Error ? rootCause(error.cause) : error;
}

/** The proxy for a URL, before NO_PROXY is applied. As in curl, the lower-case variable wins. */
export function proxyFor(url: string, env: NodeJS.ProcessEnv = process.env): string | undefined {
  const target = new URL(url);
  const names = ['http_proxy', 'HTTP_PROXY'];
  if (target.protocol === 'https:') names.unshift('https_proxy', 'HTTPS_PROXY');
  const name = names.find((candidate) => env[candidate]?.trim());
  if (name === undefined) return undefined;

  const value = env[name]?.trim() ?? '';
  const proxy = value.includes('://') ? value : `http://${value}`;
  if (!URL.canParse(proxy) || !PROXY_SCHEMES.test(new URL(proxy).protocol)) {
    // The value may hold a password, so it is not repeated.
    throw proxyFailure(`${name} is not valid: use an address such as http://proxy.internal:3128`);
  }
  // A proxy on another machine would reach its own loopback, not ours.
  const isOutOfReach = LOOPBACK.test(target.hostname) && !LOOPBACK.test(new URL(proxy).hostname);
  return isOutOfReach ? undefined : proxy;
}

/** As `fetch`, which in Node 20 ignores these variables. */
export async function fetchOutbound(url: string, init: RequestInit): Promise<Response> {
  const proxy = proxyFor(url);
  if (proxy === undefined) return fetch(url, init);

  const undici = await import('undici');
  // Plain HTTP is not tunnelled, because proxies often allow CONNECT to port 443 alone.
  const dispatcher =
    dispatchers.get(proxy) ??
    new undici.EnvHttpProxyAgent({ httpProxy: proxy, httpsProxy: proxy, proxyTunnel: false });
  dispatchers.set(proxy, dispatcher);
  // Its own fetch, since the one in Node may belong to another version of undici.
  const response = await undici
    .fetch(url, { ...(init as object), dispatcher })
    .catch((error: Error) => {
      // A refusal by the proxy is buried under "Request was cancelled".
      const { message } = rootCause(error);
      throw /^Proxy /.test(message) ? proxyFailure(message) : error;
    });
  return response as unknown as Response;
}
