import express, { Router } from 'express';
import { contentSecurityPolicy } from 'helmet';
import { assetPath } from '../../../lib/assets';

const policy = contentSecurityPolicy({
  useDefaults: false,
  directives: {
    defaultSrc: ["'self'"],
    imgSrc: ["'self'", 'data:'],
    styleSrc: ["'self'", "'unsafe-inline'"],
    frameAncestors: ["'none'"],
  },
});

/** Under `/docs/`, a viewer for `/openapi.json` that needs no other host. */
export function viewerRoutes(): Router {
  return Router({ strict: true })
    .get('/docs', (_, response) => response.redirect('docs/'))
    .use('/docs', policy, express.static(assetPath('api-docs')));
}
