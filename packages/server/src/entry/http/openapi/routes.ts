import express, { Router } from 'express';
import { contentSecurityPolicy } from 'helmet';
import { assetPath } from '../../../lib/assets';
import { openApiDocument } from './document';

const policy = contentSecurityPolicy({
  useDefaults: false,
  directives: {
    defaultSrc: ["'self'"],
    imgSrc: ["'self'", 'data:'],
    styleSrc: ["'self'", "'unsafe-inline'"],
    frameAncestors: ["'none'"],
  },
});

/** `/openapi.json`, and under `/docs/` a viewer for it that needs no other host. */
export function openApiRoutes(): Router {
  let document: string | undefined;
  return Router({ strict: true })
    .get('/openapi.json', (_, response) => {
      document ??= JSON.stringify(openApiDocument());
      response.set('Access-Control-Allow-Origin', '*').type('json').send(document);
    })
    .get('/docs', (_, response) => response.redirect('docs/'))
    .use('/docs', policy, express.static(assetPath('api-docs')));
}
