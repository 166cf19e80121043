import { DECISIONS, RISK_LEVELS } from '@riskgate/shared';
import { z } from 'zod';

export const text = z.string();
export const flag = z.boolean();
export const score = z.number().min(0).max(100);
export const isoTime = z.string().describe('ISO 8601.');
export const decision = z.enum(DECISIONS);
export const riskLevel = z.enum(RISK_LEVELS);
export const eventId = text.describe('Finds this decision in the console.');

/** What callers read is in Chinese, with its English beside it. */
export const described = { desc: text, desc_en: text };
