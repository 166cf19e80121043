import type { RowProblem } from './table';

export type OnProgress = (done: number, total: number) => void;

export interface ImportOptions {
  project: string;
  /** Checks the file and saves nothing. */
  dryRun?: boolean;
  onProgress?: OnProgress;
}

/** Good rows are imported even when others are bad, and importing a row twice does no harm. */
export interface ImportReport {
  /** The good rows. In a dry run they were only checked. */
  imported: number;
  /** In the order of the file. */
  problems: RowProblem[];
  ignoredColumns: string[];
}

export function reportOf(
  imported: number,
  problems: RowProblem[],
  ignoredColumns: string[],
): ImportReport {
  return { imported, problems: problems.toSorted((a, b) => a.line - b.line), ignoredColumns };
}
