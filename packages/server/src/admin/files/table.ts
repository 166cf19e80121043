import { once } from '../../lib/once';
import { readCell, type Cell } from './cell';
import type { DateOrder } from './dates';
import { fault, problemOf, type Note, type RowProblem } from './fault';
import {
  checkHeader,
  findHeader,
  guessHeadings,
  isSameHeader,
  type Header,
  type Vocabulary,
} from './header';
import { findSwallowedRows, shiftDetector } from './misfits';
import { splitRecords, type CsvRecord } from './records';
import { openSources, type Source, type SourceOptions } from './sources';

/** What a file cannot always show by itself. */
export interface FileOptions extends SourceOptions {
  dateOrder?: DateOrder;
  decimal?: 'point' | 'comma';
  /** A field's heading, where it is not a usual one: `{ buyer_id: '会员号' }`. Empty for none. */
  columns?: Record<string, string>;
  /** The sheet of a workbook, or the file of an archive. */
  sheet?: string;
  /** Told what the file offers to choose from, even if it is then refused. */
  onSurvey?(survey: Survey): void;
}

export interface Survey {
  sheets: string[];
  headings: string[];
  /** For each field that was found, its heading. */
  columns: Record<string, string>;
}

export interface Format<Field extends string> extends Vocabulary<Field> {
  /** For a file that may have no header, and then holds one value a line. */
  bare?: {
    field: Field;
    isHeader(found: Header<Field>): boolean;
    /** What a line may hold beside its value. */
    extra?: RegExp;
  };
  /** For a file with no header, if there is another way out than to add one. */
  noHeader?: Note;
}

export interface Table<Field extends string> {
  /** The platform whose export this is, if a known one. */
  layout?: string;
  delimiter: string;
  headerLine: number;
  width: number;
  /** As written in the file, for the fields that it has. */
  headings: Map<Field, string>;
  positions: Map<Field, number>;
  ignoredColumns: string[];
  /** A short one has fewer cells than the header. */
  rows: CsvRecord[];
  /** Lines whose cells do not line up with the header. */
  problems: RowProblem[];
  warnings: Note[];
}

/** Empty if the table has no column for the field. */
export function cellOf<Field extends string>(
  { positions }: Table<Field>,
  { cells }: CsvRecord,
  field: Field,
): Cell {
  return readCell(cells[positions.get(field) ?? -1] ?? '');
}

export function dropColumn<Field extends string>(
  table: Table<Field>,
  field: Field,
  isIgnored = true,
): void {
  const heading = table.headings.get(field);
  if (heading !== undefined && isIgnored) table.ignoredColumns.push(heading);
  table.headings.delete(field);
  table.positions.delete(field);
}

