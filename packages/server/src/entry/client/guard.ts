import { DECISIONS, SCENES, type Scene } from '@riskgate/shared';
import type { Request, RequestHandler } from 'express';
import { messageOf, RiskgateError } from '../../lib/errors';
import { createClient } from './client';
import type { EngineSource, Guard, GuardOptions, GuardResult } from './guard-options';
import { verdictRequestOf } from './verdict-request';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- how Express's types are extended
  namespace Express {
    interface Request {
      /** Set by riskgate's guard. */
      riskgate?: GuardResult;
    }
  }
}

const DEFAULT_TIMEOUT_MS = 1000;

const refuse: RequestHandler = (request, response) => {
  response.status(403).json({ decision: request.riskgate?.decision });
};

function logFailure(error: unknown): void {
  console.error(`riskgate gave no verdict: ${messageOf(error)}`);
}

function withDeadline<T>(work: Promise<T>, timeoutMs: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const late = (): void =>
      reject(new RiskgateError('unavailable', 'riskgate did not answer in time'));
    const timer = setTimeout(late, timeoutMs);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function engineOf(options: GuardOptions, timeoutMs: number): EngineSource['engine'] {
  if ('engine' in options) return options.engine;
  return createClient({ url: options.url, key: options.key ?? '', timeoutMs });
}

function guardRoute(scene: Scene, options: GuardOptions): RequestHandler {
  const { whenDown, timeoutMs = DEFAULT_TIMEOUT_MS, monitor, identify } = options;
  const { onReview = refuse, onReject = refuse, onError = logFailure } = options;
  if (!SCENES.includes(scene)) throw new TypeError(`scene must be one of ${SCENES.join(', ')}`);
  if (!DECISIONS.includes(whenDown)) {
    throw new TypeError(`whenDown must say what to do without riskgate: ${DECISIONS.join(', ')}`);
  }
  const engine = engineOf(options, timeoutMs);

  async function ask(request: Request): Promise<GuardResult> {
    const question = verdictRequestOf(request, scene, await identify?.(request));
    try {
      const verdict = await withDeadline(engine.verdict(question), timeoutMs);
      return { scene, decision: verdict.decision, verdict };
    } catch (error) {
      onError(error, request);
      return { scene, decision: whenDown, error };
    }
  }

  // Express 4 does not catch a rejected handler, so errors are passed on by hand.
  return (request, response, next) => {
    ask(request)
      .then((result) => {
        request.riskgate = result;
        if (monitor || result.decision === 'pass') return next();
        return (result.decision === 'review' ? onReview : onReject)(request, response, next);
      })
      .catch(next);
  };
}

/**
 * Guards routes in one line each, after the body parser:
 *
 *     const guard = createGuard({ url, key, whenDown: 'review' });
 *     app.post('/login', guard('login'), logIn);
 */
export function createGuard(options: GuardOptions): Guard {
  return (scene, overrides) => guardRoute(scene, { ...options, ...overrides });
}
