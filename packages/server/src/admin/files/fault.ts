import { invalidInput, type MessageCode, type RiskgateError } from '../../lib/errors';

/** Something to tell the person who imports a file. Its code lets the console word it in Chinese. */
export interface Note extends MessageCode {
  /** Absent if it is about the whole file. */
  line?: number;
  message: string;
}

export interface RowProblem extends Note {
  line: number;
}

/** An `invalid_input` error about a file, a row or a cell. */
export function fault(message: string, code: MessageCode): RiskgateError {
  return invalidInput(message, undefined, code);
}

export function problemOf(line: number, { message, code, params }: Omit<Note, 'line'>): RowProblem {
  return { line, message, code, params };
}
