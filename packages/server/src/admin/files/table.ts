import { invalidInput } from '../../lib/errors';
import type { Steps } from '../../lib/steps';
import { readCell, type Cell } from './cell';
import type { DateOrder } from './dates';
import { decodeFile } from './decode';
import { findHeader, isSameHeader, type Header, type Headings } from './header';
import { splitRecords, type CsvRecord } from './records';

/** What a file cannot always show by itself. */
export interface FileOptions {
  encoding?: string;
  dateOrder?: DateOrder;
  decimal?: 'point' | 'comma';
  /** A field's heading, where it is not one of the usual ones: `{ buyer_id: '会员号' }`. */
  columns?: Record<string, string>;
}

export interface RowProblem {
  line: number;
  message: string;
}

export interface Layout<Field extends string> {
  headings: Headings<Field>;
  /** The field that a file without a header holds, one value a line. */
  bareField?: Field;
}

export interface Table<Field extends string> {
  delimiter: string;
  headerLine: number;
  /** As written in the file, for the fields that it has. */
  headings: Map<Field, string>;
  ignoredColumns: string[];
  rows: { line: number; cells: Partial<Record<Field, Cell>> }[];
  /** Lines whose cells do not line up with the header. */
  problems: RowProblem[];
}

const TOTAL = /^(?:合计|总计|小计|(?:grand )?total)[:：]?$/i;
const REMARK = /^(?:#|-{3})/;

function bareHeader<Field extends string>({ headings, bareField }: Layout<Field>): Header<Field> {
  if (bareField === undefined) {
    const examples = Object.keys(headings).slice(0, 3).join(', ');
    throw invalidInput(`The file has no header line that names its columns, such as ${examples}.`);
  }
  const record = { line: 0, cells: [bareField] };
  return { record, delimiter: ',', positions: new Map([[bareField, 0]]) };
}

/** Totals, remarks under the table, and the header again on each page. */
function isDecoration({ cells }: CsvRecord, header: CsvRecord): boolean {
  const filled = cells.map((cell) => cell.trim()).filter(Boolean);
  const [first = ''] = filled;
  const isSparse = filled.length < header.cells.length;
  if (isSparse && TOTAL.test(first) && filled.slice(1).every((cell) => !/\p{L}/u.test(cell))) {
    return true;
  }
  return (
    (isSparse && filled.length === 1 && REMARK.test(first)) || isSameHeader(header.cells, cells)
  );
}

function findMisfit({ cells }: CsvRecord, width: number, mayBeCut: boolean): string | undefined {
  if (cells.slice(width).some((cell) => cell.trim() !== '')) {
    return `The row has more cells than the header's ${width}. Quote any value that holds a delimiter`;
  }
  if (cells.length < width && mayBeCut) return 'The file ends in the middle of this row';
  return undefined;
}

/** Finds the encoding, the delimiter and the header. Throws `invalid_input` if it cannot. */
export function* readTable<Field extends string>(
  file: Uint8Array,
  layout: Layout<Field>,
  options: FileOptions = {},
): Steps<Table<Field>> {
  const text = decodeFile(file, options.encoding);
  if (text.trim() === '') throw invalidInput('The file is empty.');
  const found = findHeader(text, layout.headings, options.columns);
  const { record: header, delimiter, positions } = found ?? bareHeader(layout);
  const used = new Set(positions.values());
  const table: Table<Field> = {
    delimiter,
    headerLine: header.line,
    headings: new Map([...positions].map(([field, at]) => [field, header.cells[at]?.trim() ?? ''])),
    ignoredColumns: header.cells.filter((cell, at) => !used.has(at) && cell.trim() !== ''),
    rows: [],
    problems: [],
  };

  const records = (yield* splitRecords(text, delimiter)).filter(({ line }) => line > header.line);
  const width = header.cells.findLastIndex((cell) => cell.trim() !== '') + 1;
  const unfinished = /[\r\n]/.test(text.slice(-1)) ? undefined : records.at(-1);
  for (const record of records) {
    yield;
    if (isDecoration(record, header)) continue;
    const message = findMisfit(record, width, record === unfinished);
    if (message) {
      table.problems.push({ line: record.line, message });
      continue;
    }
    const cells: Partial<Record<Field, Cell>> = {};
    for (const [field, at] of positions) cells[field] = readCell(record.cells[at] ?? '');
    table.rows.push({ line: record.line, cells });
  }
  return table;
}
