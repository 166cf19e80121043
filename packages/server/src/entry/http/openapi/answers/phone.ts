import { z } from 'zod';
import type { MobileScore } from '../../../../checks/phone/mobile-score';
import { PHONE_RATINGS } from '../../../../checks/phone/schemas';
import { named } from '../components';
import { score, text } from './common';

const index = z.number().min(0).max(10);

const mobileScore: z.ZodType<MobileScore> = named(
  'MobileScore',
  z.object({
    rating: z.enum(['L', 'M', 'H']),
    score,
    querytime: text.describe('When the score was computed: YYYY-MM-DD HH:mm:ss.'),
    repetitionIndex: index.describe('Bursts of repeated orders.'),
    regularIndex: index.describe('A spread-out history of good orders. It lowers the score.'),
    robotIndex: index.describe('Registrations from automated or crowded devices.'),
    networkIndex: index.describe(
      'Fraud and blacklistings among linked accounts, devices and addresses.',
    ),
    suspectIndex: index.describe('Number type, list entries and abnormal use.'),
  }),
);

export const mobileScores = named(
  'MobileScores',
  z.record(text, mobileScore).describe('Under the number that was asked for.'),
);
export const phoneRating = named('PhoneRating', z.object({ rating: z.enum(PHONE_RATINGS) }));
export const noResult = named('NoResult', z.null());
