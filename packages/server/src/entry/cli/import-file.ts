/** The options and the report that the `import` commands share. */
import { Option, type Command } from 'commander';
import type { Services } from '../services/services';
import { auditCommand } from '../../admin/audit/audit';
import { importChange } from '../../admin/audit/changes';
import { DATE_ORDERS } from '../../admin/files/dates';
import type { Note } from '../../admin/files/fault';
import type { ImportOptions, ImportReport } from '../../admin/files/import';
import type { ListDefaults } from '../../admin/files/list-rows';
import type { FileKind } from '../../admin/files/reader-main';
import type { FileOptions } from '../../admin/files/table';
import { RiskgateError } from '../../lib/errors';
import { propagation } from '../../platform/store/revision';
import {
  dataOption,
  jsonOption,
  listOption,
  projectOption,
  withServices,
  type DataFlags,
} from './options';
import { showProgress } from './progress';
import { readInput } from './read-input';

export interface ImportFlags extends DataFlags, Omit<FileOptions, 'columns'> {
  project: string;
  column?: string[];
  dryRun?: boolean;
  json?: boolean;
}

type Importer = (
  context: Services,
  file: Uint8Array,
  options: ImportOptions,
) => Promise<ImportReport>;

const MAX_WARNINGS_PRINTED = 50;

/** The flag that settles each kind of doubt. The console has a picker for it. */
const FLAGS: Record<string, string> = {
  'file.unknown_encoding': '--encoding NAME',
  'file.several_tables': '--sheet NAME',
  'file.missing_columns': '--column FIELD=HEADING',
  'file.several_types': '--type',
  'file.needs_default': '--list and --type',
  'file.needs_type': '--list and --type',
  'file.other_list': '--column list=',
  'file.line_amounts': '--line-amounts sum or once',
  'cell.date_order': '--date-order dmy, mdy or ymd',
  'cell.two_numbers': '--decimal point or comma',
};

function withFlag({ message, code = '' }: Note): string {
  return FLAGS[code] ? `${message} (see ${FLAGS[code]})` : message;
}

export function addImportCommand(parent: Command, description: string): Command {
  return parent
    .command('import')
    .description(description)
    .argument('<file>', 'a CSV file, a workbook or a zip archive, or - for standard input')
    .addOption(dataOption())
    .addOption(projectOption())
    .option('--dry-run', 'check the file and save nothing')
    .addOption(
      listOption('--column <field=heading>', "a field's heading, if it is not a usual one"),
    )
    .option('--sheet <name>', 'the sheet of a workbook, or the file of an archive')
    .option('--encoding <name>', 'if it is not UTF-8, UTF-16 or GBK')
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2024').choices(DATE_ORDERS))
    .addOption(jsonOption());
}

function readColumns(typed: string[] = []): Record<string, string> {
  const entries = typed.map((column) => {
    const [, field, heading] = /^(\w+)=(.*)$/.exec(column) ?? [];
    if (!field) throw new Error(`--column takes FIELD=HEADING, not "${column}"`);
    return [field, heading];
  });
  return Object.fromEntries(entries) as Record<string, string>;
}

function printNotes(notes: Note[], prefix: string): void {
  for (const { line, message } of notes) {
    console.error(`${prefix}${line === undefined ? '' : `Line ${line}: `}${message}.`);
  }
}

function printReport(report: ImportReport, flags: ImportFlags): void {
  const { imported, problems, warnings, layout, columns, ignoredColumns, sample } = report;
  if (flags.json) {
    const found = { layout, columns, ignored_columns: ignoredColumns };
    const preview = flags.dryRun ? { sample } : {};
    return console.log(JSON.stringify({ imported, problems, warnings, ...found, ...preview }));
  }
  console.error(`Layout: ${layout ?? 'generic'}`);
  for (const [field, heading] of Object.entries(columns)) {
    console.error(`  ${JSON.stringify(heading)} -> ${field}`);
  }
  if (ignoredColumns.length > 0) {
    console.error(`Columns not used: ${JSON.stringify(ignoredColumns)}`);
  }
  printNotes(warnings.slice(0, MAX_WARNINGS_PRINTED), 'Warning: ');
  if (warnings.length > MAX_WARNINGS_PRINTED) {
    console.error(
      `Further warnings: ${warnings.length - MAX_WARNINGS_PRINTED}. --json has them all.`,
    );
  }
  printNotes(problems, '');
  const outcome = flags.dryRun ? 'Good rows (nothing was saved)' : 'Rows imported';
  console.log(`${outcome}: ${imported}. Bad rows: ${problems.length}.`);
}

export async function runImport(
  kind: FileKind,
  path: string,
  flags: ImportFlags & ListDefaults,
  importer: Importer,
): Promise<void> {
  const columns = readColumns(flags.column);
  const file = await readInput(path);
  const progress = showProgress('Importing', 'rows');
  const options = { ...flags, columns, onProgress: progress.update };
  const report = await withServices(flags, async (context) => {
    const done = await importer(context, file, options).finally(progress.clear);
    if (!flags.dryRun) await auditCommand(context, flags.project, importChange(kind, flags, done));
    return done;
  }).catch((error: unknown) => {
    throw error instanceof RiskgateError && FLAGS[error.code ?? '']
      ? new Error(withFlag(error))
      : error;
  });
  for (const problem of report.problems) problem.message = withFlag(problem);
  await propagation();
  printReport(report, flags);
  if (report.problems.length > 0) process.exitCode = 1;
}
