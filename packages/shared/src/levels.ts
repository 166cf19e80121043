/** The built-in scenes. A project can add its own. */
export const SCENES = ['register', 'login', 'order', 'coupon', 'sms', 'password_reset'] as const;
export type Scene = (typeof SCENES)[number];

/** From the mildest to the strictest. */
export const DECISIONS = ['pass', 'review', 'reject'] as const;
export type Decision = (typeof DECISIONS)[number];

export const RISK_LEVELS = ['safe', 'low', 'medium', 'high', 'critical'] as const;
export type RiskLevel = (typeof RISK_LEVELS)[number];

export const RISK_LABELS: Record<RiskLevel, string> = {
  safe: '安全',
  low: '低风险',
  medium: '中风险',
  high: '高风险',
  critical: '极高风险',
};

const POINTS_PER_LEVEL = 20;

export function riskLevelOf(score: number): RiskLevel {
  return RISK_LEVELS[Math.floor(Math.max(0, score) / POINTS_PER_LEVEL)] ?? 'critical';
}

export const TOKEN_STATUSES = ['valid', 'missing', 'expired', 'invalid', 'replayed'] as const;
export type TokenStatus = (typeof TOKEN_STATUSES)[number];

/** Something that operators read, in both of the product's languages. */
export interface Bilingual {
  zh: string;
  en: string;
}
