import {
  evidenceSchema,
  type ChallengeRequest,
  type Report,
  type TokenRequest,
} from '@riskgate/shared';
import { z } from 'zod';
import { readTraits } from '../../signals/browser/read-traits';
import { invalidInput } from '../../lib/errors';
import { MAX_ID_LENGTH, object, parseInput } from '../../lib/schema';
import { MOST_UNITS } from './pressure';

/** A real report is about 3,000 characters. */
export const MAX_REPORT_LENGTH = 16_384;
const MAX_ITEMS = 64;

function textUpTo(length: number): z.ZodString {
  return z.string('must be a string').max(length, `must be at most ${length} characters`);
}

export const tokenRequestSchema = object({
  scene: textUpTo(MAX_ID_LENGTH),
  challenge: textUpTo(MAX_ID_LENGTH),
  report: textUpTo(MAX_REPORT_LENGTH),
  seal: z.string('must be a string'),
  work: z
    .array(z.uint32('must be a 32-bit counter'), 'must be a list of counters')
    .max(MOST_UNITS, `must have at most ${MOST_UNITS} counters`)
    .optional(),
  canWork: z.boolean('must be true or false').optional(),
});

const numbers = z.array(z.number()).max(MAX_ITEMS).catch([]);
const identifiers = z.array(z.string().max(256)).max(MAX_ITEMS);

const challengeRequestSchema = z.object({
  scene: textUpTo(MAX_ID_LENGTH).optional(),
  identifiers: identifiers.optional(),
});

const reportSchema = object({
  traits: z.unknown().optional(),
  evidence: evidenceSchema(z).catch({}),
  solution: numbers,
  pageStart: z.number().catch(0),
  pageAge: z.number().catch(0),
  sequence: z.number().catch(0),
  timings: numbers,
  identifiers: identifiers.catch([]),
});

function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw invalidInput(`${what} is not valid JSON`);
  }
}

/** The body is optional and only a hint, so one that cannot be read is ignored. */
export function readChallengeRequest(body: string): ChallengeRequest {
  try {
    return challengeRequestSchema.parse(JSON.parse(body || '{}'));
  } catch {
    return {};
  }
}

export function readTokenRequest(body: string): TokenRequest {
  return parseInput(tokenRequestSchema, parseJson(body, 'The body'));
}

export function readReport(text: string): Report {
  const report = parseInput(reportSchema, parseJson(text, 'report'));
  return { ...report, traits: readTraits(report.traits) };
}
