import { fingerprintScoreAnswer } from '../../../checks/verdict/answers';
import { scoreFingerprint } from '../../../checks/verdict/fingerprint-score';
import { traitsSchema } from '../../../checks/verdict/traits-schema';
import { OPEN_SCORE_API } from '../apis/score';
import { apiRoute, type RouteGroup } from '../route';
import { collectionRoutes } from './collection';
import { scriptRoutes } from './script';

export const browsers: RouteGroup = {
  name: 'Browsers',
  description: "The script, the routes that it calls, and the scoring of a browser's traits.",
  routes: [
    apiRoute({
      id: 'browserFingerprint',
      path: '/api/browser-fingerprint',
      summary: "Score a browser's traits",
      description:
        'Takes what `riskgate.collect()` returns. Any field may be a string, and one that cannot be ' +
        'read is unknown. Without a key, each address gets 1 call a second and 50 a day.',
      api: OPEN_SCORE_API,
      scope: 'browser-fingerprint',
      meter: 'browser-fingerprint',
      request: {
        name: 'Traits',
        schema: traitsSchema,
        example: {
          ua: 'Mozilla/5.0 (X11; Linux x86_64) HeadlessChrome/140.0.0.0',
          webdriver: true,
        },
      },
      answer: fingerprintScoreAnswer,
      handle: (context, caller, input) => scoreFingerprint(context, caller, input),
    }),
    ...scriptRoutes,
    ...collectionRoutes,
  ],
};
