import express, { Router, type Request, type RequestHandler } from 'express';
import { contentSecurityPolicy } from 'helmet';
import type { Services } from '../../services/services';
import { createGuard } from '../../client/express';
import { parseIp } from '../../../signals/ip/parse';
import { assetPath } from '../../../lib/assets';
import { SECOND } from '../../../lib/clock';
import { giveVerdict } from '../../../checks/verdict/verdict';
import { DEMO_PROJECT, demoSiteKey } from './site-key';
import { formPage } from './views/form-page';
import type { DemoScene, PageContext } from './views/layout';
import { resultPage } from './views/result-page';
import type { Language } from './wording';

const SCENES: DemoScene[] = ['login', 'register'];
const ATTEMPTS_A_MINUTE = 120;

const policy = contentSecurityPolicy({
  useDefaults: false,
  directives: {
    defaultSrc: ["'self'"],
    workerSrc: ['blob:'],
    baseUri: ["'none'"],
    formAction: ["'self'"],
  },
});

function languageOf(request: Request): Language {
  const { lang } = request.query;
  if (lang === 'zh' || lang === 'en') return lang;
  return request.acceptsLanguages('en', 'zh') === 'zh' ? 'zh' : 'en';
}

/** A login and register site under /demo/, which asks for verdicts as a customer's site would. */
export function demoRoutes(context: Services): Router {
  const guard = createGuard({
    engine: { verdict: (request) => giveVerdict(context, { project: DEMO_PROJECT }, request) },
    whenDown: 'review',
    timeoutMs: 10 * SECOND,
    // Every decision reaches the result page, which explains it.
    monitor: true,
    // The route below passes the error on, to be logged with the server's others.
    onError: () => undefined,
  });

  /** The demo needs no key, so only this limits how much a stranger can store. */
  const limitAttempts: RequestHandler = async (request, _, next) => {
    const client = parseIp(request.ip ?? '')?.countingKey;
    await context.limiter.take(`demo:${client}`, ATTEMPTS_A_MINUTE, 60);
    next();
  };

  /** Treats a body that is not a form as empty. */
  const defaultBody: RequestHandler = (request, _, next) => {
    request.body ??= {};
    next();
  };

  async function contextOf(request: Request, scene: DemoScene): Promise<PageContext> {
    return { scene, language: languageOf(request), siteKey: await demoSiteKey(context.keys) };
  }

  const router = Router({ strict: true });
  router.get('/demo', (_, response) => response.redirect('demo/'));
  router.use('/demo/assets', express.static(assetPath('demo')));
  router.use('/demo', policy, express.urlencoded({ limit: '16kb' }), defaultBody);

  for (const scene of SCENES) {
    const path = `/demo/${scene}`;
    router.get(scene === 'login' ? [path, '/demo/'] : path, async (request, response) => {
      response.vary('Accept-Language').send(formPage(await contextOf(request, scene)));
    });
    router.post(path, limitAttempts, guard(scene), async (request, response, next) => {
      const { verdict, error } = request.riskgate ?? {};
      if (!verdict) return next(error);
      response.send(resultPage(await contextOf(request, scene), verdict));
    });
  }
  return router;
}