const TOTAL = /^(?:合计|总计|小计|(?:grand )?total)[:：]?$/i;
const REMARK = /^(?:#|-{3})/;
/** `#1001` is an order number, so a comment in a row with other cells needs its space. */
const COMMENT = /^(?:#[\s#]|\/\/)/;
const BARE_COMMENT = /(?:^|\s)(?:#(?!\d)|;|\/\/)(.*)/s;

/** Totals, comments, remarks under the table, and the header again on each page. */
function isDecoration({ cells }: CsvRecord, header: CsvRecord): boolean {
  const filled = cells.map((cell) => cell.trim()).filter(Boolean);
  const [first = ''] = filled;
  const isSparse = filled.length < header.cells.length;
  if (isSparse && TOTAL.test(first) && filled.slice(1).every((cell) => !/\p{L}/u.test(cell))) {
    return true;
  }
  if (COMMENT.test(cells[0] ?? '') && !/^#+$/.test(first)) return true;
  return (
    (isSparse && filled.length === 1 && REMARK.test(first)) || isSameHeader(header.cells, cells)
  );
}

/** Picks the sheet or file with the most known columns, and refuses to choose between equals. */
function chooseSource<Field extends string>(
  sources: Source[],
  format: Format<Field>,
  { sheet, columns = {} }: FileOptions,
): { source: Source; header?: Header<Field>; warnings: Note[] } {
  const candidates = sources
    .filter(({ name }) => sheet === undefined || name === sheet)
    .map((source) => ({ source, header: findHeader(source, format, columns) }));
  const sizeOf = (one?: (typeof candidates)[number]): number => one?.header?.positions.size ?? 0;
  const [best, ...others] = candidates.sort((a, b) => sizeOf(b) - sizeOf(a));
  const namesOf = (some: Source[]): string => some.map(({ name }) => `"${name}"`).join(', ');
  if (!best || (others[0] && sizeOf(others[0]) === sizeOf(best))) {
    throw fault(`The file holds the tables ${namesOf(sources)}. Choose one.`, {
      code: 'file.several_tables',
      params: { names: namesOf(sources) },
    });
  }
  const [read, skipped] = [best.source.name, namesOf(others.map(({ source }) => source))];
  const note = {
    message: `Only "${read}" was read, and not ${skipped}`,
    code: 'file.tables_skipped',
    params: { read, skipped },
  };
  return { ...best, warnings: others.length > 0 ? [note] : [] };
}

function recordsOf(source: Source, delimiter: string, { maxRows }: FileOptions): CsvRecord[] {
  return 'text' in source ? splitRecords(source.text, delimiter, maxRows) : source.records;
}

/** Each line is one value, which may be followed by a comment. */
function readBare<Field extends string>(
  records: CsvRecord[],
  { field, extra }: NonNullable<Format<Field>['bare']>,
): Table<Field> {
  const rows = records.flatMap(({ line, cells }) => {
    const whole = cells.filter((cell) => cell.trim() !== '').join(',');
    const value = whole
      .replace(BARE_COMMENT, '')
      .replace(/[;\t]{1,50}$/, '')
      .trim();
    return value === '' ? [] : { line, cells: [extra ? value.replace(extra, '') : value] };
  });
  const columns = { headings: new Map([[field, field]]), positions: new Map([[field, 0]]) };
  const notes = { ignoredColumns: [], problems: [], warnings: [] };
  return { delimiter: ',', headerLine: 0, width: 1, rows, ...columns, ...notes };
}

function misfitFinder(
  source: Source,
  records: CsvRecord[],
  { width, delimiter }: Pick<Table<string>, 'width' | 'delimiter'>,
): (record: CsvRecord) => Note | undefined {
  const isText = 'text' in source;
  const unfinished = isText && !/[\r\n]/.test(source.text.slice(-1)) ? records.at(-1) : undefined;
  const detector = once(() => shiftDetector(records, width));
  return (record) => {
    const { cells } = record;
    const swallowed = isText ? findSwallowedRows(record, width, delimiter) : undefined;
    if (swallowed) return swallowed;
    if (cells.slice(width).some((cell) => cell.trim() !== '')) {
      return {
        message: `The row has more cells than the header's ${width}. Quote any value that holds a delimiter`,
        code: 'row.too_long',
        params: { width },
      };
    }
    if (cells.length >= width) return undefined;
    if (record === unfinished) {
      return { message: 'The file ends in the middle of this row', code: 'row.cut_short' };
    }
    return detector()(cells) ? shiftedRow(cells.length, width) : undefined;
  };
}

export function shiftedRow(count: number, width: number): Note {
  return {
    message: `The row has ${count} cells for ${width} columns, and lacks one in the middle. Add its delimiter`,
    code: 'row.shifted',
    params: { count, width },
  };
}

function readBody<Field extends string>(
  source: Source,
  { record: header, delimiter, positions, layout }: Header<Field>,
  options: FileOptions,
): Table<Field> {
  const used = new Set(positions.values());
  const table: Table<Field> = {
    layout: layout?.name,
    delimiter,
    headerLine: header.line,
    width: header.cells.findLastIndex((cell) => cell.trim() !== '') + 1,
    headings: new Map([...positions].map(([field, at]) => [field, header.cells[at]?.trim() ?? ''])),
    positions,
    ignoredColumns: header.cells.filter((cell, at) => !used.has(at) && cell.trim() !== ''),
    rows: [],
    problems: [],
    warnings: [],
  };
  const records = recordsOf(source, delimiter, options).filter(({ line }) => line > header.line);
  const findMisfit = misfitFinder(source, records, table);
  let isInSummary = false;
  for (const record of records) {
    // Bills that were joined into one file each have a header and a summary.
    if (isSameHeader(header.cells, record.cells)) isInSummary = false;
    else if (layout?.endsAt && record.cells.some((cell) => layout.endsAt?.test(cell))) {
      isInSummary = true;
    }
    if (isInSummary || isDecoration(record, header)) continue;
    const misfit = findMisfit(record);
    if (misfit) table.problems.push(problemOf(record.line, misfit));
    else table.rows.push(record);
  }
  return table;
}

function surveyOf(source: Source, header?: Header<string>): Omit<Survey, 'sheets'> {
  const cells = header?.record.cells.map((cell) => cell.trim()) ?? guessHeadings(source);
  const found = [...(header?.positions ?? [])].map(([field, at]) => [field, cells[at] ?? '']);
  return { headings: cells.filter(Boolean), columns: Object.fromEntries(found) };
}

/** Finds the table, its encoding, delimiter and header. Throws `invalid_input` if it cannot. */
export function readTable<Field extends string>(
  file: Uint8Array,
  format: Format<Field>,
  options: FileOptions = {},
): Table<Field> {
  const sources = openSources(file, options);
  const sheets = sources.length > 1 ? sources.map(({ name }) => name) : [];
  options.onSurvey?.({ sheets, headings: [], columns: {} });
  const { source, header, warnings } = chooseSource(sources, format, options);
  options.onSurvey?.({ sheets, ...surveyOf(source, header) });

  checkHeader(header, options.columns ?? {});
  const { bare } = format;
  if (bare && !(header && bare.isHeader(header))) {
    return { ...readBare(recordsOf(source, ',', options), bare), warnings };
  }
  if (header) return { ...readBody(source, header, options), warnings };
  if (format.noHeader) throw fault(format.noHeader.message, format.noHeader);
  const examples = Object.keys(format.headings).slice(0, 3).join(', ');
  throw fault(`The file has no header line that names its columns, such as ${examples}.`, {
    code: 'file.no_header',
  });
}

/** Throws unless the table has a column for each field, or for one of each group of fields. */
export function requireColumns<Field extends string>(
  { headings, headerLine: line }: Table<Field>,
  needed: (Field | Field[])[],
): void {
  const groups = needed.map((group) => (Array.isArray(group) ? group : [group]));
  const missing = groups.filter((group) => !group.some((field) => headings.has(field)));
  if (missing.length === 0) return;
  const fields = missing.map(([field]) => field).join(', ');
  throw fault(`The header on line ${line} has no column for ${fields}.`, {
    code: 'file.missing_columns',
    params: { line, fields },
  });
}
