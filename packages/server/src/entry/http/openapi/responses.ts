import { RiskgateError, type FailureKind } from '../../../lib/errors';
import { V1 } from '../apis/v1';
import { accessOf, isApiRoute, type Access, type Api, type Route } from '../route';
import { referenceTo, type JsonSchema } from './components';

type Format = Api['format'];

interface Failure {
  status: number;
  code: number | string;
  meaning: string;
}

const MEANINGS: Record<FailureKind, string> = {
  invalid_input: 'The request is malformed, lacks a field or is past a limit',
  unknown_flow: 'There is no flow with that flow_id',
  not_found: 'Nothing is stored under that id',
  conflict: 'The request_id or challenge was used before',
  missing_key: 'No key was sent',
  invalid_key: 'The key is unknown or revoked',
  bad_signature: 'The signature is missing or wrong',
  stale_timestamp: 'The timestamp is missing, or more than 5 minutes off',
  forbidden: "The key's scopes, plan or origins do not allow this",
  rate_limited: 'Too many calls at once',
  quota_exceeded: "The day's or month's quota is spent",
  unavailable: 'The store is down or the server is overloaded',
  internal: 'An internal error',
};

const OF_EVERY_ROUTE: FailureKind[] = ['invalid_input', 'internal', 'unavailable'];
const OF_SITE_KEYS: FailureKind[] = ['invalid_key', 'forbidden', 'rate_limited'];
const OF_KEYS: FailureKind[] = ['missing_key', ...OF_SITE_KEYS, 'quota_exceeded'];
const OF_SIGNATURES: FailureKind[] = [...OF_KEYS, 'bad_signature', 'stale_timestamp'];
const ACCESS_FAILURES: Record<Access, FailureKind[]> = {
  open: [],
  'site key': OF_SITE_KEYS,
  key: OF_KEYS,
  'optional key': OF_KEYS,
  signed: OF_SIGNATURES,
  parameters: OF_SIGNATURES,
  secret: OF_KEYS,
};

const RETRY_AFTER = {
  'Retry-After': { description: 'Seconds to wait.', schema: { type: 'integer' } },
};

const asJson = (schema: JsonSchema): object => ({ 'application/json': { schema } });

function failuresOf(route: Route, format: Format): Failure[] {
  const kinds = [...OF_EVERY_ROUTE, ...ACCESS_FAILURES[accessOf(route)], ...(route.failures ?? [])];
  const ofFields = [...(format.fieldCodes ?? [])].map(([field, code]) => {
    return { status: 200, code, meaning: `Wrong ${field}` };
  });
  const ofKinds = kinds.map((kind) => ({ ...format.errors[kind], meaning: MEANINGS[kind] }));
  return [...ofKinds, ...ofFields].sort(
    (left, right) => Number(left.code) - Number(right.code) || 0,
  );
}

/** Derives an envelope's schema from a sample of it. `known` replaces the schemas of some fields. */
function envelopeOf(sample: object, known: Record<string, JsonSchema>): JsonSchema {
  const schemaOf = (value: unknown): JsonSchema => {
    if (typeof value === 'number') return { type: 'integer', const: value };
    if (typeof value === 'boolean') return { type: 'boolean', const: value };
    if (typeof value === 'string') return { type: 'string' };
    return value === null ? { type: 'null' } : (value as JsonSchema);
  };
  const fields = Object.entries(sample).map(([name, value]) => [
    name,
    known[name] ?? schemaOf(value),
  ]);
  return { type: 'object', properties: Object.fromEntries(fields), required: Object.keys(sample) };
}

/** Some APIs fail with HTTP 200, so one status may hold both the success and errors. */
function responseOf(
  status: number,
  failures: Failure[],
  format: Format,
  success: JsonSchema,
): object {
  const codes = [...new Set(failures.map(({ code }) => code))];
  const lines = failures.map(({ code, meaning }) => `- \`${code}\`: ${meaning}.`).join('\n');
  const sample = format.failure(new RiskgateError('internal', ''), '').body;
  const failure = envelopeOf(sample, {
    code: { type: 'integer', enum: codes },
    'error-codes': { type: 'array', items: { type: 'string', enum: codes } },
  });
  if (status !== 200) {
    return {
      description: lines,
      headers: status === 429 ? RETRY_AFTER : undefined,
      content: asJson(failure),
    };
  }
  if (codes.length === 0) return { description: 'Success.', content: asJson(success) };
  return {
    description: `Success, or an error:\n${lines}`,
    content: asJson({ oneOf: [success, failure] }),
  };
}

export function responsesOf(route: Route): Record<number, object> {
  const { answer } = route;
  if (typeof answer === 'string') {
    return {
      200: { description: 'Success.', content: { [answer]: { schema: { type: 'string' } } } },
    };
  }
  const data = referenceTo(answer);
  if (!isApiRoute(route) && !route.failures) {
    return { 200: { description: 'Success.', content: asJson(data) } };
  }

  const format = isApiRoute(route) ? route.api.format : V1;
  const sample = isApiRoute(route) ? format.success(data, '') : data;
  const success = sample === data ? data : envelopeOf(sample, {});
  const failures = failuresOf(route, format);
  const responses: Record<number, object> = {};
  for (const status of new Set([200, ...failures.map((failure) => failure.status)])) {
    const withStatus = failures.filter((failure) => failure.status === status);
    responses[status] = responseOf(status, withStatus, format, success);
  }
  return responses;
}
