import { z } from 'zod';
import { named, score, text } from '../../lib/answer-schema';
import { PHONE_RATINGS } from './schemas';

const index = (meaning: string): z.ZodNumber =>
  z.number().min(0).max(10).describe(`From 0 to 10: ${meaning}.`);

const indices = z.object({
  repetitionIndex: index('bursts of repeated orders'),
  regularIndex: index('a spread-out history of good orders, which lowers the score'),
  robotIndex: index('registrations from automated or crowded devices'),
  networkIndex: index('fraud and blacklistings among linked accounts, devices and addresses'),
  suspectIndex: index('number type, list entries and abnormal use'),
});

const mobileScore = named(
  'MobileScore',
  indices.extend({
    rating: z.enum(['L', 'M', 'H']).describe('Low, medium or high risk.'),
    score,
    querytime: text.describe(
      'When the score was computed: `YYYY-MM-DD HH:mm:ss` in the configured time zone.',
    ),
  }),
);

export const mobileScoresAnswer = named(
  'MobileScores',
  z.record(text, mobileScore).describe('Keyed by the number that was asked for.'),
);
export const phoneRatingAnswer = named('PhoneRating', z.object({ rating: z.enum(PHONE_RATINGS) }));
export const noAnswer = named('NoResult', z.null());

export type MobileIndices = z.infer<typeof indices>;
export type MobileScore = z.infer<typeof mobileScore>;
export type MobileRating = MobileScore['rating'];
