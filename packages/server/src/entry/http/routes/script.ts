import type { RequestHandler } from 'express';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { assetPath } from '../../../lib/assets';
import type { ExpressRoute } from '../route';

const CACHE_SECONDS = 3600;

function loadScript(): { plain: Buffer; gzipped: Buffer } {
  const plain = readFileSync(assetPath('rg.js'));
  return { plain, gzipped: gzipSync(plain, { level: 9 }) };
}

function serveScript(): RequestHandler {
  let script: ReturnType<typeof loadScript> | undefined;
  return (request, response) => {
    script ??= loadScript();
    response.vary('Accept-Encoding').set({
      'Content-Type': 'text/javascript; charset=utf-8',
      'Cache-Control': `public, max-age=${CACHE_SECONDS}`,
      'Cross-Origin-Resource-Policy': 'cross-origin',
      // A tag with `integrity` or `crossorigin` needs this.
      'Access-Control-Allow-Origin': '*',
    });
    if (request.acceptsEncodings('gzip')) {
      response.set('Content-Encoding', 'gzip').send(script.gzipped);
    } else response.send(script.plain);
  };
}

/** For any page on any origin. */
export const scriptRoutes: ExpressRoute[] = [
  {
    id: 'script',
    path: '/rg.js',
    methods: ['get'],
    summary: 'The script',
    access: 'open',
    answer: 'text/javascript',
    serve: serveScript,
  },
];
