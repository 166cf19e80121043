import express, { type ErrorRequestHandler, type Express } from 'express';
import type { RequestListener } from 'node:http';
import type { Services } from '../services/services';
import { invalidInput, RiskgateError } from '../../lib/errors';
import { newId } from '../../lib/ids';
import { ClientIps } from './client-ip';
import { consoleRoutes } from './console/routes';
import { demoRoutes } from './demo/routes';
import { V1 } from './dialects/v1';
import {
  handlerOf,
  sendFailure,
  toFailure,
  type Endpoint,
  type Handler,
  type HttpContext,
} from './endpoint';
import { openApiRoutes } from './openapi/routes';
import { collectionRoutes } from './routes/collection';
import { healthRoutes } from './routes/health';
import { metricsRoutes, timeRequests } from './routes/metrics';
import { phoneEndpoints } from './routes/phone';
import { privacyEndpoints } from './routes/privacy';
import { scoreEndpoints } from './routes/scores';
import { scriptRoutes } from './routes/script';
import { v1Endpoints } from './routes/v1';

function apiEndpoints(context: HttpContext): Endpoint[] {
  return [
    ...scoreEndpoints(context),
    ...v1Endpoints(context),
    ...phoneEndpoints(context),
    ...privacyEndpoints(context),
  ];
}

/** For what no route answered, and for Express's own refusals, such as of a malformed path. */
function lastResort(context: HttpContext): ErrorRequestHandler {
  return (thrown: unknown, _request, response, next) => {
    if (response.headersSent) return next(thrown);
    const { status = 500 } = thrown as { status?: number };
    const error =
      status < 500 ? invalidInput('The request is malformed') : toFailure(context, thrown, 'other');
    sendFailure({ response, requestId: newId(context.clock()) }, V1, error);
  };
}

function contextOf(services: Services): HttpContext {
  const { settings, logger } = services;
  return { ...services, clientIps: new ClientIps(settings.trustProxy, logger) };
}

/** Every route, as an Express app that can also be mounted in another. */
export function createApp(services: Services, context = contextOf(services)): Express {
  const { settings } = context;
  const app = express();
  app.disable('x-powered-by');
  app.set('trust proxy', (address: string) => context.clientIps.isProxy(address));

  for (const endpoint of apiEndpoints(context)) {
    for (const method of endpoint.methods) app[method](endpoint.path, handlerOf(context, endpoint));
  }
  app.use(timeRequests(context));
  app.use(scriptRoutes(), collectionRoutes(context));
  app.use(healthRoutes(context), metricsRoutes(context));
  app.use(openApiRoutes());
  app.use(consoleRoutes(context));
  if (settings.demo) app.use(demoRoutes(context));

  app.use((request) => {
    throw new RiskgateError('not_found', `There is no ${request.method} route at this path`);
  });
  app.use(lastResort(context));
  return app;
}

/**
 * The same app, with a short cut to the API's fixed paths. They need nothing of Express, whose
 * routing costs about a third as much as a whole decision.
 */
export function createListener(services: Services): RequestListener {
  const context = contextOf(services);
  const app = createApp(services, context);
  const shortCuts = new Map<string, Handler>();
  for (const endpoint of apiEndpoints(context).filter(({ path }) => !path.includes(':'))) {
    for (const method of endpoint.methods) {
      shortCuts.set(`${method.toUpperCase()} ${endpoint.path}`, handlerOf(context, endpoint));
    }
  }
  return (request, response) => {
    const [path] = (request.url ?? '').split('?', 1);
    const handle = shortCuts.get(`${request.method} ${path}`) ?? app;
    void handle(request, response);
  };
}
