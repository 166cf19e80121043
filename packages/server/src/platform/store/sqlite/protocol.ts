export interface WorkerOptions {
  file: string;
  /** The reader also checkpoints the log, which keeps that pause away from live decisions. */
  role: 'writer' | 'reader';
}

/** One statement, run once for each list of parameters. */
export interface Step {
  sql: string;
  runs: readonly (readonly unknown[])[];
  /** `value` returns each run's first column alone, which is far cheaper to pass between threads. */
  shape?: 'value';
}

export interface StepResult {
  rows: unknown[];
  changes: number;
}

export type Request = Step[] | 'close';

export type Reply = { results: StepResult[] } | { error: { message: string; code?: string } };
