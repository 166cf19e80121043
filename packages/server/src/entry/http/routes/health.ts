import { Router } from 'express';
import type { Engine } from '../../services/services';
import { readinessOf } from '../../../platform/store/readiness';
import { storeUnavailable } from '../../../platform/store/unavailable';
import { sendJson } from '../endpoint';

/** `/healthz` asks nothing of the store: restarting the process would not bring a database back. */
export function healthRoutes({ core, limiter }: Engine): Router {
  const isReady = readinessOf(core.store);
  return Router()
    .get('/healthz', (_, response) => sendJson(response, 200, { status: 'ok' }))
    .get('/readyz', async (_, response) => {
      if (!(await isReady())) throw storeUnavailable('the store takes no writes');
      sendJson(response, 200, { status: limiter.degraded ? 'degraded' : 'ok' });
    })
    .get('/ping', (_, response) => void response.type('text').send('pong'));
}
