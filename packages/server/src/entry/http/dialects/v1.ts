import { V1_ERRORS } from '../../../lib/error-codes';
import type { WireFormat } from '../endpoint';

/** Everything under /v1: verdicts, orders, lists and the model. */
export const V1: WireFormat = {
  errors: V1_ERRORS,
  success: (data, request_id) => ({ code: 0, message: 'success', request_id, data }),
  failure({ kind, message }, request_id) {
    const { status, code } = V1_ERRORS[kind];
    return { status, body: { code, message, request_id } };
  },
};
