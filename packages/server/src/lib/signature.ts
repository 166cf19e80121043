import { createHmac } from 'node:crypto';

/** The `X-Signature` of an API call or a webhook: an HMAC of the timestamp and the exact body. */
export function signatureOf(secret: string, timestamp: string, body: string | Uint8Array): string {
  return createHmac('sha256', secret).update(timestamp).update(body).digest('hex');
}
