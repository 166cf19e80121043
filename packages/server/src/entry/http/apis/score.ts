import { readJsonOrForm } from '../body';
import { admitByKey, apiKeyOf } from '../credentials';
import type { WireFormat } from '../endpoint';
import type { Api } from '../route';
import { V1 } from './v1';

/** Where the hosted APIs have no code for a failure, that of /v1 is used. */
const errors: WireFormat['errors'] = {
  ...V1.errors,
  invalid_input: { status: 400, code: 4000 },
  invalid_key: { status: 401, code: 4011 },
  missing_key: { status: 401, code: 4015 },
  rate_limited: { status: 429, code: 4029 },
  quota_exceeded: { status: 429, code: 4030 },
};

const format: WireFormat = {
  errors,
  success: (data, request_id) => ({ code: 0, msg: '成功', data, request_id }),
  failure({ kind, message }, request_id) {
    const { status, code } = errors[kind];
    return { status, body: { code, msg: message, data: null, request_id } };
  },
};

/** /api/risk-score. */
export const SCORE_API: Api = {
  access: 'key',
  format,
  acceptsForms: true,
  allowsBrowsers: true,
  receive: async (context, { request }, route) => [
    await admitByKey(context, apiKeyOf(request), route),
    await readJsonOrForm(request),
  ],
};

/** /api/browser-fingerprint, which also serves callers without a key, within low limits. */
export const OPEN_SCORE_API: Api = {
  ...SCORE_API,
  access: 'optional key',
  async receive(context, call, route) {
    if (apiKeyOf(call.request)) return SCORE_API.receive(context, call, route);
    const client = context.clientIps.of(call.request).countingKey;
    return [await context.admission.admitAnonymous(client), await readJsonOrForm(call.request)];
  },
};
