import type { Note, RowProblem } from './fault';
import type { Table } from './table';

export type OnProgress = (done: number, total: number) => void;

export interface ImportOptions {
  project: string;
  /** Checks the file and saves nothing. */
  dryRun?: boolean;
  onProgress?: OnProgress;
}

/** Good rows are imported even when others are bad, and importing a row twice does no harm. */
export interface ImportReport {
  /** The orders, labels or list rows that were good. In a dry run they were only checked. */
  imported: number;
  /** Rows that were not imported, in the order of the file. */
  problems: RowProblem[];
  /** What was left out of an imported row, or assumed about the file. */
  warnings: Note[];
  /** The platform whose export the file is, or null. */
  layout: string | null;
  /** For each field, the heading of its column. */
  columns: Record<string, string>;
  ignoredColumns: string[];
  /** The first few orders or entries, as they were understood. */
  sample: Record<string, unknown>[];
}

export const SAMPLE_SIZE = 5;

function inLineOrder<T extends Note>(notes: T[]): T[] {
  return notes.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
}

export function reportOf(
  {
    layout,
    headings,
    ignoredColumns,
  }: Pick<Table<string>, 'layout' | 'headings' | 'ignoredColumns'>,
  outcome: Pick<ImportReport, 'imported' | 'problems' | 'warnings' | 'sample'>,
): ImportReport {
  return {
    ...outcome,
    problems: inLineOrder(outcome.problems),
    warnings: inLineOrder(outcome.warnings),
    layout: layout ?? null,
    columns: Object.fromEntries(headings),
    ignoredColumns,
  };
}
