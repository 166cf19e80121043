import type { WireFormat } from '../endpoint';
import { V1 } from './v1';

const errors: WireFormat['errors'] = {
  ...V1.errors,
  invalid_input: { status: 400, code: 4000 },
  invalid_key: { status: 401, code: 4011 },
  missing_key: { status: 401, code: 4015 },
  rate_limited: { status: 429, code: 4029 },
  quota_exceeded: { status: 429, code: 4030 },
};

/** /api/browser-fingerprint and /api/risk-score. Where they have no code, that of /v1 is used. */
export const SCORE_API: WireFormat = {
  errors,
  success: (data, request_id) => ({ code: 0, msg: '成功', data, request_id }),
  failure({ kind, message }, request_id) {
    const { status, code } = errors[kind];
    return { status, body: { code, msg: message, data: null, request_id } };
  },
};
