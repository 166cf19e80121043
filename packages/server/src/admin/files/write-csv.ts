import { stringify } from 'csv-stringify/sync';
import { protectCell } from './cell';

/** Without this mark, Excel reads UTF-8 in the system's code page. */
export const CSV_START = '\ufeff';

/** Lines that are safe to open in a spreadsheet, and that read back exactly. */
export function toCsv(rows: string[][]): string {
  return stringify(
    rows.map((row) => row.map(protectCell)),
    // Excel splits at semicolons in some regions, which could start a formula in mid-cell.
    { record_delimiter: '\r\n', quoted_match: /[;\t\r\n]/ },
  );
}
