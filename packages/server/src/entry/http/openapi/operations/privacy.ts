import { z } from 'zod';
import { EXPORT_PAGE } from '../../../../admin/privacy/export';
import { eraseRequestSchema, exportRequestSchema } from '../../../../admin/privacy/schemas';
import { decision, eventId, isoTime, score, text } from '../answers/common';
import { listEntry } from '../answers/orders';
import { named } from '../components';
import { V1_ENVELOPE } from '../envelopes';
import type { OperationGroup } from '../operation';

const signed = { access: 'signed', envelope: V1_ENVELOPE } as const;
const example = { account_id: 'u1', mobile: '13812345678' };

const exportedEvent = z.object({
  event_id: eventId,
  at: isoTime,
  api: text,
  scene: text,
  decision,
  score,
  amount: z.number().nullable(),
  label: z.enum(['fraud', 'legit']).nullable(),
  review: z.object({ status: text, note: text.nullable() }).nullable(),
  detail: z
    .record(text, z.unknown())
    .describe('Masked identifiers, facts, rules and browser findings, as stored.'),
});

const personExport = z.object({
  events: z.array(exportedEvent).max(EXPORT_PAGE),
  list_entries: z.array(listEntry),
  records: z.array(z.object({ kind: text, value: text, expires_at: isoTime.nullable() })),
  next_cursor: text.nullable().describe('Send it as `cursor` for further events.'),
});

const erased = z.object({ events: z.int(), list_entries: z.int(), records: z.int() });

export const privacy: OperationGroup = {
  name: 'Privacy',
  description: "One person's data, found by at least one of account, phone, email and device.",
  operations: [
    {
      ...signed,
      id: 'exportPerson',
      path: '/v1/privacy/export',
      summary: 'Export what is held about a person',
      request: { schema: named('ExportRequest', exportRequestSchema), example },
      answer: named('PersonExport', personExport),
    },
    {
      ...signed,
      id: 'erasePerson',
      path: '/v1/privacy/erase',
      summary: 'Erase a person',
      description: 'It cannot be undone. With `keep_lists`, their list entries stay in force.',
      request: { schema: named('EraseRequest', eraseRequestSchema), example },
      answer: named('Erased', erased),
    },
  ],
};
