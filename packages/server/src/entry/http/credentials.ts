import type { IncomingMessage } from 'node:http';
import type { Caller } from '../../platform/keys/caller';
import { MINUTE, SECOND } from '../../lib/clock';
import { RiskgateError } from '../../lib/errors';
import { safeEqual } from '../../lib/secrets';
import { signatureOf } from '../../lib/signature';
import { header, type HttpContext } from './endpoint';
import type { ApiRoute } from './route';

const TIMESTAMP_TOLERANCE = 5 * MINUTE;

/** From `X-Api-Key`, or from `Authorization`, bare or after `Bearer`. */
export function apiKeyOf(request: IncomingMessage): string | undefined {
  return (
    header(request, 'x-api-key') ?? header(request, 'authorization')?.replace(/^bearer(\s+|$)/i, '')
  );
}

/** For a route that needs a key and no signature. */
export async function admitByKey(
  { admission }: HttpContext,
  key: string | undefined,
  { scope, meter }: ApiRoute,
): Promise<Caller> {
  return admission.admit(await admission.authenticate(key), scope, meter);
}

export function checkTimestamp(timestamp: string | undefined, now: number): void {
  const isNumber = /^\d{1,12}(\.\d{1,9})?$/.test(timestamp ?? '');
  if (isNumber && Math.abs(Number(timestamp) * SECOND - now) <= TIMESTAMP_TOLERANCE) return;
  throw new RiskgateError(
    'stale_timestamp',
    "The timestamp must be Unix seconds, within 5 minutes of the server's clock",
  );
}

export function checkSignature(
  request: IncomingMessage,
  body: Buffer,
  secret: string,
  now: number,
): void {
  const [timestamp, signature] = [header(request, 'x-timestamp'), header(request, 'x-signature')];
  if (signature === undefined) throw new RiskgateError('bad_signature', 'X-Signature is missing');
  checkTimestamp(timestamp, now);
  const expected = signatureOf(secret, timestamp ?? '', body);
  if (!safeEqual(signature.toLowerCase(), expected)) {
    throw new RiskgateError(
      'bad_signature',
      'X-Signature is not the HMAC-SHA256 of the timestamp and the body',
    );
  }
}
