/** Why a call failed. Each API translates these into its own codes. */
export type FailureKind =
  | 'invalid_input'
  | 'unknown_flow'
  | 'not_found'
  | 'conflict'
  | 'missing_key'
  | 'invalid_key'
  | 'bad_signature'
  | 'stale_timestamp'
  | 'forbidden'
  | 'rate_limited'
  | 'quota_exceeded'
  | 'unavailable'
  | 'internal';

/**
 * Names a message apart from its English text, so that the console can word it in Chinese. Each
 * code, such as `user.name_taken`, needs an entry under packages/console/src/i18n/errors/.
 */
export interface MessageCode {
  code?: string;
  /** The values that the message mentions. */
  params?: Record<string, string | number>;
}

export interface FailureDetails extends MessageCode {
  /** The request field at fault, for APIs that have a code for each field. */
  field?: string;
  retryAfterSeconds?: number;
  cause?: unknown;
}

/** A failure whose message is safe to show to the caller and names the cause. */
export class RiskgateError extends Error {
  override readonly name = 'RiskgateError';
  readonly kind: FailureKind;
  readonly field: string | undefined;
  readonly retryAfterSeconds: number | undefined;
  readonly code: MessageCode['code'];
  readonly params: MessageCode['params'];

  constructor(kind: FailureKind, message: string, details: FailureDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.kind = kind;
    this.field = details.field;
    this.retryAfterSeconds = details.retryAfterSeconds;
    this.code = details.code;
    this.params = details.params;
  }
}

export function invalidInput(
  message: string,
  field?: string,
  { code, params }: MessageCode = {},
): RiskgateError {
  return new RiskgateError('invalid_input', message, { field, code, params });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code that Node or a driver put on an error, such as `ENOTFOUND`. */
export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}
