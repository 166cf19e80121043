import type { VNode } from 'preact';
import { call } from '../api/client';
import type { ListedFlow } from '../api/types';
import { useLoad } from '../api/use-load';
import { go, linkTo, place } from '../app/location';
import { may } from '../app/session';
import { plural } from '../i18n/format';
import { t } from '../i18n/language';
import { MODES } from '../i18n/words';
import { Button } from '../ui/button';
import { Segments } from '../ui/controls';
import { confirm, openDialog } from '../ui/dialog';
import { dotted, PageHeader } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { settingsOf, sizeOf } from './changes';
import { Declarations } from './declarations';
import { Clashes, Proposals } from './draft-notices';
import { History } from './history';
import { isMonitoring, ModeDialog, nameOfSwitch } from './mode-dialog';
import { NewFlowDialog } from './new-flow-dialog';
import { PublishDialog } from './publish-dialog';
import { RuleTable } from './rule-table';
import { SettingsDialog } from './settings-dialog';
import { UsageDialog } from './usage-dialog';
import { useDraft, type Draft } from './use-draft';
import { Warnings } from './warnings';
import { nameOfFlow, settingNames } from './words';

interface Props {
  current: ListedFlow;
  flows: ListedFlow[];
  reload(): void;
}

function DraftBar({ draft, current, reload }: Omit<Props, 'flows'> & { draft: Draft }): VNode {
  const size = sizeOf(draft.changes);
  const { proposal, flow } = draft;
  async function handedOver(): Promise<void> {
    if (proposal) {
      const { author, at } = proposal;
      await call('DELETE flows/:id/proposals/:author', { id: flow.id, author, at });
    }
    draft.discard();
    reload();
  }
  const discard = (): void =>
    confirm({
      title: t('放弃草稿', 'Discard the draft'),
      text: t('未发布的修改将全部丢失。', 'Its unpublished changes will be lost.'),
      submit: t('放弃', 'Discard'),
      action: draft.discard,
    });
  const backtest = (): void =>
    openDialog(
      <PublishDialog
        flow={flow}
        changes={draft.changes}
        basedOn={current.version}
        note={proposal && [proposal.author, proposal.note].filter(Boolean).join(': ')}
        onSent={handedOver}
      />,
    );
  return (
    <div class="draft-bar row">
      <strong>
        {t(
          `草稿有 ${size} 处修改，尚未生效`,
          `${plural(size, 'change')} in the draft, not yet in force`,
        )}
      </strong>
      <Button onClick={discard}>{t('放弃', 'Discard')}</Button>
      <Button look="primary" onClick={draft.clashes.length > 0 ? undefined : backtest}>
        {may('admin')
          ? t('回测并发布', 'Backtest and publish')
          : t('回测并提交', 'Backtest and propose')}
      </Button>
    </div>
  );
}

function FlowEditor({ current, flows, reload }: Props): VNode {
  const draft = useDraft(current);
  const { flow, save } = draft;
  const settings = settingsOf(flow);
  const figures = [
    [current.is_scene ? 'scene' : 'flow_id', flow.id],
    [t('模式', 'Mode'), MODES.of(flow.mode ?? 'enforce')],
    ...settingNames(!current.is_scene)
      .options()
      .filter(([setting]) => setting !== 'model_weight' || !current.is_scene)
      .map(([setting, name]) => [name, settings[setting]]),
  ];
  const remove = (): void =>
    confirm({
      title: t(`删除规则集 ${flow.id}`, `Delete the flow “${flow.id}”`),
      text: t(
        '之后指定它的请求都会报错，请先在网站中停用。已有的事件会保留。',
        'Calls that name it will fail, so take it out of your site first. Its events are kept.',
      ),
      submit: t('删除', 'Delete'),
      async action() {
        await call('DELETE flows/:id', { id: flow.id, based_on: current.version });
        draft.discard();
        go(linkTo('rules'));
        reload();
      },
    });
  return (
    <>
      <Proposals current={current} draft={draft} reload={reload} />
      <Clashes draft={draft} />
      {sizeOf(draft.changes) > 0 && <DraftBar draft={draft} current={current} reload={reload} />}
      <div class="card flow-settings">
        <dl>
          {figures.map(([name, value]) => (
            <div key={name}>
              <dt class="muted small">{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <Button onClick={() => openDialog(<UsageDialog flow={flow} />)}>
          {t('接入方式', 'How to call it')}
        </Button>
        {may('reviewer') && (
          <Button onClick={() => openDialog(<SettingsDialog flow={flow} onSave={save} />)}>
            {t('调整阈值', 'Adjust thresholds')}
          </Button>
        )}
        {may('admin') && (
          <Button
            onClick={() =>
              openDialog(<ModeDialog current={current} flows={flows} onChange={reload} />)
            }
          >
            {nameOfSwitch(current)}
          </Button>
        )}
        {may('admin') && !current.is_built_in && (
          <Button onClick={remove}>{t('删除规则集', 'Delete flow')}</Button>
        )}
      </div>
      <Warnings flow={flow} />
      <Declarations draft={draft} />
      <RuleTable draft={draft} published={current.flow.rules} />
      <History key={current.version} flowId={flow.id} onRolledBack={reload} />
    </>
  );
}

function nameOfTab(listed: ListedFlow): string {
  const waiting = listed.proposals.length;
  return dotted(
    nameOfFlow(listed.flow.id),
    isMonitoring(listed) && t('观察', 'monitoring'),
    waiting > 0 && t(`${waiting} 份待发布`, plural(waiting, 'proposal')),
  );
}

export function RulesView(): VNode {
  const load = useLoad('GET flows');
  const { id = load.data?.[0]?.flow.id } = place.use();
  const current = load.data?.find(({ flow }) => flow.id === id);
  const choices = load.data?.map((listed) => [listed.flow.id, nameOfTab(listed)] as const);
  const create = (): void =>
    openDialog(
      <NewFlowDialog flows={load.data?.map(({ flow }) => flow) ?? []} onCreated={load.reload} />,
    );
  const flows = choices && (
    <Segments
      name={t('规则集', 'Flow')}
      choices={choices}
      value={id}
      onChange={(chosen) => go(linkTo(`rules/${chosen}`))}
    />
  );
  return (
    <>
      <PageHeader
        title={t('规则', 'Rules')}
        hint={t(
          '修改先存入草稿，用历史数据回测后再发布',
          'Changes go into a draft, which is tested on history before it is published',
        )}
        actions={
          may('admin') &&
          load.data && (
            <Button icon="plus" onClick={create}>
              {t('新建规则集', 'New flow')}
            </Button>
          )
        }
      />
      <div>{flows}</div>
      <Loaded from={load}>
        {(all) =>
          current ? (
            <FlowEditor key={id} current={current} flows={all} reload={load.reload} />
          ) : (
            <Empty icon="rules" title={t('没有这个规则集', 'There is no such flow')} />
          )
        }
      </Loaded>
    </>
  );
}
