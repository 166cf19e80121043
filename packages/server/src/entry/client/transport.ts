import { setTimeout as sleep } from 'node:timers/promises';
import { V1_ERRORS } from '../../lib/error-codes';
import { SECOND } from '../../lib/clock';
import { RiskgateError, type FailureKind } from '../../lib/errors';
import { signatureOf } from '../../lib/signature';

export interface ClientOptions {
  /** Where riskgate is served, such as `https://risk.example.com`. */
  url: string;
  key: string;
  /** Signs order, list and model calls. Verdicts need none. */
  secret?: string;
  /** The longest that a call may take, retries included. Default 10000. */
  timeoutMs?: number;
  /** How often to try again after a rate limit or a 503. Default 3. */
  retries?: number;
}

interface Envelope {
  code: number;
  message: string;
  data?: unknown;
}

/** Sends a POST, or a GET if there is no body, and gives the answer's `data`. */
export type Send = <Data>(path: string, body?: object) => Promise<Data>;

const DEFAULT_TIMEOUT_MS = 10 * SECOND;
const DEFAULT_RETRIES = 3;
const FIRST_BACKOFF_MS = 100;

export function errorOf({ code, message }: Envelope, retryAfterSeconds?: number): RiskgateError {
  const [kind = 'internal'] =
    Object.entries(V1_ERRORS).find(([, error]) => error.code === code) ?? [];
  return new RiskgateError(kind as FailureKind, message, { retryAfterSeconds });
}

function headersFor({ key, secret }: ClientOptions, body = ''): Record<string, string> {
  const headers = { 'Content-Type': 'application/json', 'X-Api-Key': key };
  if (secret === undefined) return headers;
  const timestamp = String(Math.floor(Date.now() / SECOND));
  const signature = signatureOf(secret, timestamp, body);
  return { ...headers, 'X-Timestamp': timestamp, 'X-Signature': signature };
}

async function exchange(url: string, init: RequestInit): Promise<[Envelope, Headers]> {
  try {
    // A redirect would carry the key to another address.
    const response = await fetch(url, { ...init, redirect: 'error' });
    const envelope = (await response.json().catch(() => null)) as Envelope | null;
    if (typeof envelope?.code === 'number') return [envelope, response.headers];
    throw new Error(`HTTP ${response.status} with a body that is not riskgate's`);
  } catch (cause) {
    const reason = init.signal?.aborted ? 'in time' : `at ${new URL(url).origin}`;
    throw new RiskgateError('unavailable', `riskgate did not answer ${reason}`, { cause });
  }
}

/** Exponential, on top of Retry-After, and jittered so that callers do not return together. */
function backoffMs({ retryAfterSeconds = 0 }: RiskgateError, attempt: number): number {
  return retryAfterSeconds * SECOND + FIRST_BACKOFF_MS * 2 ** attempt * (0.5 + Math.random());
}

export function createTransport(options: ClientOptions): Send {
  const { url, key, timeoutMs = DEFAULT_TIMEOUT_MS, retries = DEFAULT_RETRIES } = options;
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new TypeError('url must be an address such as https://risk.example.com');
  }
  if (!key) throw new TypeError('key is required: make one with "riskgate keys create"');
  const base = url.replace(/\/$/, '');

  return async <Data>(path: string, content?: object): Promise<Data> => {
    const body = content && JSON.stringify(content);
    const deadline = Date.now() + timeoutMs;
    const init = { method: body ? 'POST' : 'GET', body, signal: AbortSignal.timeout(timeoutMs) };

    for (let attempt = 0; ; attempt += 1) {
      const [envelope, headers] = await exchange(base + path, {
        ...init,
        headers: headersFor(options, body),
      });
      if (envelope.code === 0) return envelope.data as Data;

      const error = errorOf(envelope, Number(headers.get('Retry-After')) || undefined);
      const wait = backoffMs(error, attempt);
      const isPassing = error.kind === 'rate_limited' || error.kind === 'unavailable';
      if (!isPassing || attempt >= retries || Date.now() + wait >= deadline) throw error;
      await sleep(wait);
    }
  };
}
