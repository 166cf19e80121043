import { z } from 'zod';
import { mobileScoreRequestSchema } from '../../../../checks/phone/mobile-score';
import { phoneCheckSchema, phoneCommitSchema } from '../../../../checks/phone/schemas';
import { mobileScores, noResult, phoneRating } from '../answers/phone';
import { named } from '../components';
import { MOBILE_ENVELOPE, PHONE_ENVELOPE } from '../envelopes';
import type { Operation, OperationGroup } from '../operation';

const phone = '13800138000';

const credentials = {
  token: z.string().describe('The API key.'),
  timestamp: z.union([z.string(), z.int()]).describe('Unix seconds, within 5 minutes.'),
  sign: z.string().describe('The hex MD5 of the secret, the timestamp and the phone, joined.'),
};

const rated = {
  methods: ['get', 'post'],
  access: 'parameters',
  envelope: PHONE_ENVELOPE,
} satisfies Partial<Operation>;

export const phones: OperationGroup = {
  name: 'Phones',
  description:
    "Scores and ratings from a number's history. Read `code`: errors come with HTTP 200.",
  operations: [
    {
      id: 'mobileScore',
      path: '/mobile/score',
      methods: ['get', 'post'],
      summary: 'Score a number on five indices',
      description:
        '`order_id` has exactly 13 characters. A score is kept for an hour unless `refresh` is true.',
      access: 'key',
      request: {
        schema: named('MobileScoreRequest', mobileScoreRequestSchema),
        example: { mobile: phone, from: 'shop' },
        form: true,
      },
      answer: mobileScores,
      envelope: MOBILE_ENVELOPE,
    },
    {
      ...rated,
      id: 'checkPhone',
      path: '/phone/check',
      summary: 'Record an action and rate the number',
      request: {
        schema: named('PhoneCheckRequest', phoneCheckSchema.extend(credentials)),
        example: { phone, action: 'login' },
        form: true,
      },
      answer: phoneRating,
    },
    {
      ...rated,
      id: 'whiteListPhone',
      path: '/phone/commit/white_list',
      summary: 'Put a number on the white list',
      description: 'With a `rating`, it does what `check_result` does.',
      request: {
        schema: named(
          'PhoneWhiteListRequest',
          phoneCommitSchema.partial({ rating: true }).extend(credentials),
        ),
        example: { phone },
        form: true,
      },
      answer: noResult,
    },
    {
      ...rated,
      id: 'commitPhoneRating',
      path: '/phone/commit/check_result',
      summary: 'Commit your own rating of a number',
      description: "`white` and `black` write the project's lists.",
      request: {
        schema: named('PhoneCommitRequest', phoneCommitSchema.extend(credentials)),
        example: { phone, rating: 'green' },
        form: true,
      },
      answer: noResult,
    },
  ],
};
