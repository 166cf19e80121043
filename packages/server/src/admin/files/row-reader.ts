import { once } from '../../lib/once';
import { invalidInput, RiskgateError } from '../../lib/errors';
import type { Steps } from '../../lib/steps';
import { cleanTypedText } from '../../lib/typed-text';
import { SPREADSHEET_ERROR, type Cell } from './cell';
import { inferDateOrder, readTime, type DateOrder } from './dates';
import { readIdentifier, wasRounded } from './identifiers';
import { inferDecimalMark, readNumber, type DecimalMark } from './numbers';
import type { FileOptions, RowProblem, Table } from './table';

/** Each gives undefined for an empty cell, and throws `invalid_input` for one that it cannot read. */
export interface Row<Field extends string> {
  text(field: Field): string | undefined;
  identifier(field: Field): string | undefined;
  number(field: Field): number | undefined;
  /** ISO 8601. `timeOfDay` completes a cell that holds only a date. */
  time(field: Field, timeOfDay?: string): string | undefined;
  choice<T extends string>(field: Field, choices: Choices<T>): T | undefined;
}

/** For each value, the other words for it, in lower case. */
export type Choices<T extends string> = Record<T, string[]>;

export interface ReadRows<T> {
  values: { line: number; value: T }[];
  problems: RowProblem[];
}

/** What the whole of a column says about how to read each of its cells. Worked out on demand. */
interface Column {
  numbers(): { mark: DecimalMark | undefined };
  dates(): { order: DateOrder | undefined };
  identifiers(): { isRounded: boolean };
}

const MAX_SHOWN_LENGTH = 40;

function readChoice<T extends string>(text: string, choices: Choices<T>): T {
  const word = cleanTypedText(text).toLowerCase();
  const values = Object.keys(choices) as T[];
  const chosen = values.find((value) => value === word || choices[value].includes(word));
  if (chosen === undefined) throw invalidInput(`is not one of ${values.join(', ')}`);
  return chosen;
}

function studyColumn(cells: Cell[], delimiter: string, options: FileOptions): Column {
  const texts = cells.map(({ text }) => text);
  const named = options.decimal && ({ point: '.', comma: ',' } as const)[options.decimal];
  // Where the comma is the decimal mark, spreadsheets separate cells by something else.
  const implied: DecimalMark | undefined = delimiter === ',' ? '.' : undefined;
  return {
    numbers: once(() => ({ mark: named ?? inferDecimalMark(texts) ?? implied })),
    dates: once(() => ({ order: options.dateOrder ?? inferDateOrder(texts) })),
    identifiers: once(() => ({ isRounded: wasRounded(cells) })),
  };
}

/** Runs `read` on each row. A row on which it throws `invalid_input` is reported by its line. */
export function* readRows<Field extends string, T>(
  table: Table<Field>,
  options: FileOptions & { timeZone: string },
  read: (row: Row<Field>) => T,
): Steps<ReadRows<T>> {
  const columns = new Map(
    [...table.headings.keys()].map((field) => {
      const cells = table.rows.flatMap((row) => row.cells[field] ?? []);
      return [field, studyColumn(cells, table.delimiter, options)];
    }),
  );
  const result: ReadRows<T> = { values: [], problems: [...table.problems] };

  for (const { line, cells } of table.rows) {
    const convert = <V>(field: Field, how: (cell: Cell, column: Column) => V): V | undefined => {
      const [cell, column] = [cells[field], columns.get(field)];
      if (!cell || !column || cell.text === '') return undefined;
      try {
        if (cell.text.includes('\ufffd')) throw invalidInput('holds damaged characters');
        if (!cell.isLiteral && SPREADSHEET_ERROR.test(cell.text)) {
          throw invalidInput('is a spreadsheet error');
        }
        return how(cell, column);
      } catch (error) {
        if (!(error instanceof RiskgateError)) throw error;
        const shown = JSON.stringify(cell.text.slice(0, MAX_SHOWN_LENGTH));
        throw invalidInput(`${table.headings.get(field)} ${shown} ${error.message}`);
      }
    };
    const row: Row<Field> = {
      text: (field) => convert(field, ({ text }) => text),
      identifier: (field) =>
        convert(field, (cell, column) => readIdentifier(cell, column.identifiers().isRounded)),
      number: (field) =>
        convert(field, ({ text }, column) => readNumber(text, column.numbers().mark)),
      time: (field, timeOfDay = '') =>
        convert(field, ({ text }, column) => {
          const time = readTime(`${text} ${timeOfDay}`, column.dates().order, options.timeZone);
          return new Date(time).toISOString();
        }),
      choice: (field, choices) => convert(field, ({ text }) => readChoice(text, choices)),
    };
    try {
      result.values.push({ line, value: read(row) });
    } catch (error) {
      if (!(error instanceof RiskgateError)) throw error;
      result.problems.push({ line, message: error.message });
    }
    yield;
  }
  return result;
}
