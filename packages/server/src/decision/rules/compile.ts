import { BUILT_IN_COUNTERS, type CountersByType } from '../history/built-in-counters';
import { Conditions, type Condition } from './expression';
import type { Facts } from './fields';
import type { Flow, Rule } from './flow-schema';
import type { Hit } from './hit';
import { ownCountersOf, type OwnCounter } from './own-counters';
import { compileTemplate } from './template';

/** Flows that were published before the `limit` key existed hold these limits without it. */
const FIRST_LIMITS = ['ACCOUNT_LOGIN_BURST', 'IP_CREDENTIAL_STUFFING'];

const COUNTER_REFERENCE = /\bcounters\s*\.\s*(\w+)/g;

export interface CompiledRule {
  rule: Rule;
  isLimit: boolean;
  /** The names of the flow's own counters that it reads. */
  counters: string[];
  matches: Condition;
  spares: Condition | undefined;
  hit(facts: Facts): Hit;
}

export interface CompiledFlow {
  flow: Flow;
  /** Zero for a built-in flow that was never changed, and for a draft. */
  version: number;
  conditions: Conditions;
  rules: CompiledRule[];
  ownCounters: OwnCounter[];
  /** Its own counters with the built-in ones. */
  counters: CountersByType;
}

function compileRule(rule: Rule, conditions: Conditions): CompiledRule {
  const { id: code, weight = 0, decision, shadow } = rule;
  const { ownFields } = conditions;
  const name = { zh: rule.name, en: rule.name_en || rule.name };
  const zh = compileTemplate(rule.detail || name.zh, ownFields);
  const en = compileTemplate(rule.detail_en || rule.name_en || rule.detail || name.en, ownFields);
  return {
    rule,
    isLimit: rule.limit ?? FIRST_LIMITS.includes(code),
    counters: Array.from(
      `${rule.when} ${rule.unless}`.matchAll(COUNTER_REFERENCE),
      ([, counter = '']) => counter,
    ),
    matches: conditions.compile(rule.when),
    spares: rule.unless === undefined ? undefined : conditions.compile(rule.unless),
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

export function withBuiltInCounters(own: OwnCounter[]): CountersByType {
  const counters = { ...BUILT_IN_COUNTERS };
  for (const { type, counter } of own) {
    const others = (counters[type] ?? []).filter(({ key }) => key !== counter.key);
    counters[type] = [...others, counter];
  }
  return counters;
}

export function compileFlow(flow: Flow, version = 0): CompiledFlow {
  const conditions = new Conditions(flow);
  const ownCounters = ownCountersOf(flow);
  return {
    flow,
    version,
    conditions,
    rules: flow.rules.map((rule) => compileRule(rule, conditions)),
    ownCounters,
    counters: withBuiltInCounters(ownCounters),
  };
}
