import { MOBILE, MOBILE_FIELD_CODES } from '../dialects/mobile';
import { PHONE, PHONE_FIELD_CODES } from '../dialects/phone';
import { SCORE_API } from '../dialects/score-api';
import { V1 } from '../dialects/v1';
import type { WireFormat } from '../endpoint';
import type { JsonSchema } from './components';

/** How one dialect wraps data and errors. Its codes come from the dialect itself. */
export interface Envelope {
  errors: WireFormat['errors'];
  /** Codes for one field's value being wrong, which come with HTTP 200. */
  fieldCodes?: Map<string, number>;
  success(data: JsonSchema): JsonSchema;
  failure(code: JsonSchema): JsonSchema;
}

const TEXT: JsonSchema = { type: 'string' };
const NOTHING: JsonSchema = { type: 'null' };
const ZERO: JsonSchema = { type: 'integer', const: 0 };

function objectOf(properties: Record<string, JsonSchema>): JsonSchema {
  return { type: 'object', properties, required: Object.keys(properties) };
}

export const V1_ENVELOPE: Envelope = {
  errors: V1.errors,
  success: (data) => objectOf({ code: ZERO, message: TEXT, request_id: TEXT, data }),
  failure: (code) => objectOf({ code, message: TEXT, request_id: TEXT }),
};

/** The script's routes answer with bare data, and fail as the rest of /v1 does. */
export const BARE_ENVELOPE: Envelope = { ...V1_ENVELOPE, success: (data) => data };

export const SCORE_ENVELOPE: Envelope = {
  errors: SCORE_API.errors,
  success: (data) => objectOf({ code: ZERO, msg: TEXT, data, request_id: TEXT }),
  failure: (code) => objectOf({ code, msg: TEXT, data: NOTHING, request_id: TEXT }),
};

export const MOBILE_ENVELOPE: Envelope = {
  errors: MOBILE.errors,
  fieldCodes: MOBILE_FIELD_CODES,
  success: (data) => objectOf({ code: { type: 'integer', const: 1 }, msg: TEXT, data }),
  failure: (code) => objectOf({ code, msg: TEXT, detail: TEXT }),
};

export const PHONE_ENVELOPE: Envelope = {
  errors: PHONE.errors,
  fieldCodes: PHONE_FIELD_CODES,
  success: (result) => objectOf({ code: ZERO, message: TEXT, result }),
  failure: (code) => objectOf({ code, message: TEXT, result: NOTHING }),
};
