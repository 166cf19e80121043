import type { WireError } from '../../../lib/error-codes';
import type { WireFormat } from '../endpoint';

const answer = (code: number): WireError => ({ status: 200, code });

const errors: WireFormat['errors'] = {
  internal: answer(1),
  unavailable: answer(1),
  conflict: answer(1),
  unknown_flow: answer(1),
  not_found: answer(1),
  invalid_input: answer(2),
  missing_key: answer(2),
  stale_timestamp: answer(7),
  invalid_key: answer(10),
  forbidden: answer(11),
  rate_limited: answer(12),
  quota_exceeded: answer(12),
  bad_signature: answer(15),
};

/** For a parameter that is there, but wrong. */
export const PHONE_FIELD_CODES = new Map([
  ['create_datetime', 5],
  ['phone', 8],
  ['action', 9],
  ['ip', 13],
  ['rating', 14],
]);

/** The /phone routes, which answer HTTP 200 whatever happens. */
export const PHONE: WireFormat = {
  errors,
  success: (result) => ({ code: 0, message: 'success', result: result ?? null }),
  failure({ kind, field = '', message }) {
    const code = PHONE_FIELD_CODES.get(field) ?? errors[kind].code;
    return { status: 200, body: { code, message, result: null } };
  },
};
