import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { SECOND } from '../../../lib/clock';
import { messageOf } from '../../../lib/errors';
import { fetchOutbound } from '../../../lib/outbound';

/** `total` is unknown when the server compresses the file or does not announce its size. */
export type OnBytes = (received: number, total: number | undefined) => void;

const MAX_BYTES = 200 * 1024 * 1024;
const SILENCE_MS = 30 * SECOND;

/** Without credentials or a query, which may hold a mirror's token. */
export function describeUrl(url: string): string {
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname}`;
}

async function readBody(response: Response, onBytes: OnBytes): Promise<string> {
  const { headers } = response;
  const length = headers.has('content-encoding') ? 0 : Number(headers.get('content-length'));
  const chunks: Uint8Array[] = [];
  let received = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    received += chunk.length;
    if (received > MAX_BYTES) throw new Error('it is larger than 200 MB');
    chunks.push(chunk);
    onBytes(received, length || undefined);
  }
  const text = Buffer.concat(chunks).toString();
  // With neither header, a dropped connection looks like the end of the file.
  const isEndMarked = headers.has('content-length') || headers.has('transfer-encoding');
  if (!isEndMarked && text !== '' && !text.endsWith('\n')) throw new Error('it was cut short');
  return text;
}

/** `fetch` refuses an address with credentials, and repeats them in its error. */
function get(url: string, signal: AbortSignal): Promise<Response> {
  const address = new URL(url);
  const credentials = decodeURIComponent(`${address.username}:${address.password}`);
  address.username = address.password = '';
  const authorization = `Basic ${Buffer.from(credentials).toString('base64')}`;
  return fetchOutbound(address.href, {
    signal,
    headers: credentials === ':' ? {} : { authorization },
  });
}

/** Reads an `http:`, `https:` or `file:` address whole, or throws the reason why it could not. */
export async function download(url: string, onBytes: OnBytes): Promise<string> {
  if (url.startsWith('file:')) return readFile(fileURLToPath(url), 'utf8');

  const abort = new AbortController();
  const silence = setTimeout(() => abort.abort(new Error('the server went silent')), SILENCE_MS);
  try {
    const response = await get(url, abort.signal);
    if (response.status !== 200) throw new Error(`the server answered HTTP ${response.status}`);
    return await readBody(response, (received, total) => {
      silence.refresh();
      onBytes(received, total);
    });
  } catch (error) {
    // fetch says only "fetch failed" or "terminated", and keeps the reason in `cause`.
    const { cause } = error as Error;
    if (cause === undefined) throw error;
    throw new Error(`the download failed (${messageOf(cause)})`, { cause: error });
  } finally {
    clearTimeout(silence);
    abort.abort();
  }
}
