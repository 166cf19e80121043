import { testRiskScore, testVerdict } from '../../../checks/test-keys/fixed-answers';
import { riskScoreAnswer, verdictAnswer } from '../../../checks/verdict/answers';
import { scoreRisk } from '../../../checks/verdict/risk-score';
import { riskScoreRequestSchema, verdictRequestSchema } from '../../../checks/verdict/schemas';
import {
  siteverifyAnswer,
  siteverifyRequestSchema,
  verifySite,
} from '../../../checks/verdict/siteverify';
import { giveVerdict } from '../../../checks/verdict/verdict';
import { SCORE_API } from '../apis/score';
import { SITEVERIFY_API } from '../apis/siteverify';
import { V1_API } from '../apis/v1';
import { apiRoute, type RouteGroup } from '../route';

const mobile = '13800138000';
const ip = '203.0.113.7';

export const verdicts: RouteGroup = {
  name: 'Verdicts',
  description: 'Pass, review or reject for a registration, login, order or any other action.',
  routes: [
    apiRoute({
      id: 'verdict',
      path: '/v1/verdict',
      summary: "Judge an action, with the page's token",
      description:
        'A token lives 5 minutes, is good once, and is bound to its project and scene. A missing or ' +
        'expired one gives at least review; an invalid or replayed one gives reject. ' +
        'The same `request_id` gets the same answer again.',
      api: V1_API,
      scope: 'verdict',
      request: {
        name: 'VerdictRequest',
        schema: verdictRequestSchema,
        example: { scene: 'register', token: '', account_id: 'u1', mobile, ip },
      },
      answer: verdictAnswer,
      failures: ['conflict'],
      handle: (context, caller, input) => giveVerdict(context, caller, input),
      handleTest: testVerdict,
    }),
    apiRoute({
      id: 'siteverify',
      path: '/v1/siteverify',
      methods: ['get', 'post'],
      summary: 'Judge a token, as reCAPTCHA v3 and Turnstile do',
      description:
        "For their server libraries: change the URL, and use riskgate's key as `secret`.",
      api: SITEVERIFY_API,
      scope: 'verdict',
      request: {
        name: 'SiteverifyRequest',
        schema: siteverifyRequestSchema,
        example: { response: '', remoteip: ip },
      },
      answer: siteverifyAnswer,
      handle: (context, caller, input) =>
        verifySite(context, caller.project, input, {
          verdict: (request) => giveVerdict(context, caller, request),
        }),
      handleTest: (context, caller, input) =>
        verifySite(context, caller.project, input, {
          verdict: (request) => testVerdict(context, caller, request),
          isTest: true,
        }),
    }),
    apiRoute({
      id: 'riskScore',
      path: '/api/risk-score',
      summary: 'Judge a phone number, IP address and email address',
      description:
        'Give at least one of `mobile`, `ip` and `email`. A malformed one is a finding, not an error. ' +
        "An `ip` of `self` stands for the caller's address.",
      api: SCORE_API,
      scope: 'risk-score',
      meter: 'risk-score',
      request: {
        name: 'RiskScoreRequest',
        schema: riskScoreRequestSchema,
        example: { mobile, ip, email: 'buyer@example.com' },
      },
      answer: riskScoreAnswer,
      handle: (context, caller, input, { request }) =>
        scoreRisk(context, caller, input, () => context.clientIps.of(request).canonical),
      handleTest: testRiskScore,
    }),
  ],
};
