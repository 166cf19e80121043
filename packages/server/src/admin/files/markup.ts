/** Reads the tables that back ends save as HTML or Excel 2003 XML, usually under the name `.xls`. */
import { Parser, type Handler } from 'htmlparser2';
import type { Steps } from '../../lib/steps';
import { fault } from './fault';
import { Grid } from './grid';
import type { CsvRecord } from './records';

export interface Sheet {
  name: string;
  records: CsvRecord[];
}

const MAX_TABLES = 100;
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

/** Returns each table. A row's `line` is its number in that table, as Excel shows it. */
export function* readMarkupTables(text: string): Steps<Sheet[]> {
  const grids: Grid[] = [];
  /** For each column, the last row that a cell above it spans. */
  let spannedTo: number[] = [];
  let cell: { at: number; text: string } | undefined;
  let next = 0;
  let isClosed = false;

  const openCell = (attributes: Record<string, string>, grid: Grid): void => {
    if (attributes['ss:index']) next = Number(attributes['ss:index']) - 1;
    while ((spannedTo[next] ?? 0) >= grid.line) next += 1;
    cell = { at: next, text: '' };
    const end =
      next + (Number(attributes.colspan) || Number(attributes['ss:mergeacross']) + 1 || 1);
    grid.requireRoom(end - 1);
    const height = Number(attributes.rowspan) || 1;
    for (; height > 1 && next < end; next += 1) spannedTo[next] = grid.line + height - 1;
    next = end;
  };
  const openTable = (): void => {
    if (grids.push(new Grid(text.length)) > MAX_TABLES) {
      throw fault(`The page holds over ${MAX_TABLES} tables.`, { code: 'file.unsupported' });
    }
    [spannedTo, isClosed] = [[], false];
  };
  const handler: Partial<Handler> = {
    onopentag(name, attributes) {
      const [tag, grid] = [withoutPrefix(name), grids.at(-1)];
      if (tag === 'table' && !cell) openTable();
      else if (ROW.has(tag)) {
        grid?.addRow();
        next = 0;
      } else if (CELL.has(tag) && grid?.line) openCell(attributes, grid);
      else if (tag === 'br' && cell) cell.text += ' ';
    },
    ontext(content) {
      if (cell) cell.text += content;
    },
    onclosetag(name, isImplied) {
      if (withoutPrefix(name) === 'table') isClosed = !isImplied;
      if (!CELL.has(withoutPrefix(name)) || !cell) return;
      grids.at(-1)?.put(cell.at, cell.text.replace(/[ \t\r\n]+/g, ' '));
      cell = undefined;
    },
  };
  yield* parseMarkup(text, handler, false);
  if (!isClosed) {
    throw fault('The table is never closed: the file was cut short.', { code: 'file.damaged' });
  }
  return grids.map((grid, at) => ({ name: `table ${at + 1}`, records: grid.records() }));
}
