import { FORMAT_FIELDS } from '../../../checks/phone/mobile-score';
import type { WireError } from '../../../lib/error-codes';
import { readParameters } from '../body';
import { admitByKey, apiKeyOf } from '../credentials';
import type { WireFormat } from '../endpoint';
import type { Api } from '../route';

const QUERY_FAILED: WireError = { status: 200, code: -4 };
const BAD_KEY: WireError = { status: 401, code: -4 };

const errors: WireFormat['errors'] = {
  invalid_input: { status: 200, code: -1 },
  missing_key: BAD_KEY,
  invalid_key: BAD_KEY,
  forbidden: BAD_KEY,
  bad_signature: BAD_KEY,
  stale_timestamp: BAD_KEY,
  conflict: QUERY_FAILED,
  unknown_flow: QUERY_FAILED,
  not_found: QUERY_FAILED,
  rate_limited: QUERY_FAILED,
  quota_exceeded: QUERY_FAILED,
  internal: QUERY_FAILED,
  unavailable: QUERY_FAILED,
};

const fieldCodes = new Map([
  [FORMAT_FIELDS.mobile, -2],
  [FORMAT_FIELDS.orderId, -3],
]);

const MESSAGES = new Map([
  [-1, 'params error'],
  [-2, 'mobile format error'],
  [-3, 'order_id format error'],
  [-4, 'query fail'],
]);

/** The messages are fixed, so the cause goes in `detail`. */
const format: WireFormat = {
  errors,
  fieldCodes,
  success: (data) => ({ code: 1, msg: '', data }),
  failure({ kind, field = '', message }) {
    const code = fieldCodes.get(field) ?? errors[kind].code;
    return {
      status: errors[kind].status,
      body: { code, msg: MESSAGES.get(code), detail: message },
    };
  },
};

/** /mobile/score. */
export const MOBILE_API: Api = {
  access: 'key',
  format,
  acceptsForms: true,
  receive: async (context, { request }, route) => [
    await admitByKey(context, apiKeyOf(request), route),
    await readParameters(request),
  ],
};
