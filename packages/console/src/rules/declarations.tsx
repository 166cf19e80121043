import type { VNode } from 'preact';
import { useSlices } from '../api/use-pages';
import { may } from '../app/session';
import { t } from '../i18n/language';
import { Button } from '../ui/button';
import { openDialog } from '../ui/dialog';
import { Card } from '../ui/layout';
import { Pager } from '../ui/table';
import { ChangeBadge } from './change-badge';
import { withDeclaration, type Declaration } from './changes';
import { ATTRIBUTE_TYPES, describeCounter } from './counter-words';
import { AttributeDialog, CounterDialog } from './declaration-dialogs';
import { requireValid } from './problems';
import type { Draft } from './use-draft';
import { sceneOf } from './words';

const SHOWN_AT_ONCE = 4;

interface Props {
  draft: Draft;
  group: Declaration['group'];
  title: string;
  add: string;
  /** Shown while there are none. */
  about: string;
}

function DeclarationsCard({
  draft: { flow, changes, save },
  group,
  title,
  add,
  about,
}: Props): VNode {
  const Editor = group === 'attributes' ? AttributeDialog : CounterDialog;
  const edit = (name?: string): void =>
    openDialog(<Editor flow={flow} name={name} onSave={save} />);
  const kindOf = (name: string): Draft['changes']['declarations'][number] | undefined =>
    changes.declarations.find((change) => change.group === group && change.name === name);
  async function remove(name: string): Promise<void> {
    const edited = withDeclaration(flow, { group, name });
    await requireValid(edited, { lead: t('仍在使用，无法删除：', 'It is still in use: ') });
    save(edited);
  }
  // The newest first, so that one just added is in view.
  const entries = Object.entries<NonNullable<Declaration['value']>>(flow[group] ?? {}).reverse();
  const { items, paging } = useSlices(entries, SHOWN_AT_ONCE);
  const adding = may('reviewer') && (
    <Button icon="plus" onClick={() => edit()}>
      {add}
    </Button>
  );
  return (
    <Card flush title={title} hint={entries.length === 0 && about} actions={adding}>
      <ul class="declarations">
        {items.map(([name, value]) => {
          const change = kindOf(name);
          return (
            <li key={name}>
              <div>
                <code>{`${group}.${name}`}</code> {change && <ChangeBadge kind={change.kind} />}
                <p class="muted small">
                  {typeof value === 'string'
                    ? ATTRIBUTE_TYPES.of(value)
                    : describeCounter(value, sceneOf(flow))}
                </p>
              </div>
              {may('reviewer') && (
                <>
                  <Button look="quiet" onClick={() => edit(name)}>
                    {t('编辑', 'Edit')}
                  </Button>
                  <Button look="quiet" onClick={() => remove(name)}>
                    {t('删除', 'Remove')}
                  </Button>
                </>
              )}
            </li>
          );
        })}
      </ul>
      <Pager paging={paging} />
    </Card>
  );
}

/** The flow's own counters and attributes, which its rules can read. */
export function Declarations({ draft }: { draft: Draft }): VNode {
  return (
    <div class="columns">
      <DeclarationsCard
        draft={draft}
        group="counters"
        title={t('计数器', 'Counters')}
        add={t('新建计数器', 'New counter')}
        about={t('如：同一设备 7 天内的领券次数', 'Such as coupons per device in 7 days')}
      />
      <DeclarationsCard
        draft={draft}
        group="attributes"
        title={t('自定义字段', 'Attributes')}
        add={t('新建字段', 'New attribute')}
        about={t('你自己的业务数据，如会员等级', 'Your own fields, such as a VIP level')}
      />
    </div>
  );
}
