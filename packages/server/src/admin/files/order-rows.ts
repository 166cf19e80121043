import { orderSchema, type Order } from '../../checks/orders/schemas';
import { RiskgateError } from '../../lib/errors';
import { parseInput } from '../../lib/schema';
import type { Label } from '../../platform/store/tables';
import { readEmail, readId, readIp } from './contacts';
import { problemOf, type Note } from './fault';
import { foldHeading } from './header';
import { joinLineItems, type Clues, type OrderLine } from './line-items';
import {
  CURRENCY_WORDS,
  LABEL_WORDS,
  ORDER_HEADINGS,
  WHOLE_ORDER_AMOUNTS,
  type OrderField,
} from './order-columns';
import { readAddress, readBuyerPhone } from './order-contacts';
import { ORDER_LAYOUTS, type LineAmounts } from './order-layouts';
import { findChoice, foldWord, readRows, required, type ReadRows, type Row } from './row-reader';
import type { CsvRecord } from './records';
import {
  cellOf,
  dropColumn,
  readTable,
  requireColumns,
  type FileOptions,
  type Table,
} from './table';
import { readCreatedAt, type Dated } from './time-order';
import { guestIdOf } from '../../decision/history/subject';
import { parseEmail } from '../../signals/email/parse';
import { inspectPhone } from '../../signals/phone/inspect';

export interface OrderRow extends Dated {
  /** Absent in a file that only labels orders which riskgate already has. */
  order?: Order;
  label?: Label;
  labelledAt?: string;
}

export interface OrderFileOptions extends FileOptions {
  lineAmounts?: LineAmounts;
}

const ORDER_FORMAT = { headings: ORDER_HEADINGS, layouts: ORDER_LAYOUTS };

/** A placeholder, which the order check takes for no account at all. */
const ANONYMOUS_BUYER = 'anonymous';
const TIME_FIELDS: OrderField[] = ['created_at', 'created_on', 'paid_at'];

function readCurrency(row: Row<OrderField>, field: OrderField): string | undefined {
  const text = row.text(field);
  if (text === undefined) return undefined;
  const code = findChoice(text, CURRENCY_WORDS) ?? foldWord(text).toUpperCase();
  return /^[A-Z]{3}$/.test(code) ? code : row.leaveOut(field, 'currency');
}

function readMoney(row: Row<OrderField>): { amount?: number; currency?: string } {
  const currency = readCurrency(row, 'converted_currency');
  // A payment that failed was never converted.
  const amount = currency && row.number('converted_amount');
  if (amount) return { amount, currency };
  return { amount: row.number('amount'), currency: readCurrency(row, 'currency') };
}

function readFields(row: Row<OrderField>): OrderLine['fields'] {
  const buyer = readId(row, 'buyer_id');
  return {
    buyer_id: buyer?.includes('*') ? undefined : buyer,
    ...readMoney(row),
    created_at: readCreatedAt(row) ?? row.time('paid_at'),
    item_count: row.number('item_count'),
    shipping_address: readAddress(row),
    buyer_phone: readBuyerPhone(row),
    buyer_email: readEmail(row, 'buyer_email'),
    buyer_registered_at: row.time('buyer_registered_at'),
    ip: readIp(row, 'ip'),
    device_id: readId(row, 'device_id'),
    payment_id: readId(row, 'payment_id'),
    payment_method: row.text('payment_method'),
    merchant_id: readId(row, 'merchant_id'),
    platform: row.text('platform'),
  };
}

function readLine(row: Row<OrderField>, hasOrders: boolean): OrderLine {
  const isDisputed = row.text('dispute_reason')?.toLowerCase() === 'fraudulent';
  return {
    record: row.record,
    orderId: required('order_id', row.identifier('order_id')),
    fields: hasOrders ? readFields(row) : {},
    label: row.choice('label', LABEL_WORDS) ?? (isDisputed ? 'fraud' : undefined),
    labelledAt: row.time('labelled_at'),
  };
}

function toOrder({ orderId, fields }: OrderLine): Order {
  const { buyer_email: email = '', buyer_phone: phone = '' } = fields;
  const guest = guestIdOf(parseEmail(email as string), inspectPhone(phone as string));
  return parseInput(orderSchema, {
    order_id: orderId,
    ...fields,
    buyer_id: fields.buyer_id ?? guest ?? ANONYMOUS_BUYER,
    amount: required('amount', fields.amount),
    // Without their times, past orders would all fall into one minute and look like a burst.
    created_at: required('created_at', fields.created_at),
  });
}

