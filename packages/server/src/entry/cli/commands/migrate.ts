import { Command } from 'commander';
import { moveToPostgres } from '../../../admin/backup/to-postgres';
import { dataOption } from '../options';
import { databaseOption, howToServePostgres, withTransfer, type TransferFlags } from '../transfer';

async function migrate(flags: TransferFlags): Promise<void> {
  const summary = await withTransfer(flags, async (transfer) => {
    const counts = await moveToPostgres(transfer);
    const rows = Object.values(counts).reduce((sum, count) => sum + count, 0);
    return [
      `Copied ${rows} rows to PostgreSQL, with ${counts.events} events. The SQLite store is unchanged.`,
      howToServePostgres(transfer.settings),
    ];
  });
  console.log(summary.join('\n'));
}

export function migrateCommand(): Command {
  return new Command('migrate')
    .description('move a stopped SQLite installation to PostgreSQL')
    .addOption(databaseOption('an empty PostgreSQL database').makeOptionMandatory())
    .addOption(dataOption())
    .action(migrate);
}
