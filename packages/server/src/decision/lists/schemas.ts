import { z } from 'zod';
import { datetimeInput, object, oneOf, optional, requiredText, text } from '../../lib/schema';
import { LIST_TYPES } from './list-types';

const LIST_NAME = 'must be black, white, grey, or a name of letters, digits and _';

/** A named list is read as `lists.NAME`, so its name is an identifier. */
export const listNameInput = z.string(LIST_NAME).regex(/^[a-zA-Z]\w{0,39}$/, LIST_NAME);

export const listCheckSchema = object({ type: oneOf(LIST_TYPES), value: requiredText(500) });
export const listRemoveSchema = listCheckSchema.extend({ list: listNameInput });
export const listAddSchema = listRemoveSchema.extend({
  reason: optional(text(500)),
  expires_at: optional(datetimeInput),
});

export type ListCheckInput = z.input<typeof listCheckSchema>;
export type ListRemoveInput = z.input<typeof listRemoveSchema>;
export type ListAddInput = z.input<typeof listAddSchema>;
