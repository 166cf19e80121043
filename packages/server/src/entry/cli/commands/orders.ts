import { Command, Option } from 'commander';
import { importOrders } from '../../../admin/files/import-orders';
import { ORDER_FLOW } from '../../../decision/rules/defaults/order-flow';
import { addImportCommand, runImport, type ImportFlags } from '../import-file';

export function ordersCommand(): Command {
  const orders = new Command('orders').description('load past orders');
  addImportCommand(orders, 'add past orders and their labels to the history')
    .addOption(new Option('--decimal <mark>', 'how to read 1.234').choices(['point', 'comma']))
    .option('--flow <id>', 'the flow that scores them', ORDER_FLOW.id)
    .action((path: string, flags: ImportFlags & { flow: string }) =>
      runImport(path, flags, (context, file, options) =>
        importOrders(context, file, { ...options, flow: flags.flow }),
      ),
    );
  return orders;
}
