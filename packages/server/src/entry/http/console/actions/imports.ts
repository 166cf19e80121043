import { z } from 'zod';
import { importChange } from '../../../../admin/audit/changes';
import { DATE_ORDERS } from '../../../../admin/files/dates';
import type { ImportOptions, ImportReport } from '../../../../admin/files/import';
import { importEvents } from '../../../../admin/files/import-events';
import { importLists } from '../../../../admin/files/import-lists';
import { importOrders } from '../../../../admin/files/import-orders';
import { LINE_AMOUNTS } from '../../../../admin/files/order-layouts';
import type { FileOptions, Survey } from '../../../../admin/files/table';
import { LIST_TYPES } from '../../../../decision/lists/list-types';
import { listNameInput } from '../../../../decision/lists/schemas';
import { ORDER_FLOW } from '../../../../decision/rules/defaults/order-flow';
import { invalidInput, RiskgateError } from '../../../../lib/errors';
import { object, oneOf, optional, parseInput, text } from '../../../../lib/schema';
import { readBody } from '../../body';
import { allow, type ConsoleCall } from '../action';

/** The machine also answers live requests, so larger files are for the command. */
export const MAX_IMPORT_BYTES = 5 * 1024 * 1024;
/** A workbook's XML is about ten times the size of its file. */
const LIMITS = { maxBytes: 30 * 1024 * 1024, maxRows: 100_000, heapMegabytes: 512 };
const MAX_NOTES_SHOWN = 200;
const PROGRESS_EVERY_MS = 200;

/** The body is the file, so these come in the query. A chosen column is `column.FIELD=HEADING`. */
const optionsSchema = object({
  kind: oneOf(['orders', 'events', 'lists']),
  scene: optional(text(64)),
  list: optional(listNameInput),
  type: optional(oneOf(LIST_TYPES)),
  sheet: optional(text(500)),
  dateOrder: optional(oneOf(DATE_ORDERS)),
  decimal: optional(oneOf(['point', 'comma'])),
  lineAmounts: optional(oneOf(LINE_AMOUNTS)),
});
const COLUMN_PREFIX = 'column.';
/** An empty query value is dropped on the way, so this stands for "no column". */
const NO_COLUMN = '-';

function columnsOf({ input }: ConsoleCall): Record<string, string> {
  const chosen = Object.entries(input).filter(([name]) => name.startsWith(COLUMN_PREFIX));
  return Object.fromEntries(
    chosen.map(([name, value]) => {
      const heading = parseInput(z.string().max(200), value, name);
      return [name.slice(COLUMN_PREFIX.length), heading === NO_COLUMN ? '' : heading];
    }),
  );
}

interface Upload {
  kind: z.output<typeof optionsSchema>['kind'];
  file: Uint8Array;
  options: Omit<z.output<typeof optionsSchema>, 'kind'> & FileOptions;
}

async function readUpload(call: ConsoleCall): Promise<Upload> {
  const { kind, ...typed } = parseInput(optionsSchema, call.input);
  if (call.request.readableEnded) throw invalidInput('Send the file itself as the body, not JSON');
  const file = await readBody(call.request, MAX_IMPORT_BYTES);
  const options = { ...typed, columns: columnsOf(call), ...LIMITS };
  return { kind, file, options };
}

function runImport(
  { context, project }: ConsoleCall,
  { kind, file, options }: Upload,
  how: Omit<ImportOptions, 'project'>,
): Promise<ImportReport> {
  const all = { ...options, ...how, project };
  if (kind === 'orders') return importOrders(context, file, { ...all, flow: ORDER_FLOW.id });
  return (kind === 'lists' ? importLists : importEvents)(context, file, all);
}

function shorten(report: ImportReport): ImportReport & { skipped: number; warned: number } {
  const { problems, warnings } = report;
  return {
    ...report,
    skipped: problems.length,
    warned: warnings.length,
    problems: problems.slice(0, MAX_NOTES_SHOWN),
    warnings: warnings.slice(0, MAX_NOTES_SHOWN),
  };
}

export const importActions = {
  /** Answers with the headings even if the file cannot be imported yet, so that columns can be picked. */
  'POST import/preview': allow('admin', async (call) => {
    const upload = await readUpload(call);
    const survey: Survey = { sheets: [], headings: [], columns: {} };
    const onSurvey = (found: Survey): unknown => Object.assign(survey, found);
    try {
      const report = shorten(await runImport(call, upload, { dryRun: true, onSurvey }));
      return { ...survey, columns: report.columns, report, refusal: null };
    } catch (error) {
      if (!(error instanceof RiskgateError) || error.kind !== 'invalid_input') throw error;
      const { message, code, params } = error;
      return { ...survey, report: null, refusal: { message, code, params } };
    }
  }),

  /** Writes a line of JSON now and then: `{done, total}`, and at the end `{data}`. */
  'POST import': allow('admin', async (call) => {
    const { response, audit } = call;
    const upload = await readUpload(call);
    const send = (line: object): void => {
      if (!response.headersSent) {
        // The second header keeps nginx from holding the lines back.
        response
          .type('application/x-ndjson')
          .set({ 'Cache-Control': 'no-store', 'X-Accel-Buffering': 'no' });
      }
      response.write(`${JSON.stringify(line)}\n`);
    };
    let sentAt = -Infinity;
    const onProgress = (done: number, total: number): void => {
      if (performance.now() - sentAt < PROGRESS_EVERY_MS) return;
      sentAt = performance.now();
      send({ done, total });
    };

    const report = await runImport(call, upload, { onProgress });
    await audit(importChange(upload.kind, upload.options, report));
    const data = shorten(report);
    send({ data });
    response.end();
    return data;
  }),
};
