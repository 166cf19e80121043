/** How often each rule of a flow hit lately, and what those events later proved to be. */
import type { Context } from '../../platform/context/context';
import type { EventRow } from '../../platform/store/tables';
import { DAY } from '../../lib/clock';

const SPAN = 30 * DAY;
const MAX_EVENTS = 50_000;

export interface RuleStats {
  scene: string;
  events: number;
  /** There were more events in the 30 days than were read. */
  truncated: boolean;
  rules: { code: string; hits: number; good: number; fraud: number }[];
}

/** A label outranks a passed step-up, which a thief can sometimes pass too. */
export function provedToBe({
  label,
  outcome,
}: Pick<EventRow, 'label' | 'outcome'>): 'fraud' | 'good' | undefined {
  if (label === 'fraud') return 'fraud';
  return label === 'legit' || outcome === 'verified' ? 'good' : undefined;
}

/** The database does the counting. Order flows share their events, so they share a rule's figures. */
export async function readRuleStats(
  { store, clock }: Context,
  project: string,
  { scene, isOrder }: { scene: string; isOrder: boolean },
): Promise<RuleStats> {
  const latest = store.reader
    .selectFrom('events')
    .select(['rules', 'label', 'outcome'])
    .where('project', '=', project)
    .where('at', '>=', clock() - SPAN)
    .where('scene', '=', scene)
    .where('api', 'in', isOrder ? ['order'] : ['verdict', 'risk-score'])
    .orderBy('at', 'desc')
    .limit(MAX_EVENTS);
  const groups = await store.reader
    .selectFrom(latest.as('latest'))
    .select((row) => ['rules', 'label', 'outcome', row.fn.countAll().as('total')])
    .groupBy(['rules', 'label', 'outcome'])
    .execute();

  const byCode = new Map<string, RuleStats['rules'][number]>();
  let events = 0;
  for (const group of groups) {
    const [total, proved] = [Number(group.total), provedToBe(group)];
    events += total;
    for (const code of group.rules.split(' ').filter(Boolean)) {
      const stats = byCode.get(code) ?? { code, hits: 0, good: 0, fraud: 0 };
      stats.hits += total;
      if (proved) stats[proved] += total;
      byCode.set(code, stats);
    }
  }
  return { scene, events, truncated: events === MAX_EVENTS, rules: [...byCode.values()] };
}
