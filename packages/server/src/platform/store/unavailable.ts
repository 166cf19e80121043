import { RiskgateError } from '../../lib/errors';

export function storeUnavailable(reason: string, cause?: unknown): RiskgateError {
  return new RiskgateError('unavailable', `Service temporarily unavailable: ${reason}`, {
    retryAfterSeconds: 1,
    cause,
  });
}
