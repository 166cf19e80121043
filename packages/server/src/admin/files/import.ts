/** The way of every import: a file's rows, in batches, to whatever saves them. */
import { giveWay } from '../../lib/steps';
import type { Context } from '../../platform/context/context';
import { ensureProject } from '../../platform/keys/projects';
import { fault, problemOf, type Note, type RowProblem } from './fault';
import { watchLiveTraffic } from './live-traffic';
import type { FileKind, RowOf } from './reader-main';
import { ReaderProcess } from './reader-process';
import type { Line } from './row-reader';
import type { FileOptions } from './table';

export type OnProgress = (done: number, total: number) => void;

export interface ImportOptions extends FileOptions {
  project: string;
  /** Checks the file and saves nothing. */
  dryRun?: boolean;
  /** The most that reading may take. Without it, most of the machine's memory. */
  heapMegabytes?: number;
  onProgress?: OnProgress;
}

/** Good rows are imported even when others are bad, and importing a row twice does no harm. */
export interface ImportReport {
  /** The orders, events, labels or list rows that were good. In a dry run they were only checked. */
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
  /** The first few rows, as they were understood. */
  sample: Record<string, unknown>[];
}

export interface Importer<T> {
  /** Whether a row must see the saved result of an earlier one, and so starts a new batch. */
  waitsFor?(row: T, earlier: T): boolean;
  /** Saves the rows, or in a dry run checks them. Returns what is wrong with each, if anything. */
  take(rows: T[]): Promise<(Note | undefined)[]>;
  show(row: T): Record<string, unknown>;
}

/** A visitor waits for the batch that has the store. */
const BATCH_SIZES = { alone: 10, withVisitors: 2 };
const SAMPLE_SIZE = 5;

const byLine = (a: Note, b: Note): number => (a.line ?? 0) - (b.line ?? 0);

/** Also adds the reader's notes to the report. */
async function* batchesOf<T>(
  reader: ReaderProcess,
  report: ImportReport,
  { waitsFor }: Importer<T>,
  size: () => number,
): AsyncGenerator<Line<T>[]> {
  let batch: Line<T>[] = [];
  for (let page = await reader.nextPage<T>(); !page.isLast; page = await reader.nextPage<T>()) {
    report.problems.push(...(page.problems ?? []));
    report.warnings.push(...(page.warnings ?? []));
    for (const line of page.values ?? []) {
      const isFull = batch.length >= size();
      if (isFull || batch.some(({ value }) => waitsFor?.(line.value, value))) {
        yield batch;
        batch = [];
      }
      batch.push(line);
    }
  }
  if (batch.length > 0) yield batch;
}

/** Throws `invalid_input` if the file as a whole cannot be read. */
export async function importFile<Kind extends FileKind>(
  { settings, store, clock }: Context,
  kind: Kind,
  file: Uint8Array,
  { onProgress, onSurvey, ...options }: ImportOptions,
  importer: Importer<RowOf<Kind>>,
): Promise<ImportReport> {
  const reader = new ReaderProcess(options.heapMegabytes);
  try {
    const { timeZone } = settings;
    const opening = await reader.open({
      kind,
      file,
      options: { ...options, timeZone, now: clock() },
    });
    if (opening.survey) onSurvey?.(opening.survey);
    if ('refusal' in opening) throw fault(opening.refusal.message, opening.refusal);
    // An import can be the first that is heard of a project, with no key made for it yet.
    if (!options.dryRun) await ensureProject(store.db, options.project, clock());

    const { layout = null, headings, ignoredColumns } = opening.table;
    const found = { layout, columns: Object.fromEntries(headings), ignoredColumns };
    const report: ImportReport = { imported: 0, problems: [], warnings: [], sample: [], ...found };
    const lookForVisitors = await watchLiveTraffic(store.lookup);
    let done = 0;
    let size = BATCH_SIZES.alone;
    for await (const batch of batchesOf(reader, report, importer, () => size)) {
      const turnStart = performance.now();
      const faults = await importer.take(batch.map(({ value }) => value));
      for (const [at, { line, value }] of batch.entries()) {
        const note = faults[at];
        if (note) report.problems.push(problemOf(line, note));
        else if ((report.imported += 1) <= SAMPLE_SIZE) report.sample.push(importer.show(value));
      }
      done += batch.length;
      if (options.dryRun) continue;
      onProgress?.(done, opening.total);
      await lookForVisitors();
      size = BATCH_SIZES[(await giveWay(turnStart)) ? 'withVisitors' : 'alone'];
    }
    report.problems.sort(byLine);
    report.warnings.sort(byLine);
    return report;
  } finally {
    reader.close();
  }
}
