/** V8's stack trace API: https://v8.dev/docs/stack-trace-api */
export interface CallSite {
  getFileName(): string | null | undefined;
  getFunctionName(): string | null;
  getEnclosingLineNumber(): number;
  getEnclosingColumnNumber(): number;
  isEval(): boolean;
}

type Formatter = (error: Error, frames: CallSite[]) => unknown;

const STACK_DEPTH = 60;

/** Runs `action` with our own stack formatter, or with the default one in place of the page's. */
export function withFormatter<T>(formatter: Formatter | undefined, action: () => T): T {
  const errors = Error as { stackTraceLimit?: number; prepareStackTrace?: unknown };
  const { stackTraceLimit, prepareStackTrace } = errors;
  // The default of ten frames would end inside this script.
  if (stackTraceLimit) errors.stackTraceLimit = STACK_DEPTH;
  errors.prepareStackTrace = formatter;
  try {
    return action();
  } finally {
    if (stackTraceLimit) errors.stackTraceLimit = stackTraceLimit;
    errors.prepareStackTrace = prepareStackTrace;
  }
}

/** Returns the stack as text. In V8, a formatter receives its frames instead. */
export function deepStack(formatter?: Formatter): string {
  return withFormatter(formatter, () => new Error().stack || '');
}
