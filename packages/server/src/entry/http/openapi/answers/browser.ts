import { CATEGORIES, type DeviceProfile, type Factor } from '@riskgate/shared';
import { z } from 'zod';
import type { FingerprintScore } from '../../../../checks/verdict/fingerprint-score';
import type { VerdictDevice } from '../../../../checks/verdict/verdict';
import { named } from '../components';
import { described, flag, riskLevel, score, text } from './common';

const factor: z.ZodType<Factor> = named(
  'Factor',
  z.object({ name: text, category: z.enum(CATEGORIES), score, ...described }),
);

const profile = z.object({
  os: text,
  browser: text,
  device_type: text,
  screen: text,
  gpu: text,
  cores: z.number(),
  memory: text,
  fonts_count: z.number(),
  plugins_count: z.number(),
  touch: flag,
}) satisfies z.ZodType<DeviceProfile>;

const fingerprintId = text.describe('The sha256 of stable traits. Identical phones share one.');
const findings = {
  risk: score,
  bot: flag.describe('True only on direct evidence of automation.'),
  labels: z.array(z.enum(['privacy', 'vm', 'emulator', 'in_app'])),
  factors: z.array(factor),
};

export const fingerprintScore: z.ZodType<FingerprintScore> = named(
  'FingerprintScore',
  z.object({
    fingerprint_id: fingerprintId,
    ...findings,
    risk_level: riskLevel,
    risk_label: text,
    anomalies: z.array(text),
    device_profile: named('DeviceProfile', profile),
    timestamp: z.number().describe('Unix seconds.'),
  }),
);

export const device: z.ZodType<VerdictDevice> = named(
  'Device',
  z
    .object({
      id: text.nullable().describe('The identity that the server issued to this browser.'),
      fingerprint_id: fingerprintId.nullable(),
      likely_id: text
        .nullable()
        .describe('The id that it probably had before its storage was cleared.'),
      confidence: z.number().min(0).max(1),
      ...findings,
      profile: profile.partial(),
    })
    .describe('Without a valid token, its ids are null and its profile is empty.'),
);

export const challenge = named('Challenge', z.object({ id: text, puzzle: text }));
export const tokenReply = named(
  'TokenReply',
  z.object({ token: text, identifier: text, next: challenge }),
);
