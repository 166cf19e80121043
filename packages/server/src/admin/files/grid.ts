import { fault } from './fault';
import type { CsvRecord } from './records';

/** Far more than any export has. */
const MAX_COLUMNS = 1000;
const FREE_CELLS = 1_000_000;
/** A cell's place in memory is about this many characters of text. */
const CHARACTERS_PER_CELL = 8;

/**
 * Collects the cells of a sheet. A few bytes can name a far column or repeat a long text, so the
 * sheet may take only as much memory as the size of its source accounts for.
 */
export class Grid {
  readonly #rows: { line: number; cells: (string | undefined)[] }[] = [];
  readonly #maxCells: number;
  #filledRows = 0;
  #characters = 0;
  #width = 0;

  constructor(sourceLength: number) {
    this.#maxCells = FREE_CELLS + sourceLength / 2;
  }

  /** The number of the current row, or 0 before the first. */
  get line(): number {
    return this.#rows.at(-1)?.line ?? 0;
  }

  addRow(line = this.line + 1): void {
    if (this.#rows.at(-1)?.cells.length === 0) this.#rows.pop();
    this.#rows.push({ line, cells: [] });
  }

  /** Throws if the sheet would be too large with a cell in this column. */
  requireRoom(column: number): void {
    const cells =
      this.#filledRows * Math.max(this.#width, column + 1) + this.#characters / CHARACTERS_PER_CELL;
    if (column >= 0 && column < MAX_COLUMNS && cells <= this.#maxCells) return;
    throw fault(
      `The table has over ${MAX_COLUMNS} columns, or far more cells than content. Save it as CSV.`,
      {
        code: 'file.too_wide',
        params: { max: MAX_COLUMNS },
      },
    );
  }

  put(column: number, text: string): void {
    const cells = this.#rows.at(-1)?.cells;
    if (!cells || text.trim() === '') return;
    if (cells.length === 0) this.#filledRows += 1;
    this.#characters += text.length;
    this.requireRoom(column);
    this.#width = Math.max(this.#width, column + 1);
    cells[column] = text;
  }

  /** Returns the rows that are not blank, all of one width. */
  records(): CsvRecord[] {
    return this.#rows
      .filter(({ cells }) => cells.length > 0)
      .map(({ line, cells }) => ({
        line,
        cells: Array.from({ length: this.#width }, (_, at) => cells[at] ?? ''),
      }));
  }
}
