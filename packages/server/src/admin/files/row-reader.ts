import { once } from '../../lib/once';
import { RiskgateError } from '../../lib/errors';
import { cleanTypedText } from '../../lib/typed-text';
import { SPREADSHEET_ERROR, type Cell } from './cell';
import { inferDateOrder, readTime, type DateOrder } from './dates';
import { fault, missing, problemOf, type Note, type RowProblem } from './fault';
import { zoneOfHeading } from './header';
import { readIdentifier, wasRounded } from './identifiers';
import { inferDecimalMark, readNumber, type DecimalMark } from './numbers';
import type { CsvRecord } from './records';
import { cellOf, shiftedRow, type FileOptions, type Table } from './table';

/** Each reader returns undefined for an empty cell, and throws `invalid_input` for one that it cannot read. */
export interface Row<Field extends string> {
  record: CsvRecord;
  text(field: Field): string | undefined;
  identifier(field: Field): string | undefined;
  /** A cell that is merged over several rows gives its number to the first alone. */
  number(field: Field): number | undefined;
  /** ISO 8601. `timeOfDay` completes a cell that holds only a date. */
  time(field: Field, timeOfDay?: string): string | undefined;
  choice<T extends string>(field: Field, choices: Choices<T>): T | undefined;
  /** Reports that a cell is not what its column should hold, and goes on without it. */
  leaveOut(field: Field, kind: keyof typeof KINDS): undefined;
  /** Call it for a value that belongs in a later column. In a short row, a cell is then missing. */
  refuseIfShort(): void;
  warn(note: Note): void;
}

/** For each value, the other words for it, in lower case. */
export type Choices<T extends string> = Record<T, string[]>;

export interface Line<T> {
  line: number;
  value: T;
}

export interface ReadRows<T> {
  table: Pick<Table<string>, 'layout' | 'headings' | 'ignoredColumns'>;
  values: Line<T>[];
  problems: RowProblem[];
  warnings: Note[];
}

/** What the whole of a column says about how to read each of its cells. Worked out on demand. */
interface Column {
  heading: string;
  timeZone: string;
  numbers(): { mark: DecimalMark | undefined };
  dates(): { order: DateOrder | undefined };
  identifiers(): { isRounded: boolean };
}

export type ReadOptions = FileOptions & { timeZone: string };

const MAX_SHOWN_LENGTH = 40;
const KINDS = {
  phone: 'a phone number (a foreign one needs its country code)',
  email: 'an email address',
  ip: 'an IP address',
  currency: 'a currency code such as CNY',
};

/** As a keyword is compared: without case, width or a full stop. */
export function foldWord(text: string): string {
  return cleanTypedText(text)
    .toLowerCase()
    .replace(/[.。]$/, '');
}

export function findChoice<T extends string>(text: string, choices: Choices<T>): T | undefined {
  const word = foldWord(text);
  return (Object.keys(choices) as T[]).find((one) => one === word || choices[one].includes(word));
}

export function required<T>(field: string, value: T | undefined): T {
  if (value !== undefined) return value;
  throw missing(field);
}

function readChoice<T extends string>(text: string, choices: Choices<T>): T {
  const chosen = findChoice(text, choices);
  if (chosen !== undefined) return chosen;
  const values = Object.keys(choices).join(', ');
  throw fault(`is not one of ${values}`, { code: 'cell.not_one_of', params: { values } });
}

function studyColumn<Field extends string>(
  table: Table<Field>,
  field: Field,
  options: ReadOptions,
): Column {
  const heading = table.headings.get(field) ?? field;
  const cells = (): Cell[] => table.rows.map((row) => cellOf(table, row, field));
  const texts = (): string[] => cells().map(({ text }) => text);
  const named = options.decimal && ({ point: '.', comma: ',' } as const)[options.decimal];
  // Where the comma is the decimal mark, spreadsheets separate cells by something else.
  const implied: DecimalMark | undefined = table.delimiter === ',' ? '.' : undefined;
  return {
    heading,
    timeZone: zoneOfHeading(heading) ?? options.timeZone,
    numbers: once(() => ({ mark: named ?? inferDecimalMark(texts()) ?? implied })),
    dates: once(() => ({ order: options.dateOrder ?? inferDateOrder(texts()) })),
    identifiers: once(() => ({ isRounded: wasRounded(cells()) })),
  };
}

