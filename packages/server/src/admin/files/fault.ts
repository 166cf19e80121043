import { invalidInput, RiskgateError, type MessageCode } from '../../lib/errors';

/** Something to tell the person who imports a file. Its code lets the console word it in Chinese. */
export interface Note extends MessageCode {
  /** Absent if it is about the whole file. */
  line?: number;
  field?: string;
  message: string;
}

export interface RowProblem extends Note {
  line: number;
}

const ROW_FAULTS = new Set(['invalid_input', 'unknown_flow']);

/** An `invalid_input` error about a file, a row or a cell. */
export function fault(message: string, code: MessageCode): RiskgateError {
  return invalidInput(message, undefined, code);
}

export function missing(field: string): RiskgateError {
  return fault(`${field} is required`, { code: 'row.required', params: { field } });
}

export function problemOf(
  line: number,
  { field, message, code, params }: Omit<Note, 'line'>,
): RowProblem {
  return { line, field, message, code, params };
}

/** Returns what is wrong with a row, if `work` refuses it. Any other failure ends the import. */
export async function faultIn(work: () => unknown): Promise<Note | undefined> {
  try {
    await work();
    return undefined;
  } catch (error) {
    if (error instanceof RiskgateError && ROW_FAULTS.has(error.kind)) return error;
    throw error;
  }
}
