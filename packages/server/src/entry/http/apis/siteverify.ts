import { V1_ERRORS } from '../../../lib/error-codes';
import type { FailureKind } from '../../../lib/errors';
import { readParameters } from '../body';
import { admitByKey } from '../credentials';
import type { WireFormat } from '../endpoint';
import type { Api } from '../route';

/** Their libraries read `error-codes` only from an HTTP 200, and treat other statuses as outages. */
const answer = (code: string): { status: number; code: string } => ({ status: 200, code });
const outage = (kind: FailureKind): { status: number; code: string } => ({
  status: V1_ERRORS[kind].status,
  code: 'internal-error',
});

const errors: WireFormat<string>['errors'] = {
  missing_key: answer('missing-input-secret'),
  invalid_key: answer('invalid-input-secret'),
  forbidden: answer('invalid-input-secret'),
  bad_signature: answer('invalid-input-secret'),
  invalid_input: answer('bad-request'),
  stale_timestamp: answer('bad-request'),
  unknown_flow: answer('bad-request'),
  not_found: answer('bad-request'),
  conflict: answer('bad-request'),
  rate_limited: answer('rate-limited'),
  quota_exceeded: answer('quota-exceeded'),
  internal: outage('internal'),
  unavailable: outage('unavailable'),
};

/** /v1/siteverify, which has no envelope and takes the key as `secret`. */
export const SITEVERIFY_API: Api = {
  access: 'secret',
  acceptsForms: true,
  format: {
    errors,
    success: (data) => data as object,
    failure: ({ kind, message }) => ({
      status: errors[kind].status,
      body: { success: false, 'error-codes': [errors[kind].code], message },
    }),
  },
  async receive(context, { request }, route) {
    const fields = await readParameters(request);
    const key = typeof fields.secret === 'string' ? fields.secret : undefined;
    return [await admitByKey(context, key, route), fields];
  },
};
