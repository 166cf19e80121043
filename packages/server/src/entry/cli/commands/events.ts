import { Command } from 'commander';
import { importEvents } from '../../../admin/files/import-events';
import { addImportCommand, runImport, type ImportFlags } from '../import-file';

export function eventsCommand(): Command {
  const events = new Command('events').description('load past sign-ups and logins');
  addImportCommand(events, 'add past sign-ups and logins, with their outcomes, to the history')
    .option('--scene <scene>', 'for rows that name no scene')
    .action((path: string, flags: ImportFlags & { scene?: string }) =>
      runImport('events', path, flags, (context, file, options) =>
        importEvents(context, file, { ...options, scene: flags.scene }),
      ),
    );
  return events;
}
