import { Router } from 'express';
import type { Services } from '../../services/services';
import { readinessOf } from '../../../platform/store/readiness';
import { storeUnavailable } from '../../../platform/store/unavailable';
import { sendJson } from '../endpoint';

/** `/healthz` asks nothing of the store: restarting the process would not bring a database back. */
export function healthRoutes(context: Services): Router {
  const { limiter } = context;
  const isReady = readinessOf(context.store);
  return Router()
    .get('/healthz', (_, response) => sendJson(response, 200, { status: 'ok' }))
    .get('/readyz', async (_, response) => {
      if (!(await isReady())) throw storeUnavailable('the store takes no writes');
      sendJson(response, 200, { status: limiter.degraded ? 'degraded' : 'ok' });
    })
    .get('/ping', (_, response) => void response.type('text').send('pong'));
}
