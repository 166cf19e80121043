import { z } from 'zod';
import { OUTCOMES } from '../../platform/store/event-tables';
import type { EventDetail } from '../../decision/events/record';
import { listEntryAnswer } from '../../decision/lists/answers';
import { decision, eventId, isoTime, label, named, score, text } from '../../lib/answer-schema';

/** OpenAPI leaves its fields open. The title names its type in the published declarations. */
const eventDetail = z.record(text, z.unknown()).meta({
  title: 'EventDetail',
  description: 'Masked identifiers, facts, rules and browser findings, as stored.',
}) as z.ZodType as z.ZodType<EventDetail>;

const exportedEvent = z.object({
  event_id: eventId,
  at: isoTime,
  api: text,
  scene: text,
  decision,
  score,
  amount: z.number().nullable(),
  outcome: z.enum(OUTCOMES).nullable(),
  label: label.nullable(),
  label_reason: text.nullable(),
  review: z
    .object({ status: z.enum(['pending', 'approved', 'rejected']), note: text.nullable() })
    .nullable(),
  detail: eventDetail,
});

const exportedRecord = z.object({
  kind: text.describe('Such as `token` or `phone-rating`.'),
  value: text,
  expires_at: isoTime.nullable(),
});

export const personExportAnswer = named(
  'PersonExport',
  z.object({
    events: z.array(exportedEvent).describe('One page, in the order of recording.'),
    list_entries: z.array(listEntryAnswer),
    records: z.array(exportedRecord),
    next_cursor: text
      .nullable()
      .describe('Send it as `cursor` for further events. Null on the last page.'),
  }),
);

export const erasedAnswer = named(
  'Erased',
  z
    .object({
      events: z.int(),
      list_entries: z.int(),
      records: z
        .int()
        .describe('Unused tokens, device traits, stored phone scores and committed ratings.'),
    })
    .describe('How much was deleted.'),
);

export type ExportedEvent = z.infer<typeof exportedEvent>;
export type ExportedRecord = z.infer<typeof exportedRecord>;
export type PersonExport = z.infer<typeof personExportAnswer>;
export type Erased = z.infer<typeof erasedAnswer>;
