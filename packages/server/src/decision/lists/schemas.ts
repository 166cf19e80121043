import type { z } from 'zod';
import { datetimeInput, object, oneOf, optional, requiredText, text } from '../../lib/schema';
import { LIST_TYPES, LISTS } from './list-values';

export const listCheckSchema = object({ type: oneOf(LIST_TYPES), value: requiredText(500) });
export const listRemoveSchema = listCheckSchema.extend({ list: oneOf(LISTS) });
export const listAddSchema = listRemoveSchema.extend({
  reason: optional(text(500)),
  expires_at: optional(datetimeInput),
});

export type ListCheckInput = z.input<typeof listCheckSchema>;
export type ListRemoveInput = z.input<typeof listRemoveSchema>;
export type ListAddInput = z.input<typeof listAddSchema>;
