import { TOKEN_FIELD, type Scene } from '@riskgate/shared';
import type { Request } from 'express';
import { MAX_IDENTIFIER_LENGTH, type VerdictRequest } from '../../checks/verdict/schemas';
import { MAX_TOKEN_LENGTH } from '../../decision/tokens/tokens';
import type { Identity } from './guard-options';

const TOKEN_HEADER = 'X-Riskgate-Token';

/** Nothing that a visitor sends may make the call fail, or they could choose `whenDown`. */
function toText(value: unknown, maxLength = MAX_IDENTIFIER_LENGTH): string | undefined {
  if (value === undefined || value === null) return undefined;
  return (typeof value === 'object' ? JSON.stringify(value) : String(value))
    .trim()
    .slice(0, maxLength);
}

function bodyOf(request: Request): Record<string, unknown> {
  const isUnparsed = request.body === undefined && request.is(['urlencoded', 'json', 'multipart']);
  if (isUnparsed && request.get(TOKEN_HEADER) === undefined) {
    throw new Error('riskgate cannot read the token: put a body parser before the guard');
  }
  return (request.body ?? {}) as Record<string, unknown>;
}

export function verdictRequestOf(request: Request, scene: Scene, given?: Identity): VerdictRequest {
  const body = bodyOf(request);
  const identity = {
    account_id: body.account_id ?? body.account ?? body.username,
    mobile: body.mobile ?? body.phone,
    email: body.email,
    ip: request.ip,
    ...given,
  };
  return {
    scene,
    token: toText(request.get(TOKEN_HEADER) ?? body[TOKEN_FIELD], MAX_TOKEN_LENGTH),
    account_id: toText(identity.account_id),
    mobile: toText(identity.mobile),
    email: toText(identity.email),
    ip: toText(identity.ip),
  };
}
