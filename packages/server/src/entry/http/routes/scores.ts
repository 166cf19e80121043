import type { IncomingMessage } from 'node:http';
import type { Caller } from '../../../platform/keys/caller';
import { scoreMobile } from '../../../checks/phone/mobile-score';
import { scoreFingerprint } from '../../../checks/verdict/fingerprint-score';
import { scoreRisk } from '../../../checks/verdict/risk-score';
import { readJsonOrForm, readParameters } from '../body';
import { apiKeyOf } from '../credentials';
import { MOBILE } from '../dialects/mobile';
import { SCORE_API } from '../dialects/score-api';
import type { Endpoint, HttpContext } from '../endpoint';

/** The three APIs that take a key and nothing more. */
export function scoreEndpoints(context: HttpContext): Endpoint[] {
  const { clientIps } = context;
  const { admission } = context;
  const admit = async (
    request: IncomingMessage,
    api: 'browser-fingerprint' | 'risk-score' | 'mobile-score',
  ): Promise<Caller> => admission.admit(await admission.authenticate(apiKeyOf(request)), api, api);

  return [
    {
      methods: ['post'],
      path: '/api/risk-score',
      dialect: SCORE_API,
      async handle({ request }) {
        const caller = await admit(request, 'risk-score');
        return scoreRisk(
          context,
          caller,
          await readJsonOrForm(request),
          () => clientIps.of(request).canonical,
        );
      },
    },
    {
      methods: ['post'],
      path: '/api/browser-fingerprint',
      dialect: SCORE_API,
      async handle({ request }) {
        const caller = apiKeyOf(request)
          ? await admit(request, 'browser-fingerprint')
          : await admission.admitAnonymous(clientIps.of(request).countingKey);
        return scoreFingerprint(context, caller, await readJsonOrForm(request));
      },
    },
    {
      methods: ['get', 'post'],
      path: '/mobile/score',
      dialect: MOBILE,
      async handle({ request }) {
        const caller = await admit(request, 'mobile-score');
        const { mobile, score } = await scoreMobile(context, caller, await readParameters(request));
        return { [mobile]: score };
      },
    },
  ];
}
