import { CHALLENGE_PATH, TOKEN_PATH } from '@riskgate/shared';
import type { Request, Response } from 'express';
import { z } from 'zod';
import { allowsOrigin } from '../../../platform/keys/origins';
import { answerChallenge, challengeFor } from '../../../checks/collection/collection';
import { tokenRequestSchema } from '../../../checks/collection/read-report';
import type { Witness } from '../../../signals/browser/observation';
import { named, text } from '../../../lib/answer-schema';
import { RiskgateError } from '../../../lib/errors';
import { readBody } from '../body';
import { sendJson, type HttpContext } from '../endpoint';
import type { ExpressRoute } from '../route';
import { readDeviceCookie, setDeviceCookie } from './device-cookie';

const LIMIT_WINDOW_SECONDS = 60;

/** A page that riskgate serves itself, such as the demo, or one behind the same proxy. */
function isOwnPage(request: Request, origin: string): boolean {
  if (request.get('Sec-Fetch-Site') === 'same-origin') return true;
  return URL.canParse(origin) && new URL(origin).host === request.get('Host');
}

function headersOf(request: Request): Witness['headers'] {
  return {
    userAgent: request.get('User-Agent'),
    language: request.get('Accept-Language'),
    fetchSite: request.get('Sec-Fetch-Site'),
    platform: request.get('Sec-CH-UA-Platform')?.replaceAll('"', ''),
  };
}

/** Returns the project, and lets the page read the answer. */
async function admit(context: HttpContext, request: Request, response: Response): Promise<string> {
  const { clientIps, keys, limiter } = context;
  response.vary('Origin');
  const siteKey = request.query.site_key;
  const key = typeof siteKey === 'string' ? await keys.findBySiteKey(siteKey) : undefined;
  if (!key) {
    throw new RiskgateError('invalid_key', 'The site key is missing, unknown or revoked');
  }
  const origin = request.get('Origin') ?? '';
  const isAllowed =
    key.origins.length > 0 ? allowsOrigin(key.origins, origin) : isOwnPage(request, origin);
  if (!isAllowed) {
    throw new RiskgateError('forbidden', "The page's origin is not among the site key's origins");
  }
  response.set({
    'Access-Control-Allow-Origin': origin,
    'Access-Control-Allow-Credentials': 'true',
  });

  const client = clientIps.of(request).countingKey;
  await limiter.take(
    `collect:${key.project}:${client}`,
    context.settings.collectLimit,
    LIMIT_WINDOW_SECONDS,
  );
  return key.project;
}

const challenge = named('Challenge', z.object({ id: text, puzzle: text }));

/** The two public routes that the script calls. They take a site key and no API key. */
export const collectionRoutes: ExpressRoute[] = [
  {
    id: 'challenge',
    path: CHALLENGE_PATH,
    summary: 'Fetch a challenge (called by the script)',
    access: 'site key',
    answer: challenge,
    failures: [],
    serve: (context) => async (request, response) => {
      sendJson(response, 200, challengeFor(context, await admit(context, request, response)));
    },
  },
  {
    id: 'token',
    path: TOKEN_PATH,
    summary: 'Answer a challenge and get a token (called by the script)',
    description: 'The content of `report` is private to the script and the server of one version.',
    access: 'site key',
    request: { name: 'TokenRequest', schema: tokenRequestSchema },
    answer: named('TokenReply', z.object({ token: text, identifier: text, next: challenge })),
    failures: ['conflict'],
    serve: (context) => async (request, response) => {
      const project = await admit(context, request, response);
      const body = await readBody(request);
      const reply = await answerChallenge(context, {
        project,
        body: body.toString(),
        headers: headersOf(request),
        ip: context.clientIps.of(request),
        cookie: readDeviceCookie(request),
        origin: request.get('Origin'),
      });
      setDeviceCookie(request, response, reply.identifier);
      sendJson(response, 200, reply);
    },
  },
];
