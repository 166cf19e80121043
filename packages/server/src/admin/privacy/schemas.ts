import { z } from 'zod';
import { MAX_ID_LENGTH, object, optional, text } from '../../lib/schema';
import { MAX_IDENTIFIER_LENGTH } from '../../checks/verdict/schemas';

const identifier = optional(text(MAX_IDENTIFIER_LENGTH));

/** Named as in a verdict. Any of them may be given, and each is searched for by itself. */
const personSchema = object({
  account_id: identifier,
  mobile: identifier,
  email: identifier,
  device_id: identifier,
});

export const eraseRequestSchema = personSchema.extend({
  keep_lists: optional(z.boolean('must be true or false')),
});
export const exportRequestSchema = personSchema.extend({ cursor: optional(text(MAX_ID_LENGTH)) });

export type Person = z.output<typeof personSchema>;
export type EraseRequest = z.input<typeof eraseRequestSchema>;
export type ExportRequest = z.input<typeof exportRequestSchema>;
