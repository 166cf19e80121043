import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Rule, RuleStats } from '../api/types';
import { useLoad } from '../api/use-load';
import { useSlices } from '../api/use-pages';
import { linkTo } from '../app/location';
import { may } from '../app/session';
import { count, NONE, plural } from '../i18n/format';
import { say, t, vocabulary } from '../i18n/language';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { Filter, SearchBox } from '../ui/controls';
import { openDialog } from '../ui/dialog';
import { Card } from '../ui/layout';
import { Empty } from '../ui/states';
import { Table, TwoLines, type Column } from '../ui/table';
import { ChangeBadge } from './change-badge';
import { withoutRule, withRule, type RuleChange } from './changes';
import { RuleDialog } from './rule-dialog';
import type { Draft } from './use-draft';
import { CEILINGS, forcedDecisions, isOrderFlow, nameOfRule, SHADOW } from './words';

const SORTS = vocabulary({
  hits: ['命中最多', 'Most hits'],
  good: ['误伤最多', 'Most good hits'],
  fraud: ['欺诈最多', 'Most fraud hits'],
});

function Effect({
  rule: { shadow, decision, at_most },
  isOrder,
}: {
  rule: Rule;
  isOrder: boolean;
}): VNode | null {
  if (shadow) return <Badge>{say(SHADOW)}</Badge>;
  if (decision) return <Badge tone={decision}>{forcedDecisions(isOrder).of(decision)}</Badge>;
  return at_most ? <span class="muted">{CEILINGS.of(at_most)}</span> : null;
}

/** How often the rule hit, and how many of those proved to be good people, or fraud. */
function Hits({ id, stats }: { id: string; stats: RuleStats | undefined }): VNode | null {
  const found = stats?.rules.find(({ code }) => code === id);
  if (!found) return stats ? <span class="muted">0</span> : null;
  const { hits, good, fraud } = found;
  const later = (
    <>
      {good > 0 && <span class="wronged">{t(`正常 ${count(good)}`, `${count(good)} good`)}</span>}
      {good > 0 && fraud > 0 && ' · '}
      {fraud > 0 && t(`欺诈 ${count(fraud)}`, `${count(fraud)} fraud`)}
    </>
  );
  return (
    <TwoLines second={good + fraud > 0 && later}>
      <a href={linkTo('events', { rule: id, scene: stats?.scene })}>{count(hits)}</a>
    </TwoLines>
  );
}

function aboutHits({ events, truncated }: RuleStats): string {
  const span = truncated
    ? t(`最近 ${count(events)} 个事件`, `the latest ${count(events)} events`)
    : t(`近 30 天的 ${count(events)} 个事件`, `${plural(events, 'event')} in 30 days`);
  return t(
    `命中数来自${span}。“正常”指事后通过了二次验证或被标记为正常。`,
    `Hits are of ${span}. “Good” ones later passed a step-up or were labelled legitimate.`,
  );
}

function columnsFor(
  { flow, changes, save }: Draft,
  stats: RuleStats | undefined,
): (Column<Rule> | false)[] {
  const kindOf = ({ id }: Rule): RuleChange['kind'] | undefined =>
    changes.rules.find(({ rule }) => rule.id === id)?.kind;
  function name(rule: Rule): VNode {
    const kind = kindOf(rule);
    return (
      <TwoLines second={<code>{rule.id}</code>}>
        {nameOfRule(rule)} {kind && <ChangeBadge kind={kind} />}
      </TwoLines>
    );
  }
  function actions(rule: Rule): VNode {
    if (kindOf(rule) === 'removed') {
      return (
        <Button look="quiet" onClick={() => save(withRule(flow, rule, rule.id))}>
          {t('恢复', 'Restore')}
        </Button>
      );
    }
    return (
      <>
        <Button
          look="quiet"
          onClick={() => openDialog(<RuleDialog flow={flow} original={rule} onSave={save} />)}
        >
          {t('编辑', 'Edit')}
        </Button>
        <Button look="quiet" onClick={() => save(withoutRule(flow, rule.id))}>
          {t('删除', 'Remove')}
        </Button>
      </>
    );
  }
  return [
    { title: t('规则', 'Rule'), cell: name },
    {
      title: t('条件', 'Condition'),
      cell: ({ when, unless }) => (
        <>
          <code class="condition">{when}</code>
          {unless && (
            <code class="condition muted" title={unless}>
              {t('除非', 'unless')} {unless}
            </code>
          )}
        </>
      ),
    },
    { title: t('分值', 'Weight'), kind: 'number', cell: ({ weight }) => weight ?? NONE },
    {
      title: t('效果', 'Effect'),
      kind: 'tight',
      cell: (rule) => <Effect rule={rule} isOrder={isOrderFlow(flow)} />,
    },
    {
      title: t('命中', 'Hits'),
      kind: 'number',
      cell: (rule) => (kindOf(rule) === 'added' ? NONE : <Hits id={rule.id} stats={stats} />),
    },
    may('reviewer') && { title: t('操作', 'Actions'), kind: 'actions', cell: actions },
  ];
}

export function RuleTable({ draft, published }: { draft: Draft; published: Rule[] }): VNode {
  const [typed, setTyped] = useState('');
  const [sort, setSort] = useState<'' | (typeof SORTS.values)[number]>('');
  const { flow, changes, save } = draft;
  const stats = useLoad('GET flows/:id/stats', { id: flow.id }).data;
  // A removed rule keeps its place until the draft is published, so that it can be restored.
  const all = [
    ...changes.rules.filter(({ kind }) => kind === 'added').map(({ rule }) => rule),
    ...published.map((rule) => flow.rules.find(({ id }) => id === rule.id) ?? rule),
  ];
  const matches = ({ id, name, name_en = '', when }: Rule): boolean =>
    `${id} ${name} ${name_en} ${when}`.toLowerCase().includes(typed.toLowerCase());
  const figureOf = ({ id }: Rule): number =>
    (sort && stats?.rules.find(({ code }) => code === id)?.[sort]) || 0;
  const shown = all.filter(matches).sort((left, right) => figureOf(right) - figureOf(left));
  const { items, paging } = useSlices(shown, 12);
  const actions = (
    <>
      <SearchBox
        placeholder={t('名称、编号或字段', 'Name, code or field')}
        value={typed}
        onSearch={setTyped}
      />
      <Filter
        name={t('排序', 'Sort')}
        all={t('按编写顺序', 'As written')}
        choices={SORTS.options()}
        value={sort}
        onChange={(chosen) => setSort(chosen as typeof sort)}
      />
      {may('reviewer') && (
        <Button
          look="primary"
          icon="plus"
          onClick={() => openDialog(<RuleDialog flow={flow} onSave={save} />)}
        >
          {t('新建规则', 'New rule')}
        </Button>
      )}
    </>
  );
  return (
    <Card
      flush
      title={t(`${flow.rules.length} 条规则`, plural(flow.rules.length, 'rule'))}
      hint={stats && aboutHits(stats)}
      actions={actions}
    >
      <Table
        name={t('规则', 'Rules')}
        columns={columnsFor(draft, stats)}
        rows={items}
        keyOf={({ id }) => id}
        paging={paging}
        empty={
          <Empty
            icon="rules"
            title={
              draft.flow.rules.length > 0
                ? t('没有符合条件的规则', 'No rules match')
                : t('还没有规则', 'No rules yet')
            }
          />
        }
      />
    </Card>
  );
}
