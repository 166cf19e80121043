import type { Context } from '../../platform/context/context';
import type { Models } from '../../decision/model/models';
import { giveFeedback } from '../../checks/orders/feedback';
import type { OrderChecker } from '../../checks/orders/order-checker';
import { RiskgateError } from '../../lib/errors';
import { readOrderFile, type OrderFile } from './order-rows';
import { reportOf, type ImportOptions, type ImportReport } from './report';
import type { FileOptions } from './table';

/** The parts of the engine that order files need. */
export interface OrderServices extends Context {
  orders: OrderChecker;
  models: Models;
}

export interface OrderImportOptions extends ImportOptions, FileOptions {
  /** The flow that scores each order as it joins the history. */
  flow: string;
}

type Line = OrderFile['values'][number];

/** Small, so that a live server beside the import gets its turn to write. */
const BATCH_SIZE = 25;

/** ISO 8601 in UTC, so these sort as text. */
function timeOf({ value }: Line): string {
  return String(value.order?.created_at ?? '');
}

/** In time order. A batch ends where one of its labels becomes known, for later orders to see. */
function* batchesOf(lines: Line[]): Generator<Line[]> {
  let batch: Line[] = [];
  for (const line of lines.toSorted(
    (a, b) => Number(timeOf(a) > timeOf(b)) - Number(timeOf(a) < timeOf(b)),
  )) {
    const isLabelDue = batch.some(
      ({ value }) => value.labelledAt && value.labelledAt <= timeOf(line),
    );
    if (isLabelDue || batch.length === BATCH_SIZE) {
      yield batch;
      batch = [];
    }
    batch.push(line);
  }
  if (batch.length > 0) yield batch;
}

async function applyLabel(
  services: OrderServices,
  project: string,
  { value }: Line,
): Promise<string | undefined> {
  if (!value.label) return undefined;
  try {
    await giveFeedback(services, project, {
      order_id: value.orderId,
      label: value.label,
      at: value.labelledAt,
    });
    return undefined;
  } catch (error) {
    if (error instanceof RiskgateError && error.kind === 'not_found') return error.message;
    throw error;
  }
}

/** Replays past orders through the API's own path. Throws `invalid_input` if the file is unreadable. */
export async function importOrders(
  services: OrderServices,
  file: Uint8Array,
  options: OrderImportOptions,
): Promise<ImportReport> {
  const { project, flow, dryRun, onProgress } = options;
  const { timeZone } = services.settings;
  const { values, problems, ignoredColumns } = readOrderFile(file, { ...options, timeZone });
  let [done, refused] = [0, 0];

  for (const batch of dryRun ? [] : batchesOf(values)) {
    const orders = batch.flatMap(({ value }) => value.order ?? []);
    const results =
      orders.length === 0
        ? []
        : await services.orders.checkBatch(
            { project },
            { flow_id: flow, orders },
            { imported: true },
          );
    for (const [at, line] of batch.entries()) {
      const result = results[at];
      const message =
        result instanceof RiskgateError
          ? result.message
          : await applyLabel(services, project, line);
      if (message === undefined) continue;
      problems.push({ line: line.line, message });
      refused += 1;
    }
    done += batch.length;
    onProgress?.(done, values.length);
  }
  await services.models.settled();
  return reportOf(values.length - refused, problems, ignoredColumns);
}
