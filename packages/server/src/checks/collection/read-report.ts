import { ENGINES, SCENES, type Evidence, type Report, type TokenRequest } from '@riskgate/shared';
import { z } from 'zod';
import { MAX_UA_LENGTH, readTraits } from '../../signals/browser/read-traits';
import { invalidInput } from '../../lib/errors';
import { object, oneOf, parseInput } from '../../lib/schema';

/** A real report is about 3,000 characters. */
export const MAX_REPORT_LENGTH = 16_384;
const MAX_ITEMS = 64;

export const tokenRequestSchema = object({
  scene: oneOf(SCENES),
  challenge: z.string('must be a string').max(128, 'must be at most 128 characters'),
  report: z
    .string('must be a string')
    .max(MAX_REPORT_LENGTH, `must be at most ${MAX_REPORT_LENGTH} characters`),
  seal: z.string('must be a string'),
});

/** An odd browser may give anything. What cannot be read is unknown, and the rest still counts. */
function orUnknown<Schema extends z.ZodType>(schema: Schema): z.ZodCatch<z.ZodOptional<Schema>> {
  return schema.optional().catch(undefined);
}

const count = z.number().nonnegative();
const flag = orUnknown(z.boolean());
const name = z.string().max(256);
const names = z.array(name).max(MAX_ITEMS);
const numbers = z.array(z.number()).max(MAX_ITEMS).catch([]);
const size = z.tuple([z.number(), z.number()]);

const inputSchema = z.object({
  moves: count,
  distance: count,
  clicks: count,
  centredClicks: count,
  weightlessClicks: count,
  touches: count,
  gestures: count,
  keys: count,
  briskKeys: count,
  rushedKeys: count,
  chainedKeys: count,
  shiftlessKeys: count,
  keylessFields: count,
  hastyFields: count,
  leaps: count,
});

const evidenceSchema: z.ZodType<Evidence> = z.object({
  disabled: orUnknown(names),
  engine: orUnknown(z.enum(ENGINES)),
  brave: flag,
  inspected: flag,
  injectedSubmit: flag,
  scrollbarWidth: orUnknown(count),
  hints: orUnknown(z.object({ brands: names, platform: name, fullVersions: orUnknown(count) })),
  natives: orUnknown(z.object({ replaced: names, disguised: names })),
  display: orUnknown(
    z.object({ hasPointer: z.boolean(), viewport: size, window: size, workArea: size }),
  ),
  worker: orUnknown(
    z.object({
      ua: z.string().max(MAX_UA_LENGTH),
      platform: name,
      hardwareConcurrency: orUnknown(count),
      webglRenderer: orUnknown(name),
    }),
  ),
  input: orUnknown(inputSchema),
});

const reportSchema = object({
  traits: z.unknown().optional(),
  evidence: evidenceSchema.catch({}),
  solution: numbers,
  pageStart: z.number().catch(0),
  pageAge: z.number().catch(0),
  sequence: z.number().catch(0),
  timings: numbers,
  identifiers: names.catch([]),
});

function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw invalidInput(`${what} is not valid JSON`);
  }
}

export function readTokenRequest(body: string): TokenRequest {
  return parseInput(tokenRequestSchema, parseJson(body, 'The body'));
}

export function readReport(text: string): Report {
  const report = parseInput(reportSchema, parseJson(text, 'report'));
  return { ...report, traits: readTraits(report.traits) };
}