/** Drops the columns whose heading has a second meaning, where the file shows that it has that one. */
function dropLookalikes(table: Table<OrderField>, named: Record<string, string> = {}): void {
  const { headings, rows } = table;
  const isGuessed = (field: OrderField, ...lookalikes: string[]): boolean =>
    !named[field] && lookalikes.includes(foldHeading(headings.get(field) ?? ''));
  const isTag = (row: CsvRecord): boolean => {
    const { text } = cellOf(table, row, 'label');
    return text !== '' && findChoice(text, LABEL_WORDS) === undefined;
  };

  if (isGuessed('label', '标签') && headings.has('amount') && rows.some(isTag)) {
    const heading = headings.get('label') ?? '';
    table.warnings.push({
      message: `The column "${heading}" holds tags, and was not taken for the fraud label`,
      code: 'file.tags_not_label',
      params: { heading },
    });
    dropColumn(table, 'label');
  }
  // Without a city beside it, `state` is the order's.
  if (isGuessed('shipping_province', 'state') && !headings.has('shipping_city')) {
    dropColumn(table, 'shipping_province');
  }
  if (
    !named.status &&
    !ORDER_LAYOUTS.some(({ name, notAnOrder }) => name === table.layout && notAnOrder)
  ) {
    dropColumn(table, 'status');
  }
  if (headings.get('other_phone') === headings.get('buyer_phone')) {
    dropColumn(table, 'other_phone', false);
  }
}

/** Saved as CSV, a merged cell is blank below its first row: an item with no order id and no time. */
function mergeBlankIds(table: Table<OrderField>): void {
  const column = table.positions.get('order_id') as number;
  const badLines = new Set(table.problems.map(({ line }) => line));
  table.rows.forEach((row, at) => {
    const has = (field: OrderField): boolean => cellOf(table, row, field).text !== '';
    const above = table.rows[at - 1];
    const isItem = !has('order_id') && (has('item_name') || has('sub_order_id'));
    if (!isItem || TIME_FIELDS.some(has) || !above || badLines.has(row.line - 1)) return;
    row.cells[column] = above.cells[column] ?? '';
    (row.merged ??= []).push(column);
  });
}

function skipRefunds(table: Table<OrderField>, notAnOrder?: RegExp): void {
  const orders = table.rows.filter((row) => !notAnOrder?.test(cellOf(table, row, 'status').text));
  const count = table.rows.length - orders.length;
  table.rows = orders;
  if (count === 0) return;
  const message = `Refunds and other rows that are no order were skipped: ${count}`;
  table.warnings.push({ message, code: 'file.refunds_skipped', params: { count } });
}

function cluesOf(table: Table<OrderField>, { problems }: ReadRows<OrderLine>): Clues {
  const { headings, rows } = table;
  const amountHeading = headings.get('amount') ?? '';
  const isTotal = WHOLE_ORDER_AMOUNTS.map(foldHeading).includes(foldHeading(amountHeading));
  const badLines = new Set(problems.map(({ line }) => line));
  const bad = rows.filter(({ line }) => badLines.has(line));
  return {
    amountHeading,
    amountColumn: table.positions.get('amount'),
    likely: (isTotal && 'once') || (headings.has('sub_order_id') && 'sum') || undefined,
    hasItems: headings.has('item_name') || headings.has('sub_order_id'),
    broken: new Set(bad.map((row) => cellOf(table, row, 'order_id').text)),
  };
}

function noteGuests(orders: OrderLine[]): Note[] {
  const count = orders.filter(({ fields }) => fields.buyer_id === undefined).length;
  const message =
    `Orders with no buyer id, or a masked or placeholder one: ${count}. ` +
    'Their email or phone stands in for it, or else they are anonymous';
  return count === 0 ? [] : [{ message, code: 'file.guests', params: { count } }];
}

/** Throws `invalid_input` if the file as a whole cannot be read. */
export function readOrderFile(
  file: Uint8Array,
  options: OrderFileOptions & { timeZone: string },
): ReadRows<OrderRow> {
  const table = readTable<OrderField>(file, ORDER_FORMAT, options);
  const layout = ORDER_LAYOUTS.find(({ name }) => name === table.layout);
  dropLookalikes(table, options.columns);
  const { headings } = table;
  const hasOrders = !headings.has('label') || headings.has('buyer_id') || headings.has('amount');
  requireColumns(table, hasOrders ? ['order_id', 'amount', TIME_FIELDS] : ['order_id']);
  mergeBlankIds(table);
  skipRefunds(table, layout?.notAnOrder);

  const read = readRows(table, options, (row) => readLine(row, hasOrders));
  const lineAmounts = options.lineAmounts ?? layout?.lineAmounts;
  const lines = read.values.map(({ value }) => value);
  const joined = joinLineItems(lines, { ...cluesOf(table, read), lineAmounts });
  const result: ReadRows<OrderRow> = {
    table: read.table,
    values: [],
    problems: [...read.problems, ...joined.problems],
    warnings: [
      ...read.warnings,
      ...joined.warnings,
      ...(hasOrders ? noteGuests(joined.orders) : []),
    ],
  };
  for (const one of joined.orders) {
    const { record, orderId: id, label, labelledAt } = one;
    const { line } = record;
    try {
      const order = hasOrders ? toOrder(one) : undefined;
      const at = order && Date.parse(String(order.created_at));
      result.values.push({ line, value: { id, at, order, label, labelledAt } });
    } catch (error) {
      if (!(error instanceof RiskgateError)) throw error;
      result.problems.push(problemOf(line, error));
    }
  }
  return result;
}
