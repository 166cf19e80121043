import { Command, Option } from 'commander';
import type { WriteStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { auditCommand } from '../../../admin/audit/audit';
import { exportChange } from '../../../admin/audit/changes';
import { PRIVATE_FILE } from '../../../admin/backup/files';
import { exportLists } from '../../../admin/search/export-lists';
import { importLists } from '../../../admin/files/import-lists';
import { LIST_TYPES, type ListType } from '../../../decision/lists/list-types';
import { Lists } from '../../../decision/lists/lists';
import { addImportCommand, runImport, type ImportFlags } from '../import-file';
import { dataOption, projectOption, withContext, type DataFlags } from '../options';
import { showProgress } from '../progress';

interface ListFlags extends DataFlags {
  project: string;
  list?: string;
  type?: ListType;
}

/** A file that is already there would keep its wider permissions. */
async function createPrivateFile(path: string): Promise<WriteStream> {
  const file = await open(path, 'w', PRIVATE_FILE);
  if ((await file.stat()).isFile()) await file.chmod(PRIVATE_FILE);
  return file.createWriteStream();
}

async function exportFile(path: string, flags: ListFlags): Promise<void> {
  const progress = showProgress('Exporting', 'rows');
  await withContext(flags, async (context) => {
    await auditCommand(context, flags.project, exportChange(flags));
    const csv = exportLists(
      { ...context, lists: new Lists(context) },
      { ...flags, onProgress: progress.update },
    );
    // The file holds whole phone numbers and addresses.
    const output = path === '-' ? process.stdout : await createPrivateFile(path);
    await pipeline(csv, output).finally(progress.clear);
  });
}

export function listsCommand(): Command {
  const lists = new Command('lists').description('import and export lists');
  addImportCommand(lists, 'add the entries of a file')
    .option('--list <list>', 'for rows that name no list: black, white, grey or a named list')
    .addOption(new Option('--type <type>', 'for rows that name no type').choices(LIST_TYPES))
    .action((path: string, flags: ImportFlags) => runImport('lists', path, flags, importLists));
  lists
    .command('export')
    .description('write the entries in force, safe to open in a spreadsheet')
    .argument('[file]', 'a CSV file, or - for standard output', '-')
    .addOption(dataOption())
    .addOption(projectOption())
    .option('--list <list>', 'only this list')
    .addOption(new Option('--type <type>', 'only this type').choices(LIST_TYPES))
    .action(exportFile);
  return lists;
}
