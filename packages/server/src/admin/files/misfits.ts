/** Finds rows whose cells do not line up with the header. */
import { readCell } from './cell';
import type { Note } from './fault';
import type { CsvRecord } from './records';

const SAMPLE_ROWS = 2000;
const LINE_BREAK = /\r\n|\r|\n/;

/** What kind of value a cell holds: its scripts and marks, and roughly its length. */
function shapeOf(raw: string): string {
  const { text } = readCell(raw);
  if (/^[\d.,]{1,9}$/.test(text)) return 'amount';
  const kinds = [/\d/, /[a-z]/i, /\p{Script=Han}/u, /@/, /:/].map((kind) =>
    Number(kind.test(text)),
  );
  return text === '' ? '' : `${kinds.join('')} ${text.length > 6}`;
}

/**
 * Returns a test of whether a short row lacks a cell in the middle, as opposed to its last ones:
 * its later cells then look more like the next columns of the whole rows than like their own.
 */
export function shiftDetector(records: CsvRecord[], width: number): (cells: string[]) => boolean {
  const shapes = Array.from({ length: width }, () => new Set(['']));
  const whole = records.filter(({ cells }) => cells.length >= width).slice(0, SAMPLE_ROWS);
  for (const { cells } of whole) shapes.forEach((seen, at) => seen.add(shapeOf(cells[at] ?? '')));

  return (cells) => {
    const own = cells.map(shapeOf);
    for (let shift = 1; shift <= width - cells.length; shift += 1) {
      let gain = 0;
      for (let at = own.length - 1; at >= 0; at -= 1) {
        const shape = own[at] ?? '';
        // A column that is empty in every whole row says nothing of what belongs in it.
        const fitsOwn = shapes[at]?.size === 1 || shapes[at]?.has(shape);
        gain += Number(shapes[at + shift]?.has(shape)) - Number(fitsOwn);
        if (gain > 0) return true;
      }
    }
    return false;
  };
}

/** A cell may hold line breaks. But if each of its lines is as wide as a row, they are rows. */
export function findSwallowedRows(
  { line, cells }: CsvRecord,
  width: number,
  delimiter: string,
): Note | undefined {
  // A cell that is marked as text is meant as it stands.
  const isSuspect = (cell: string): boolean => LINE_BREAK.test(cell) && !cell.startsWith("'");
  if (width < 3 || !cells.some(isSuspect)) return undefined;
  const joined = cells.map((cell) => (LINE_BREAK.test(cell) ? cell : '.')).join(delimiter);
  const lines = joined.split(LINE_BREAK);
  const filled = lines.filter((text) => text.trim() !== '');
  if (filled.length < 2 || filled.some((text) => text.split(delimiter).length < width)) {
    return undefined;
  }
  const last = line + lines.length - 1;
  return {
    message: `A stray quote joins lines ${line} to ${last} into one row, so none of them was read. Remove it`,
    code: 'row.stray_quote',
    params: { first: line, last },
  };
}
