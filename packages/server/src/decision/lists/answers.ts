import { z } from 'zod';
import { flag, isoTime, named, text } from '../../lib/answer-schema';
import { LIST_TYPES } from './list-types';

const listName = text.describe('`black`, `white`, `grey` or the name of a named list.');

export const listEntryAnswer = named(
  'ListEntry',
  z.object({
    list: listName,
    type: z.enum(LIST_TYPES),
    value: text.describe('As it was typed. For an entry made from an event, the masked value.'),
    reason: text,
    created_at: isoTime,
    expires_at: isoTime.nullable(),
  }),
);

export const listRemovalAnswer = named('ListRemoval', z.object({ removed: flag }));

export const listCheckAnswer = named(
  'ListCheck',
  z.object({
    hit: flag.describe('Whether the value is on any list.'),
    lists: z.array(listName),
    entries: z.array(listEntryAnswer),
  }),
);

export type ListEntry = z.infer<typeof listEntryAnswer>;
export type ListCheck = z.infer<typeof listCheckAnswer>;
