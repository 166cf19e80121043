/** Joins the rows of one order, which exports write once for each item. */
import type { OrderInput } from '../../checks/orders/schemas';
import type { Label } from '../../platform/store/tables';
import { fault, missing, problemOf, type Note, type RowProblem } from './fault';
import type { CsvRecord } from './records';
import type { LineAmounts } from './order-layouts';

/** One row. A later row of an order may leave the order's own fields empty. */
export interface OrderLine {
  /** All of its cells, which tell a second item from a repeated row. */
  record: CsvRecord;
  orderId: string;
  fields: Partial<OrderInput> & { amount?: number; item_count?: number };
  label?: Label;
  labelledAt?: string;
}

export interface Clues {
  /** What the operator or the layout says. */
  lineAmounts?: LineAmounts;
  amountHeading: string;
  amountColumn: number | undefined;
  /** What the headings suggest, for a file whose amounts do not settle it. */
  likely?: LineAmounts;
  hasItems: boolean;
  /** Orders of which a row could not be read. */
  broken: Set<string>;
}

/** If this many orders repeat one amount for all their items, and none does not, it is the total. */
const TELLING_ORDERS = 5;

function amountsOf(lines: OrderLine[]): number[] {
  return lines.flatMap(({ fields }) => fields.amount ?? []);
}

function groupByOrder(lines: OrderLine[]): { groups: OrderLine[][]; repeats: number[] } {
  const groups = new Map<string, OrderLine[]>();
  for (const line of lines) {
    const group = groups.get(line.orderId);
    if (group) group.push(line);
    else groups.set(line.orderId, [line]);
  }
  const repeats: number[] = [];
  for (const [id, group] of groups) {
    if (group.length === 1) continue;
    const seen = new Set<string>();
    const isNew = ({ record: { line, cells, merged } }: OrderLine): boolean => {
      const text = cells.map((cell) => cell.trim()).join('\0');
      if (seen.has(text) && !merged) repeats.push(line);
      seen.add(text);
      return repeats.at(-1) !== line;
    };
    groups.set(id, group.filter(isNew));
  }
  return { groups: [...groups.values()], repeats: repeats.sort((a, b) => a - b) };
}

/** Undefined for a file of items that does not show it. */
function decideAmounts(groups: OrderLine[][], clues: Clues): LineAmounts | undefined {
  if (clues.lineAmounts) return clues.lineAmounts;
  // An amount on the first row alone is the order's total.
  const several = groups.filter((group) => amountsOf(group.slice(1)).length > 0);
  const equal = several.filter(([first, ...rest]) =>
    amountsOf(rest).every((amount) => amount === first?.fields.amount),
  );
  // An export that merges an order's own cells would have merged its total too.
  if (several.some((group) => group[1]?.record.merged)) return 'sum';
  if (equal.length < several.length && clues.hasItems && clues.likely !== 'once') return 'sum';
  if (clues.likely) return clues.likely;
  const [first, second] = (equal[0] ?? []).map(({ record }) => record);
  if (equal.length >= TELLING_ORDERS) return 'once';
  if (!first || !second) return clues.hasItems ? undefined : 'once';
  const params = { first: first.line, second: second.line, heading: clues.amountHeading };
  throw fault(
    `Lines ${first.line} and ${second.line} are one order with the same ${clues.amountHeading}, which is ambiguous. ` +
      "Choose whether it is each item's amount, or the order's.",
    { code: 'file.line_amounts', params },
  );
}

function contradicts(first: OrderLine, next: OrderLine, mode: LineAmounts): boolean {
  const valuesOf = ({ fields, label }: OrderLine): Record<string, unknown> => ({
    ...fields,
    label,
    item_count: undefined,
    amount: mode === 'sum' ? undefined : fields.amount,
  });
  const known = valuesOf(first);
  return Object.entries(valuesOf(next)).some(
    ([field, value]) => value !== undefined && (known[field] ?? value) !== value,
  );
}

function add(a: number | undefined, b: number | undefined): number | undefined {
  return a === undefined || b === undefined ? (a ?? b) : Number((a + b).toFixed(8));
}

function join(first: OrderLine, next: OrderLine, mode: LineAmounts, hasItems: boolean): OrderLine {
  const [a, b] = [first.fields, next.fields];
  const given = Object.fromEntries(Object.entries(a).filter(([, value]) => value !== undefined));
  const fields = { ...b, ...given };
  if (mode === 'sum') fields.amount = add(a.amount, b.amount);
  if (mode === 'sum' || hasItems) fields.item_count = add(a.item_count, b.item_count);
  const [label, labelledAt] = [first.label ?? next.label, first.labelledAt ?? next.labelledAt];
  return { ...first, fields, label, labelledAt };
}

/** The items that leave a sum unknown. A cell that is merged with the one above is not empty. */
function emptyAmounts(group: OrderLine[], { amountColumn }: Clues): RowProblem[] {
  if (amountColumn === undefined || group.length === 1) return [];
  return group
    .filter(
      ({ fields, record }) => fields.amount === undefined && !record.merged?.includes(amountColumn),
    )
    .map(({ record }) => problemOf(record.line, missing('amount')));
}

/** Returns one line for each order. Throws `invalid_input` if the amounts could be read two ways. */
export function joinLineItems(
  lines: OrderLine[],
  clues: Clues,
): { orders: OrderLine[]; problems: RowProblem[]; warnings: Note[] } {
  const { groups, repeats } = groupByOrder(lines);
  const shown = decideAmounts(groups, clues);
  const mode = shown ?? 'once';
  const [orders, problems, warnings] = [[] as OrderLine[], [] as RowProblem[], [] as Note[]];
  let joined = 0;
  for (const group of groups) {
    let order = group[0] as OrderLine;
    const empty = mode === 'sum' ? emptyAmounts(group, clues) : [];
    problems.push(...empty);
    let isWhole = !clues.broken.has(order.orderId) && empty.length === 0;
    for (const next of group.slice(1)) {
      if (contradicts(order, next, mode)) {
        const message = `order_id is also on line ${order.record.line}, with other values`;
        problems.push({
          line: next.record.line,
          field: 'order_id',
          message,
          code: 'row.conflict',
          params: { line: order.record.line },
        });
        isWhole = false;
      } else order = join(order, next, mode, clues.hasItems);
    }
    if (group.length > 1) joined += 1;
    if (isWhole || shown === 'once') orders.push(order);
    else if (empty[0]?.line !== order.record.line) {
      const message = 'Another row of this order is bad, so its amount is not known';
      problems.push({ line: order.record.line, message, code: 'row.order_incomplete' });
    }
  }
  if (joined > 0 && clues.amountHeading !== '') {
    const how = mode === 'sum' ? 'Their amounts were added up' : 'Their amount was counted once';
    const message = `Orders with several rows: ${joined}. ${how}`;
    warnings.push({ message, code: 'file.rows_joined', params: { count: joined, mode } });
  }
  if (repeats[0] !== undefined) {
    const [line, count] = [repeats[0], repeats.length];
    const message = `Rows that repeat an earlier one exactly were counted once: ${count}, from this line on`;
    warnings.push({ line, message, code: 'file.rows_repeated', params: { count } });
  }
  return { orders, problems, warnings };
}
