import express, { Router, type Request, type RequestHandler } from 'express';
import { contentSecurityPolicy } from 'helmet';
import type { Services } from '../../services/services';
import { createGuard } from '../../client/express';
import { parseIp } from '../../../signals/ip/parse';
import { assetPath } from '../../../lib/assets';
import { SECOND } from '../../../lib/clock';
import { reportOutcome } from '../../../checks/outcomes/outcome';
import { giveVerdict } from '../../../checks/verdict/verdict';
import type { Verdict } from '../../../checks/verdict/answers';
import { invalidInput } from '../../../lib/errors';
import type { Fields } from '../body';
import { DEMO_PROJECT, demoSiteKey } from './site-key';
import { formPage } from './views/form-page';
import { addressOf, type DemoScene, type PageContext } from './views/layout';
import { resultPage } from './views/result-page';
import type { Language } from './wording';

const SCENES: DemoScene[] = ['login', 'register'];
const WRONG_PASSWORD = 'wrong';
const STEP_UP_PURPOSE = 'demo step-up:';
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

/** Nothing for a rejected attempt, or for one that waits for its step-up. */
function outcomeOf({ decision }: Verdict, password: unknown): 'success' | 'failure' | undefined {
  if (decision === 'reject') return undefined;
  if (password === WRONG_PASSWORD) return 'failure';
  return decision === 'pass' ? 'success' : undefined;
}

/** Event ids can be guessed, so the page holds a sealed one. */
function eventOfTicket({ secrets }: Services, ticket: unknown): string {
  try {
    const text = secrets.rotating.unseal(ticket as string);
    if (text.startsWith(STEP_UP_PURPOSE)) return text.slice(STEP_UP_PURPOSE.length);
  } catch {
    // Refused below.
  }
  throw invalidInput("ticket is not one of the demo's", 'ticket');
}

/** A login and register site under /demo/, which asks for verdicts as a customer's site would. */
export function demoRoutes(context: Services): Router {
  const guard = createGuard({
    engine: {
      verdict: (request) => giveVerdict(context, { project: DEMO_PROJECT }, request),
      outcome: (request) => reportOutcome(context, DEMO_PROJECT, request),
    },
    fields: { account_id: 'account', mobile: 'mobile', email: 'email' },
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
      const { verdict, error, report } = request.riskgate ?? {};
      if (!verdict) return next(error);
      const outcome = outcomeOf(verdict, (request.body as Fields).password);
      if (outcome) await report?.(outcome);
      const isHeld = verdict.decision === 'review' && !outcome;
      const ticket = isHeld
        ? context.secrets.rotating.seal(STEP_UP_PURPOSE + verdict.event_id)
        : undefined;
      response.send(resultPage(await contextOf(request, scene), verdict, { outcome, ticket }));
    });
    // A real site would check a code here.
    router.post(`${path}-verified`, limitAttempts, async (request, response) => {
      await guard.report(eventOfTicket(context, (request.body as Fields).ticket), 'verified');
      response.redirect(303, addressOf(scene, languageOf(request)));
    });
  }
  return router;
}
