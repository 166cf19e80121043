import { CsvError, parse } from 'csv-parse/sync';
import type { Steps } from '../../lib/steps';
import { fault } from './fault';

export interface CsvRecord {
  /** The line of the file on which the record starts, from 1. */
  line: number;
  cells: string[];
}

const LINE_BREAK = /\r\n|\r|\n/g;
const AFTER_LINE_BREAK = /(?<=\n|\r(?!\n))/;
const LINES_PER_STEP = 50;

interface Piece {
  records: CsvRecord[];
  /** The line of a quote that is still open at the end of the piece. */
  openQuoteLine?: number;
}

function parsePiece(text: string, delimiter: string, firstLine: number): Piece {
  const records: CsvRecord[] = [];
  let line = firstLine;
  try {
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record: (cells: string[]) => {
        if (cells.some((cell) => cell.trim() !== '')) records.push({ line, cells });
        line += 1 + (cells.join(' ').match(LINE_BREAK)?.length ?? 0);
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { records, openQuoteLine: line };
  }
  return { records };
}

/** Returns the records that are not blank. Throws if a quote is never closed. */
export function* splitRecords(text: string, delimiter: string): Steps<CsvRecord[]> {
  const lines = text.split(AFTER_LINE_BREAK);
  const records: CsvRecord[] = [];
  let [start, length] = [0, LINES_PER_STEP];
  while (start < lines.length) {
    const end = start + length;
    const piece = parsePiece(lines.slice(start, end).join(''), delimiter, start + 1);
    if (piece.openQuoteLine === undefined) {
      for (const record of piece.records) records.push(record);
      [start, length] = [end, LINES_PER_STEP];
    } else if (end < lines.length) {
      // The piece ended within a cell that has line breaks.
      length *= 2;
    } else {
      throw fault(`Line ${piece.openQuoteLine} opens a quote that is never closed.`, {
        code: 'file.open_quote',
        params: { line: piece.openQuoteLine },
      });
    }
    yield;
  }
  return records;
}
