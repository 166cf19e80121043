import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Services } from '../services/services';
import { RiskgateError, type FailureKind } from '../../lib/errors';
import type { ClientIps } from './client-ip';

/** The services that a route can use. */
export interface HttpContext extends Services {
  clientIps: ClientIps;
}

/** One API's envelope and error codes. */
export interface WireFormat<Code = number> {
  errors: Record<FailureKind, { status: number; code: Code }>;
  /** Codes for a wrong value in one field. They come with HTTP 200. */
  fieldCodes?: Map<string, number>;
  success(data: unknown, requestId: string): object;
  failure(error: RiskgateError, requestId: string): { status: number; body: object };
}

export interface Call {
  request: IncomingMessage;
  response: ServerResponse;
  /** Generated, unless the API takes a `request_id` from the caller. */
  requestId: string;
}

export function header(request: IncomingMessage, name: string): string | undefined {
  const value = request.headers[name];
  return typeof value === 'string' && value !== '' ? value : undefined;
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  const json = JSON.stringify(body);
  response.writeHead(status, {
    'Content-Type': 'application/json; charset=utf-8',
    'Content-Length': Buffer.byteLength(json),
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(json);
}

const OUTAGE_LOG_INTERVAL_MS = 1000;
let outageLoggedAt = -Infinity;

/** Logs internal errors, and hides their details from the caller. */
export function toFailure(context: HttpContext, thrown: unknown, route: string): RiskgateError {
  const { logger } = context;
  context.metrics.failed(thrown instanceof RiskgateError ? thrown.kind : 'internal');
  if (!(thrown instanceof RiskgateError)) {
    logger.error({ err: thrown, route }, 'request failed');
    return new RiskgateError('internal', 'Internal error');
  }
  // An outage fails every request, and a line for each would bury the cause.
  if (
    thrown.kind === 'unavailable' &&
    performance.now() - outageLoggedAt > OUTAGE_LOG_INTERVAL_MS
  ) {
    outageLoggedAt = performance.now();
    logger.error({ err: thrown, route }, 'cannot serve requests');
  }
  return thrown;
}

export function sendFailure(
  { response, requestId }: Omit<Call, 'request'>,
  format: WireFormat<unknown>,
  error: RiskgateError,
): void {
  const { status, body } = format.failure(error, requestId);
  if (error.retryAfterSeconds !== undefined) {
    response.setHeader('Retry-After', error.retryAfterSeconds);
  }
  sendJson(response, status, body);
}
