import { riskScoreRequestSchema, verdictRequestSchema } from '../../../../checks/verdict/schemas';
import { riskScore, verdict } from '../answers/verdict';
import { named } from '../components';
import { SCORE_ENVELOPE, V1_ENVELOPE } from '../envelopes';
import type { OperationGroup } from '../operation';

export const verdicts: OperationGroup = {
  name: 'Verdicts',
  description: 'Pass, review or reject for a registration, login, order or coupon claim.',
  operations: [
    {
      id: 'verdict',
      path: '/v1/verdict',
      summary: "Judge an action, with the page's token",
      description:
        'A token lives 5 minutes, is good once, and is bound to its project and scene. A missing or ' +
        'expired one gives at least review; an invalid or replayed one gives reject. ' +
        'The same `request_id` gets the same answer again.',
      access: 'key',
      request: {
        schema: named('VerdictRequest', verdictRequestSchema),
        example: {
          scene: 'register',
          token: '',
          account_id: 'u1',
          mobile: '13800138000',
          ip: '203.0.113.7',
        },
      },
      answer: verdict,
      envelope: V1_ENVELOPE,
      failures: ['conflict'],
    },
    {
      id: 'riskScore',
      path: '/api/risk-score',
      summary: 'Judge a phone number, IP address and email address',
      description:
        'Give at least one of `mobile`, `ip` and `email`. A malformed one is a finding, not an error. ' +
        "An `ip` of `self` stands for the caller's address.",
      access: 'key',
      request: {
        schema: named('RiskScoreRequest', riskScoreRequestSchema),
        example: { mobile: '13800138000', ip: '203.0.113.7', email: 'buyer@example.com' },
        form: true,
      },
      answer: riskScore,
      envelope: SCORE_ENVELOPE,
    },
  ],
};
