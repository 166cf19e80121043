import { hash } from 'node:crypto';
import type { Caller } from '../../../platform/keys/caller';
import type { Meter, Scope } from '../../../platform/keys/plans';
import { checkPhone, commitRating } from '../../../checks/phone/phone-ratings';
import { invalidInput, RiskgateError } from '../../../lib/errors';
import { safeEqual } from '../../../lib/secrets';
import { readParameters, type Fields } from '../body';
import { checkTimestamp } from '../credentials';
import { PHONE } from '../dialects/phone';
import type { Endpoint, HttpContext } from '../endpoint';

interface PhoneRoute {
  path: string;
  scope: Scope;
  meter: Meter;
  /** Besides the token, timestamp, phone and sign that every route takes. */
  required: string[];
  handle(caller: Caller, parameters: Fields): Promise<unknown>;
}

/** As sent, since the sign covers the very characters. */
function textOf(value: unknown): string | undefined {
  if (value === undefined || value === null || value === '') return undefined;
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function requireText(parameters: Fields, name: string): string {
  const value = textOf(parameters[name]);
  // With no field named: the codes for each field are for a wrong value, not a missing one.
  if (value === undefined) throw invalidInput(`${name} is required`);
  return value;
}

function phoneEndpoint(context: HttpContext, route: PhoneRoute): Endpoint {
  return {
    methods: ['get', 'post'],
    path: route.path,
    dialect: PHONE,
    async handle({ request }) {
      const parameters = await readParameters(request);
      const key = await context.admission.authenticate(requireText(parameters, 'token'));
      const timestamp = textOf(parameters.timestamp);
      checkTimestamp(timestamp, context.clock());

      const expected = hash('md5', key.secret + timestamp + requireText(parameters, 'phone'));
      if (!safeEqual(requireText(parameters, 'sign').toLowerCase(), expected)) {
        throw new RiskgateError(
          'bad_signature',
          'sign is not the MD5 of the secret, the timestamp and the phone',
        );
      }
      const caller = await context.admission.admit(key, route.scope, route.meter);
      for (const name of route.required) requireText(parameters, name);
      return route.handle(caller, parameters);
    },
  };
}

export function phoneEndpoints(context: HttpContext): Endpoint[] {
  const routes: PhoneRoute[] = [
    {
      path: '/phone/check',
      scope: 'phone:check',
      meter: 'phone-check',
      required: ['action'],
      handle: (caller, parameters) => checkPhone(context, caller, parameters),
    },
    {
      path: '/phone/commit/white_list',
      scope: 'phone:commit',
      meter: 'phone-white-list',
      required: [],
      // The hosted API's manual prints this path for committing a rating too.
      handle: (caller, { phone, rating }) =>
        commitRating(context, caller, { phone, rating: textOf(rating) ?? 'white' }),
    },
    {
      path: '/phone/commit/check_result',
      scope: 'phone:commit',
      meter: 'phone-check-result',
      required: ['rating'],
      handle: (caller, parameters) => commitRating(context, caller, parameters),
    },
  ];
  return routes.map((route) => phoneEndpoint(context, route));
}
