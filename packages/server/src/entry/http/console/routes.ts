import express, { Router } from 'express';
import helmet from 'helmet';
import { assetPath } from '../../../lib/assets';
import type { HttpContext } from '../endpoint';
import { consoleApi } from './api';

const headers = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'none'"],
      scriptSrc: ["'self'"],
      styleSrc: ["'self'"],
      imgSrc: ["'self'"],
      connectSrc: ["'self'"],
      baseUri: ["'none'"],
      formAction: ["'none'"],
      frameAncestors: ["'none'"],
      requireTrustedTypesFor: ["'script'"],
    },
  },
  xFrameOptions: { action: 'deny' },
  // Whether the whole host is HTTPS for good is for its operator to say, at the proxy.
  strictTransportSecurity: false,
});

/** The operator's app at /console/, and its API under /console/api/. */
export function consoleRoutes(context: HttpContext): Router {
  return Router({ strict: true })
    .get('/console', (_, response) => response.redirect('console/'))
    .use('/console', headers)
    .use('/console/api', consoleApi(context))
    .use('/console', express.static(assetPath('console')));
}
