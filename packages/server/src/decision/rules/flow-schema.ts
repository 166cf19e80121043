import { DECISIONS, SCENES } from '@riskgate/shared';
import { z } from 'zod';
import { OUTCOMES } from '../../platform/store/event-tables';
import { DAY } from '../../lib/clock';
import { oneOf, requiredText, text } from '../../lib/schema';
import { lengthOf, type Window } from '../history/counter';

const MAX_RULES = 200;
const MAX_COUNTERS = 20;
const MAX_ATTRIBUTES = 30;
const LONGEST_WINDOW = 90 * DAY;

export const DEFAULT_THRESHOLDS = { review: 40, reject: 80 };

export const MODES = ['enforce', 'monitor'] as const;

/** What a counter may be kept for, or count the different values of, besides a text attribute. */
export const COUNTABLE = {
  account: 'account',
  device: 'device',
  phone: 'phone',
  mailbox: 'mailbox',
  email_domain: 'domain',
  ip: 'ip',
  network: 'network',
  address: 'address',
  payment: 'payment',
  merchant: 'merchant',
  openid: 'openid',
  unionid: 'unionid',
} as const;

const identifier = z
  .string('is required')
  .regex(
    /^[A-Za-z0-9][\w.-]{0,63}$/,
    'must be 1 to 64 letters, digits, dots, dashes or underscores',
  );
const points = (min: number): z.ZodInt => {
  const advice = `must be a whole number from ${min} to 100`;
  return z.int(advice).min(min, advice).max(100, advice);
};
const multiplier = z
  .number('must be a number from 0 to 2')
  .min(0, 'must not be negative')
  .max(2, 'must be at most 2');
const condition = z
  .string('is required')
  .min(1, 'is required')
  .max(4000, 'must be at most 4000 characters');
const flag = z.boolean('must be true or false');

const ruleSchema = z.strictObject({
  id: identifier,
  name: requiredText(100),
  name_en: text(100).optional(),
  /** A CEL condition over the fields. */
  when: condition,
  /** While this holds the rule is named among the hits, but counts for nothing. */
  unless: condition.optional(),
  weight: points(0).optional(),
  /** Forces this decision, whatever the score. */
  decision: oneOf(DECISIONS).optional(),
  /** The strictest decision that rules marked so can reach together. */
  at_most: oneOf(['pass', 'review']).optional(),
  /** A limit on guessing or flooding, which neither a white-listed name nor an old step-up lifts. */
  limit: flag.optional(),
  /** Recorded, but not counted. */
  shadow: flag.optional(),
  /** Text for a hit, in which `{field.path}` stands for its value. */
  detail: text(300).optional(),
  detail_en: text(300).optional(),
});

const isWindow = (value: unknown): value is Window =>
  typeof value === 'string' &&
  /^[1-9]\d{0,5}[mhd]$/.test(value) &&
  lengthOf(value as Window) <= LONGEST_WINDOW;

const counterSchema = z.strictObject({
  per: requiredText(60),
  window: z.custom<Window>(isWindow, {
    error: 'must be from 1m to 90d, such as 10m, 24h or 7d',
    params: { code: 'flow.bad_window' },
  }),
  scene: identifier.optional(),
  outcome: oneOf(OUTCOMES).optional(),
  distinct: requiredText(60).optional(),
  sum: requiredText(60).optional(),
});

const NAME_ADVICE = 'must be a letter and then up to 39 letters, digits or underscores';

function declarations<Value extends z.ZodType>(
  value: Value,
  most: number,
): z.ZodOptional<z.ZodRecord<z.ZodString, Value>> {
  const name = z.string().regex(/^[A-Za-z]\w{0,39}$/);
  return z
    .record(name, value, {
      error: ({ code }) => (code === 'invalid_key' ? NAME_ADVICE : 'must be a JSON object'),
    })
    .refine((declared) => Object.keys(declared).length <= most, {
      error: `must hold at most ${most}`,
      params: { code: 'input.too_many', params: { max: most } },
    })
    .optional();
}

export const flowSchema = z.strictObject({
  id: identifier,
  /** Without it, a flow named after a built-in scene scores that scene, and any other orders. */
  kind: oneOf(['scene', 'order']).optional(),
  /** Without it the flow enforces. One that monitors lets everything pass, and says what it would do. */
  mode: oneOf(MODES).optional(),
  thresholds: z.strictObject({ review: points(1), reject: points(1) }).default(DEFAULT_THRESHOLDS),
  /** How much of the browser's own risk score counts. */
  browser_weight: multiplier.default(1),
  /** How much of the buyer model's score above its base counts. */
  model_weight: multiplier.default(0),
  attributes: declarations(oneOf(['string', 'number', 'boolean']), MAX_ATTRIBUTES),
  counters: declarations(counterSchema, MAX_COUNTERS),
  rules: z
    .array(ruleSchema, 'must be a list')
    .max(MAX_RULES, `must hold at most ${MAX_RULES} rules`),
});

export type Rule = z.output<typeof ruleSchema>;
export type Flow = z.output<typeof flowSchema>;
export type CounterDeclaration = z.output<typeof counterSchema>;
export type Thresholds = Flow['thresholds'];

/** A scene flow scores verdicts and risk scores. Every other flow scores orders. */
export function isSceneFlow({ id, kind }: Pick<Flow, 'id' | 'kind'>): boolean {
  return kind ? kind === 'scene' : (SCENES as readonly string[]).includes(id);
}

/** `vip_level` for `attributes.vip_level`. */
export function attributeNameIn(path: string): string | undefined {
  return path.startsWith('attributes.') ? path.slice('attributes.'.length) : undefined;
}
