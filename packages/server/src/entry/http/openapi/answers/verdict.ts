import { SCENES, TOKEN_STATUSES } from '@riskgate/shared';
import { z } from 'zod';
import { NUMBER_TYPES } from '../../../../signals/phone/types';
import type { RiskScore } from '../../../../checks/verdict/risk-score';
import type { Signals } from '../../../../checks/verdict/signals';
import type { Verdict } from '../../../../checks/verdict/verdict';
import { named } from '../components';
import { device } from './browser';
import { decision, described, eventId, flag, riskLevel, score, text } from './common';

const checked = { checked: z.literal(true), risk: z.enum(['low', 'medium', 'high']) };
const unchecked = named('Unchecked', z.object({ checked: z.literal(false) }));

const mobile = z.object({
  ...checked,
  input_mask: text,
  valid: flag,
  number_type: z.enum(NUMBER_TYPES),
  carrier: text.describe('The original carrier. The number may have been ported.'),
  province: text,
  city: text,
  country: text,
});

const email = z.object({
  ...checked,
  email: text,
  valid_format: flag,
  is_disposable: flag,
  is_trusted: flag,
  is_relay: flag,
  has_mx: flag.nullable().describe('Null where DNS is off or did not answer in time.'),
});

const ip = z.object({
  ...checked,
  ip: text,
  valid: flag,
  is_private: flag,
  is_proxy: flag,
  is_datacenter: flag,
  is_tor: flag,
  is_relay: flag,
  asn: z.number().nullable(),
  country: text,
  province: text,
  isp: text,
});

const signals: z.ZodType<Signals> = named(
  'Signals',
  z.object({
    mobile: named('MobileSignal', mobile).or(unchecked),
    email: named('EmailSignal', email).or(unchecked),
    ip: named('IpSignal', ip).or(unchecked),
  }),
);

const judgement = {
  decision,
  risk_score: score,
  risk_level: riskLevel,
  hit_rules: z.array(named('HitRule', z.object({ code: text, weight: z.number(), ...described }))),
  signals,
};

export const verdict: z.ZodType<Verdict> = named(
  'Verdict',
  z.object({ ...judgement, token_status: z.enum(TOKEN_STATUSES), device, event_id: eventId }),
);

export const riskScore: z.ZodType<RiskScore> = named(
  'RiskScore',
  z.object({
    ...judgement,
    risk_label: text,
    checked: z.object({ mobile: flag, email: flag, ip: flag }),
    scene: z.enum(SCENES),
  }),
);
