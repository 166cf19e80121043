import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Rule } from '../api/types';
import { useSlices } from '../api/use-pages';
import { linkTo } from '../app/location';
import { may } from '../app/session';
import { NONE, plural } from '../i18n/format';
import { say, t, vocabulary } from '../i18n/language';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { SearchBox } from '../ui/controls';
import { openDialog } from '../ui/dialog';
import { Card } from '../ui/layout';
import { Empty } from '../ui/states';
import { Table, TwoLines, type Column } from '../ui/table';
import { withoutRule, withRule, type RuleChange } from './changes';
import { RuleDialog } from './rule-dialog';
import type { Draft } from './use-draft';
import { CEILINGS, forcedDecisions, isOrderFlow, nameOfRule, SHADOW } from './words';

const KINDS = vocabulary<RuleChange['kind']>({
  added: ['新增', 'New'],
  changed: ['已修改', 'Changed'],
  removed: ['已删除', 'Removed'],
});

export function ChangeBadge({ kind }: Pick<RuleChange, 'kind'>): VNode {
  return <Badge tone={kind === 'removed' ? 'reject' : 'accent'}>{KINDS.of(kind)}</Badge>;
}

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

function columnsFor({ flow, changes, save }: Draft): (Column<Rule> | false)[] {
  const kindOf = ({ id }: Rule): RuleChange['kind'] | undefined =>
    changes.rules.find(({ rule }) => rule.id === id)?.kind;
  function name(rule: Rule): VNode {
    const kind = kindOf(rule);
    const hits = (
      <a
        class="code"
        href={linkTo('events', { rule: rule.id })}
        title={t('命中此规则的事件', 'Events that this hit')}
      >
        {rule.id}
      </a>
    );
    return (
      <TwoLines second={hits}>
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
    { title: t('条件', 'Condition'), cell: ({ when }) => <code class="condition">{when}</code> },
    { title: t('分值', 'Weight'), kind: 'number', cell: ({ weight }) => weight ?? NONE },
    {
      title: t('效果', 'Effect'),
      kind: 'tight',
      cell: (rule) => <Effect rule={rule} isOrder={isOrderFlow(flow)} />,
    },
    may('reviewer') && { title: t('操作', 'Actions'), kind: 'actions', cell: actions },
  ];
}

export function RuleTable({ draft, published }: { draft: Draft; published: Rule[] }): VNode {
  const [typed, setTyped] = useState('');
  const { flow, changes, save } = draft;
  // A removed rule keeps its place until the draft is published, so that it can be restored.
  const all = [
    ...changes.rules.filter(({ kind }) => kind === 'added').map(({ rule }) => rule),
    ...published.map((rule) => flow.rules.find(({ id }) => id === rule.id) ?? rule),
  ];
  const matches = ({ id, name, name_en = '', when }: Rule): boolean =>
    `${id} ${name} ${name_en} ${when}`.toLowerCase().includes(typed.toLowerCase());
  const { items, paging } = useSlices(all.filter(matches), 12);
  const actions = (
    <>
      <SearchBox
        placeholder={t('名称、编号或字段', 'Name, code or field')}
        value={typed}
        onSearch={setTyped}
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
      actions={actions}
    >
      <Table
        name={t('规则', 'Rules')}
        columns={columnsFor(draft)}
        rows={items}
        keyOf={({ id }) => id}
        paging={paging}
        empty={<Empty icon="rules" title={t('没有符合条件的规则', 'No rules match')} />}
      />
    </Card>
  );
}
