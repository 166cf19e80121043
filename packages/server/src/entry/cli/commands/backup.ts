import { Command } from 'commander';
import { resolve } from 'node:path';
import { backUp } from '../../../admin/backup/back-up';
import { restore } from '../../../admin/backup/restore';
import { dataOption } from '../options';
import { databaseOption, howToServePostgres, withTransfer, type TransferFlags } from '../transfer';

async function backUpTo(folder: string, flags: TransferFlags): Promise<void> {
  await withTransfer(flags, (transfer) => backUp(transfer, resolve(folder)));
  console.log(`Backed up to ${resolve(folder)}. It holds the secret, so keep it private.`);
}

async function restoreFrom(folder: string, flags: TransferFlags): Promise<void> {
  const summary = await withTransfer(flags, async (transfer) => {
    const { settings } = transfer;
    const done = `Restored the backup of ${(await restore(transfer, resolve(folder))).created_at}`;
    if (settings.databaseUrl === undefined) return `${done} to ${settings.dataDir}.`;
    return `${done} to PostgreSQL.\n${howToServePostgres(settings)}`;
  });
  console.log(summary);
}

export function backupCommand(): Command {
  return new Command('backup')
    .description('save the store, the secret and the feeds; the server may keep running')
    .argument('<folder>', 'a new or empty folder')
    .addOption(dataOption())
    .addOption(databaseOption('the PostgreSQL database, if the store is there'))
    .action(backUpTo);
}

export function restoreCommand(): Command {
  return new Command('restore')
    .description('restore a backup to a new data folder, or to an empty PostgreSQL database')
    .argument('<folder>', 'what "riskgate backup" wrote')
    .addOption(dataOption())
    .addOption(databaseOption('an empty PostgreSQL database'))
    .action(restoreFrom);
}
