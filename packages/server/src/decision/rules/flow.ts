import { DECISIONS } from '@riskgate/shared';
import { z } from 'zod';
import { RiskgateError } from '../../lib/errors';
import { oneOf, requiredText, text } from '../../lib/schema';
import { checkCondition } from './expression';
import { unknownPlaceholders } from './template';

const MAX_RULES = 200;
export const DEFAULT_THRESHOLDS = { review: 40, reject: 80 };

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

const ruleSchema = z.strictObject({
  id: identifier,
  name: requiredText(100),
  name_en: text(100).optional(),
  /** A CEL condition over the fields. */
  when: z.string('is required').min(1, 'is required').max(4000, 'must be at most 4000 characters'),
  weight: points(0).optional(),
  /** Forces this decision, whatever the score. */
  decision: oneOf(DECISIONS).optional(),
  /** The strictest decision that rules marked so can reach together. */
  at_most: oneOf(['pass', 'review']).optional(),
  /** Recorded, but not counted. */
  shadow: z.boolean('must be true or false').optional(),
  /** Text for a hit, in which `{field.path}` stands for its value. */
  detail: text(300).optional(),
  detail_en: text(300).optional(),
});

const flowSchema = z.strictObject({
  id: identifier,
  thresholds: z.strictObject({ review: points(1), reject: points(1) }).default(DEFAULT_THRESHOLDS),
  /** How much of the browser's own risk score counts. */
  browser_weight: multiplier.default(1),
  /** How much of the buyer model's score above its base counts. */
  model_weight: multiplier.default(0),
  rules: z
    .array(ruleSchema, 'must be a list')
    .max(MAX_RULES, `must hold at most ${MAX_RULES} rules`),
});

export type Rule = z.output<typeof ruleSchema>;
export type Flow = z.output<typeof flowSchema>;
export type Thresholds = Flow['thresholds'];

export interface FlowProblem {
  /** Such as `rules.3.when`. */
  path: string;
  rule?: string;
  message: string;
  /** Offsets into the text at `path`, from 0. */
  start?: number;
  end?: number;
}

export function describeProblem({ path, rule, message, start }: FlowProblem): string {
  const where = [
    rule && `rule ${rule}`,
    path || 'the flow',
    start !== undefined && `column ${start + 1}`,
  ];
  return `${where.filter(Boolean).join(', ')}: ${message}`;
}

export class InvalidFlowError extends RiskgateError {
  readonly problems: FlowProblem[];

  constructor(problems: FlowProblem[]) {
    super('invalid_input', problems.map(describeProblem).join('\n'));
    this.problems = problems;
  }
}

function problemsInRule(rule: Rule, index: number, rules: Rule[]): FlowProblem[] {
  const at = (field: string): Omit<FlowProblem, 'message'> => ({
    path: `rules.${index}.${field}`,
    rule: rule.id,
  });
  const problems: FlowProblem[] = [];
  if (rules.findIndex(({ id }) => id === rule.id) < index) {
    problems.push({ ...at('id'), message: 'is used by an earlier rule' });
  }
  if (rule.weight === undefined && rule.decision === undefined) {
    problems.push({ ...at('weight'), message: 'a rule needs a weight or a decision' });
  }
  const fault = checkCondition(rule.when);
  if (fault) problems.push({ ...at('when'), ...fault });
  for (const field of ['detail', 'detail_en'] as const) {
    for (const { path, start, end } of unknownPlaceholders(rule[field] ?? '')) {
      problems.push({ ...at(field), message: `Unknown field: ${path}`, start, end });
    }
  }
  return problems;
}

/** Gives a flow that is safe to run, or throws an `InvalidFlowError` with every problem in it. */
export function parseFlow(input: unknown): Flow {
  const parsed = flowSchema.safeParse(input);
  if (!parsed.success) {
    throw new InvalidFlowError(
      parsed.error.issues.map(({ path, message }) => ({ path: path.join('.'), message })),
    );
  }
  const flow = parsed.data;
  const problems = flow.rules.flatMap(problemsInRule);
  if (flow.thresholds.review > flow.thresholds.reject) {
    problems.push({ path: 'thresholds.review', message: 'must not be above the reject threshold' });
  }
  if (problems.length > 0) throw new InvalidFlowError(problems);
  return flow;
}
