import { orderSchema, type Order } from '../../checks/orders/schemas';
import type { Label } from '../../platform/store/tables';
import { invalidInput } from '../../lib/errors';
import { parseInput } from '../../lib/schema';
import { runAtOnce } from '../../lib/steps';
import { isTimeOfDay } from './dates';
import { LABEL_WORDS, ORDER_HEADINGS, type OrderField } from './order-columns';
import { readRows, type ReadRows, type Row } from './row-reader';
import { readTable, type FileOptions, type Table } from './table';

export interface OrderRow {
  orderId: string;
  /** Absent in a file that only labels orders which riskgate already has. */
  order?: Order;
  label?: Label;
  labelledAt?: string;
}

export interface OrderFile extends ReadRows<OrderRow> {
  ignoredColumns: string[];
}

/** Without its time, every past order would fall into the same minute and look like a burst. */
const ORDER_FIELDS = ['order_id', 'buyer_id', 'amount', 'created_at'] as const;
const REGION_FIELDS = ['shipping_province', 'shipping_city', 'shipping_district'] as const;
const LABEL_FIELDS = ['order_id', 'label'] as const;

function required<T>(field: OrderField, value: T | undefined): T {
  if (value === undefined) throw invalidInput(`${field} is required`);
  return value;
}

/** Marketplaces export names such as `张*`, under which strangers would count as one buyer. */
function readBuyer(row: Row<OrderField>): string {
  const buyer = required('buyer_id', row.identifier('buyer_id'));
  if (!/[*＊]/.test(buyer)) return buyer;
  throw invalidInput('buyer_id is masked with *, and stands for many people: export the whole id');
}

/** The day and the time of day may each have a column. */
function readCreatedAt(row: Row<OrderField>): string {
  const time = row.text('created_at');
  const needsDay = time === undefined || isTimeOfDay(time);
  const onDay = needsDay ? row.time('created_on', time) : undefined;
  return required('created_at', onDay ?? row.time('created_at'));
}

/** Without the columns for its region, one street number would be the same door in every city. */
function readAddress(row: Row<OrderField>): string | undefined {
  const address = row.text('shipping_address');
  if (address === undefined) return undefined;
  const regions = REGION_FIELDS.flatMap((field) => row.text(field) ?? []);
  return regions.filter((region) => !address.includes(region)).join('') + address;
}

function readOrder(row: Row<OrderField>): Order {
  return parseInput(orderSchema, {
    order_id: row.identifier('order_id'),
    buyer_id: readBuyer(row),
    amount: row.number('amount'),
    created_at: readCreatedAt(row),
    item_count: row.number('item_count'),
    shipping_address: readAddress(row),
    buyer_phone: row.identifier('buyer_phone'),
    buyer_email: row.text('buyer_email'),
    buyer_registered_at: row.time('buyer_registered_at'),
    ip: row.text('ip'),
    device_id: row.identifier('device_id'),
    payment_id: row.identifier('payment_id'),
    payment_method: row.text('payment_method'),
    merchant_id: row.identifier('merchant_id'),
    platform: row.text('platform'),
  });
}

function readRow(row: Row<OrderField>, hasOrders: boolean): OrderRow {
  return {
    orderId: required('order_id', row.identifier('order_id')),
    order: hasOrders ? readOrder(row) : undefined,
    label: row.choice('label', LABEL_WORDS),
    labelledAt: row.time('labelled_at'),
  };
}

function requireColumns(table: Table<OrderField>, fields: readonly OrderField[]): void {
  const has = (field: OrderField): boolean =>
    table.headings.has(field) || (field === 'created_at' && has('created_on'));
  const missing = fields.filter((field) => !has(field));
  if (missing.length === 0) return;
  throw invalidInput(
    `The header on line ${table.headerLine} has no column for ${missing.join(', ')}. ` +
      `If it goes by another name, give --column ${missing[0]}=HEADING.`,
  );
}

/** A repeat with other values would silently replace the first row, so it is reported. */
function withoutRepeats({ values, problems }: ReadRows<OrderRow>): ReadRows<OrderRow> {
  const firsts = new Map<string, (typeof values)[number]>();
  for (const row of values) {
    const first = firsts.get(row.value.orderId);
    if (!first) firsts.set(row.value.orderId, row);
    else if (JSON.stringify(first.value) !== JSON.stringify(row.value)) {
      problems.push({
        line: row.line,
        message: `order_id is also on line ${first.line}, with other values`,
      });
    }
  }
  return { values: [...firsts.values()], problems };
}

/** Throws `invalid_input` if the file as a whole cannot be read. */
export function readOrderFile(
  file: Uint8Array,
  options: FileOptions & { timeZone: string },
): OrderFile {
  const table = runAtOnce(readTable<OrderField>(file, { headings: ORDER_HEADINGS }, options));
  const { headings, ignoredColumns } = table;
  const hasOrders = !headings.has('label') || headings.has('buyer_id') || headings.has('amount');
  requireColumns(table, hasOrders ? ORDER_FIELDS : LABEL_FIELDS);
  return {
    ...withoutRepeats(runAtOnce(readRows(table, options, (row) => readRow(row, hasOrders)))),
    ignoredColumns,
  };
}
