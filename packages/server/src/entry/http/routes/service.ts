import { z } from 'zod';
import { readinessOf } from '../../../platform/store/readiness';
import { storeUnavailable } from '../../../platform/store/unavailable';
import { named } from '../../../lib/answer-schema';
import { once } from '../../../lib/once';
import { sendJson } from '../endpoint';
import { openApiDocument } from '../openapi/document';
import type { ExpressRoute, RouteGroup } from '../route';
import { metricsRoute } from './metrics';

const open = { methods: ['get'], access: 'open' } satisfies Partial<ExpressRoute>;

const health: ExpressRoute = {
  ...open,
  id: 'health',
  path: '/healthz',
  summary: 'Whether the server is running',
  description: 'It does not ask the store: restarting the server would not bring a database back.',
  answer: named('Health', z.object({ status: z.literal('ok') })),
  serve: () => (_, response) => sendJson(response, 200, { status: 'ok' }),
};

const readiness: ExpressRoute = {
  ...open,
  id: 'readiness',
  path: '/readyz',
  summary: 'Whether the server can record a decision',
  description: 'The status is `degraded` while Redis is down.',
  answer: named('Readiness', z.object({ status: z.enum(['ok', 'degraded']) })),
  failures: [],
  serve({ store, limiter }) {
    const isReady = readinessOf(store);
    return async (_, response) => {
      if (!(await isReady())) throw storeUnavailable('the store takes no writes');
      sendJson(response, 200, { status: limiter.degraded ? 'degraded' : 'ok' });
    };
  },
};

const ping: ExpressRoute = {
  ...open,
  id: 'ping',
  path: '/ping',
  summary: 'Answers pong',
  answer: 'text/plain',
  serve: () => (_, response) => void response.type('text').send('pong'),
};

/** `allGroups` is a function because the OpenAPI document describes this group too. */
export function serviceRoutes(allGroups: () => RouteGroup[]): RouteGroup {
  const document = once(() => Buffer.from(JSON.stringify(openApiDocument(allGroups()))));
  const openApi: ExpressRoute = {
    ...open,
    id: 'openApi',
    path: '/openapi.json',
    summary: 'This document',
    answer: named('OpenApi', z.record(z.string(), z.unknown())),
    serve: () => (_, response) => {
      response.set('Access-Control-Allow-Origin', '*').type('json').send(document());
    },
  };
  return {
    name: 'Service',
    description: 'For load balancers and monitoring.',
    routes: [health, readiness, metricsRoute, ping, openApi],
  };
}
