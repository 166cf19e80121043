import { Command, Option } from 'commander';
import { importOrders, type OrderImportOptions } from '../../../admin/files/import-orders';
import { LINE_AMOUNTS } from '../../../admin/files/order-layouts';
import { ORDER_FLOW } from '../../../decision/rules/defaults/order-flow';
import { addImportCommand, runImport, type ImportFlags } from '../import-file';

export function ordersCommand(): Command {
  const orders = new Command('orders').description('load past orders');
  addImportCommand(orders, 'add past orders and their labels to the history')
    .addOption(new Option('--decimal <mark>', 'how to read 1.234').choices(['point', 'comma']))
    .addOption(
      new Option(
        '--line-amounts <how>',
        "whether an order's rows add up, or each repeat its total",
      ).choices(LINE_AMOUNTS),
    )
    .option('--flow <id>', 'the flow that scores them', ORDER_FLOW.id)
    .action((path: string, flags: ImportFlags & Pick<OrderImportOptions, 'flow' | 'lineAmounts'>) =>
      runImport('orders', path, flags, (context, file, options) =>
        importOrders(context, file, {
          ...options,
          flow: flags.flow,
          lineAmounts: flags.lineAmounts,
        }),
      ),
    );
  return orders;
}
