import type { z } from 'zod';
import { datetimeInput, object, oneOf, optional, requiredText, text } from '../../lib/schema';
import { MAX_IDENTIFIER_LENGTH } from '../verdict/schemas';

/** From the least risk to the most. */
export const PHONE_RATINGS = ['white', 'green', 'yellow', 'red', 'black'] as const;
export type PhoneRating = (typeof PHONE_RATINGS)[number];

const phone = requiredText(MAX_IDENTIFIER_LENGTH);

export const phoneCheckSchema = object({
  phone,
  action: oneOf(['login', 'logout', 'register', 'post']),
  ip: optional(text(MAX_IDENTIFIER_LENGTH)),
  create_datetime: optional(datetimeInput),
});

export const phoneCommitSchema = object({ phone, rating: oneOf(PHONE_RATINGS) });

export type PhoneCheckRequest = z.input<typeof phoneCheckSchema>;
export type PhoneCommitRequest = z.input<typeof phoneCommitSchema>;
