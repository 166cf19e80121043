/** Reads the tables that back ends save as HTML or Excel 2003 XML, usually under the name `.xls`. */
import { Parser, type Handler } from 'htmlparser2';
import type { Steps } from '../../lib/steps';
import { fault } from './fault';
import type { CsvRecord } from './records';

export interface Sheet {
  name: string;
  records: CsvRecord[];
}

/** Far more than any export has. It bounds what a cell's position or span can allocate. */
export const MAX_COLUMNS = 1000;
const CHARACTERS_PER_STEP = 16 * 1024;
const ROW = new Set(['tr', 'row']);
const CELL = new Set(['td', 'th', 'cell']);

export function isMarkupTable(text: string): boolean {
  return /^\s*<[!?a-z]/i.test(text) && /<(?:ss:)?table[\s>]/i.test(text);
}

/** Feeds the text to a parser piece by piece. */
export function* parseMarkup(text: string, handler: Partial<Handler>, xmlMode = true): Steps<void> {
  const parser = new Parser(handler, { xmlMode, recognizeSelfClosing: true });
  for (let start = 0; start < text.length; start += CHARACTERS_PER_STEP) {
    parser.write(text.slice(start, start + CHARACTERS_PER_STEP));
    yield;
  }
  parser.end();
}

export function withoutPrefix(tag: string): string {
  return tag.slice(tag.indexOf(':') + 1);
}

export function requireColumn(index: number): number {
  if (index >= 0 && index < MAX_COLUMNS) return index;
  throw fault(`The table has over ${MAX_COLUMNS} columns.`, {
    code: 'file.too_wide',
    params: { max: MAX_COLUMNS },
  });
}

/** Pads the rows to one width, since a workbook leaves out empty cells, and drops blank rows. */
export function toRecords(rows: { line: number; cells: (string | undefined)[] }[]): CsvRecord[] {
  const filled = rows.filter(({ cells }) => cells.some((cell) => cell?.trim()));
  const length = filled.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  return filled.map(({ line, cells }) => ({
    line,
    cells: Array.from({ length }, (_, at) => cells[at] ?? ''),
  }));
}

/** Returns each table. A row's `line` is its number in that table, as Excel shows it. */
export function* readMarkupTables(text: string): Steps<Sheet[]> {
  const tables: { line: number; cells: (string | undefined)[] }[][] = [];
  /** For each column, the last row that a cell above it spans. */
  let spannedTo: number[] = [];
  let cell: { at: number; text: string } | undefined;
  let next = 0;
  let isClosed = false;

  const openCell = (attributes: Record<string, string>, line: number): void => {
    if (attributes['ss:index']) next = Number(attributes['ss:index']) - 1;
    while ((spannedTo[next] ?? 0) >= line) next += 1;
    cell = { at: requireColumn(next), text: '' };
    const width = Number(attributes.colspan) || Number(attributes['ss:mergeacross']) + 1 || 1;
    const end = requireColumn(next + width);
    for (; next < end; next += 1) spannedTo[next] = line + (Number(attributes.rowspan) || 1) - 1;
  };
  const handler: Partial<Handler> = {
    onopentag(name, attributes) {
      const [tag, rows] = [withoutPrefix(name), tables.at(-1)];
      if (tag === 'table' && !cell) {
        tables.push([]);
        [spannedTo, isClosed] = [[], false];
      } else if (ROW.has(tag) && rows) {
        rows.push({ line: rows.length + 1, cells: [] });
        next = 0;
      } else if (CELL.has(tag) && rows?.length) openCell(attributes, rows.length);
      else if (tag === 'br' && cell) cell.text += ' ';
    },
    ontext(content) {
      if (cell) cell.text += content;
    },
    onclosetag(name, isImplied) {
      const row = tables.at(-1)?.at(-1);
      if (withoutPrefix(name) === 'table') isClosed = !isImplied;
      if (!CELL.has(withoutPrefix(name)) || !cell || !row) return;
      row.cells[cell.at] = cell.text.replace(/[ \t\r\n]+/g, ' ');
      cell = undefined;
    },
  };
  yield* parseMarkup(text, handler, false);
  if (!isClosed) {
    throw fault('The table is never closed: the file was cut short.', { code: 'file.damaged' });
  }
  return tables.map((rows, at) => ({ name: `table ${at + 1}`, records: toRecords(rows) }));
}