/** Puts the column and the cell's text before what is wrong with it. */
function aboutCell({ heading }: Column, { text }: Cell, { message, code, params }: Note): Note {
  const value = text.slice(0, MAX_SHOWN_LENGTH);
  return {
    message: `${heading} ${JSON.stringify(value)} ${message}`,
    code,
    params: { ...params, heading, value },
  };
}

function convertCell<V>(cell: Cell, column: Column, how: (cell: Cell, column: Column) => V): V {
  try {
    if (cell.text.includes('\ufffd')) {
      throw fault('holds damaged characters', { code: 'cell.damaged' });
    }
    if (!cell.isLiteral && SPREADSHEET_ERROR.test(cell.text)) {
      throw fault('is a spreadsheet error', { code: 'cell.spreadsheet_error' });
    }
    return how(cell, column);
  } catch (error) {
    if (!(error instanceof RiskgateError)) throw error;
    const note = aboutCell(column, cell, error);
    throw fault(note.message, note);
  }
}

function rowOf<Field extends string>(
  table: Table<Field>,
  record: CsvRecord,
  columns: Map<Field, Column>,
  warnings: Note[],
): Row<Field> {
  const convert = <V>(field: Field, how: (cell: Cell, column: Column) => V): V | undefined => {
    const column = columns.get(field);
    const cell = column && cellOf(table, record, field);
    return column && cell?.text ? convertCell(cell, column, how) : undefined;
  };
  const warn = (note: Note): undefined => void warnings.push(problemOf(record.line, note));
  const refuseIfShort = (): void => {
    if (record.cells.length >= table.width) return;
    const shifted = shiftedRow(record.cells.length, table.width);
    throw fault(shifted.message, shifted);
  };
  return {
    record,
    refuseIfShort,
    warn,
    text: (field) => convert(field, ({ text }) => text),
    identifier: (field) =>
      convert(field, (cell, column) => readIdentifier(cell, column.identifiers().isRounded)),
    number: (field) =>
      record.merged?.includes(table.positions.get(field) ?? -1)
        ? undefined
        : convert(field, ({ text }, column) => readNumber(text, column.numbers().mark)),
    time: (field, timeOfDay = '') =>
      convert(field, ({ text }, column) => {
        const time = readTime(`${text} ${timeOfDay}`, column.dates().order, column.timeZone);
        return new Date(time).toISOString();
      }),
    choice: (field, choices) => convert(field, ({ text }) => readChoice(text, choices)),
    leaveOut(field, kind) {
      refuseIfShort();
      const message = `is not ${KINDS[kind]}, and was left out`;
      const note = { message, code: 'cell.left_out', params: { kind } };
      return convert(field, (cell, column) => warn(aboutCell(column, cell, note)));
    },
  };
}

function noteShortRows(lines: number[]): Note[] {
  const [line, count] = [lines[0], lines.length];
  const message = `Rows with fewer cells than the header: ${count}, from this line on. Their last cells were taken as empty`;
  return count === 0 ? [] : [{ line, message, code: 'file.short_rows', params: { count } }];
}

/** Runs `read` on each row. A row on which it throws `invalid_input` is reported by its line. */
export function readRows<Field extends string, T>(
  table: Table<Field>,
  options: ReadOptions,
  read: (row: Row<Field>) => T,
): ReadRows<T> {
  const fields = [...table.headings.keys()];
  const columns = new Map(fields.map((field) => [field, studyColumn(table, field, options)]));
  const { layout, headings, ignoredColumns } = table;
  const result: ReadRows<T> = {
    table: { layout, headings, ignoredColumns },
    values: [],
    problems: [...table.problems],
    warnings: [...table.warnings],
  };
  const shortLines: number[] = [];

  for (const row of table.rows) {
    const { line } = row;
    const warnings: Note[] = [];
    try {
      result.values.push({ line, value: read(rowOf(table, row, columns, warnings)) });
      result.warnings.push(...warnings);
      if (row.cells.length < table.width) shortLines.push(line);
    } catch (error) {
      if (!(error instanceof RiskgateError)) throw error;
      result.problems.push(problemOf(line, error));
    }
  }
  result.warnings.push(...noteShortRows(shortLines));
  return result;
}
