import { compileCondition, type Condition } from './expression';
import type { Facts } from './fields';
import type { Flow, Rule } from './flow';
import type { Hit } from './hit';
import { compileTemplate } from './template';

export interface CompiledRule {
  rule: Rule;
  matches: Condition;
  hit(facts: Facts): Hit;
}

export interface CompiledFlow {
  flow: Flow;
  /** Zero for a built-in flow that was never changed, and for a draft. */
  version: number;
  rules: CompiledRule[];
}

function compileRule(rule: Rule): CompiledRule {
  const { id: code, weight = 0, decision, shadow } = rule;
  const name = { zh: rule.name, en: rule.name_en || rule.name };
  const zh = compileTemplate(rule.detail || name.zh);
  const en = compileTemplate(rule.detail_en || rule.name_en || rule.detail || name.en);
  return {
    rule,
    matches: compileCondition(rule.when),
    hit: (facts) => ({
      code,
      weight,
      points: 0,
      name,
      detail: { zh: zh(facts), en: en(facts) },
      decision,
      shadow,
    }),
  };
}

export function compileFlow(flow: Flow, version = 0): CompiledFlow {
  return { flow, version, rules: flow.rules.map(compileRule) };
}
