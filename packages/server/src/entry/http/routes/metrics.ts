import type { Request, RequestHandler } from 'express';
import type { Services } from '../../services/services';
import { METRICS_CONTENT_TYPE } from '../../../admin/metrics/metrics';
import { RiskgateError } from '../../../lib/errors';
import { safeEqual } from '../../../lib/secrets';
import { apiKeyOf } from '../credentials';
import type { HttpContext } from '../endpoint';
import type { ExpressRoute } from '../route';

const LOOPBACK_PEER = /^(::1$|(::ffff:)?127\.)/;
const LOOPBACK_HOST = /^(localhost|\[::1\]|127(\.\d{1,3}){3})(:\d+)?$/;
const PROXY_HEADER = /^(forwarded|via|x-forwarded-.*|x-real-ip)$/;

/** A proxy on this machine also connects from loopback, so refuse any request that shows one. */
function isFromThisMachine(request: Request, { clientIps }: HttpContext): boolean {
  const peer = request.socket.remoteAddress ?? '';
  return (
    LOOPBACK_PEER.test(peer) &&
    !clientIps.isProxy(peer) &&
    LOOPBACK_HOST.test(request.headers.host ?? '') &&
    // A bare proxy_pass in nginx adds no header, but speaks HTTP/1.0.
    request.httpVersion !== '1.0' &&
    !Object.keys(request.headers).some((name) => PROXY_HEADER.test(name))
  );
}

function checkAccess(request: Request, context: HttpContext): void {
  const { metricsToken } = context.settings;
  if (metricsToken === undefined) {
    if (isFromThisMachine(request, context)) return;
    throw new RiskgateError(
      'forbidden',
      'To read metrics from elsewhere, set RISKGATE_METRICS_TOKEN',
    );
  }
  if (!safeEqual(apiKeyOf(request) ?? '', metricsToken)) {
    throw new RiskgateError('invalid_key', 'Send RISKGATE_METRICS_TOKEN as a bearer token');
  }
}

/** Times the routes after it. API routes time themselves, which is cheaper. */
export function timeRequests({ metrics }: Services): RequestHandler {
  return (request, response, next) => {
    const startedAt = performance.now();
    response.on('finish', () => {
      const route = request.route as { path: unknown } | undefined;
      metrics.answered(String(route?.path ?? 'other'), response.statusCode, startedAt);
    });
    next();
  };
}

export const metricsRoute: ExpressRoute = {
  id: 'metrics',
  path: '/metrics',
  methods: ['get'],
  summary: 'Metrics for Prometheus',
  description: 'Only for this machine, or with `RISKGATE_METRICS_TOKEN` as a bearer token.',
  access: 'open',
  answer: 'text/plain',
  serve: (context) => async (request, response) => {
    checkAccess(request, context);
    const text = await context.metrics.render();
    response.writeHead(200, { 'Content-Type': METRICS_CONTENT_TYPE, 'Cache-Control': 'no-store' });
    response.end(text);
  },
};
