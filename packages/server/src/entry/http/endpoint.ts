import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Services } from '../services/services';
import type { WireError } from '../../lib/error-codes';
import { RiskgateError, type FailureKind } from '../../lib/errors';
import { newId } from '../../lib/ids';
import type { ClientIps } from './client-ip';

/** What routes are built from. */
export interface HttpContext extends Services {
  clientIps: ClientIps;
}

/** One API's envelope and error codes. */
export interface WireFormat {
  errors: Record<FailureKind, WireError>;
  success(data: unknown, requestId: string): object;
  failure(error: RiskgateError, requestId: string): { status: number; body: object };
}

export interface Call {
  request: IncomingMessage;
  response: ServerResponse;
  /** Generated. A handler replaces it with the caller's own, where its API takes one. */
  requestId: string;
}

export interface Endpoint {
  methods: ('get' | 'post')[];
  path: string;
  dialect: WireFormat;
  /** Gives the data for the envelope, or throws a `RiskgateError`. */
  handle(call: Call): Promise<unknown>;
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

/** Logs what is our fault, and keeps its particulars from the caller. */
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
  dialect: WireFormat,
  error: RiskgateError,
): void {
  const { status, body } = dialect.failure(error, requestId);
  if (error.retryAfterSeconds !== undefined) {
    response.setHeader('Retry-After', error.retryAfterSeconds);
  }
  sendJson(response, status, body);
}

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export function handlerOf(context: HttpContext, { path, dialect, handle }: Endpoint): Handler {
  const { clock, logger } = context;
  return async (request, response) => {
    const startedAt = performance.now();
    const call: Call = { request, response, requestId: newId(clock()) };
    try {
      const data = await handle(call);
      sendJson(response, 200, dialect.success(data, call.requestId));
    } catch (thrown) {
      sendFailure(call, dialect, toFailure(context, thrown, path));
    }
    // The route's pattern and never the URL, whose query may hold a phone number or a key.
    context.metrics.answered(path, response.statusCode, startedAt);
    logger.debug({ route: path, status: response.statusCode }, 'answered');
  };
}
