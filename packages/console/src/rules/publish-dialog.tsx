import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { call } from '../api/client';
import type { BacktestReport, Flow } from '../api/types';
import { useLoad } from '../api/use-load';
import { may } from '../app/session';
import { count, plural } from '../i18n/format';
import { say, t } from '../i18n/language';
import { Badge } from '../ui/badge';
import { Field, Segments } from '../ui/controls';
import { FormDialog } from '../ui/dialog';
import type { Values } from '../ui/form';
import { Loaded } from '../ui/states';
import { toast } from '../ui/toast';
import { Backtest } from './backtest-report';
import { ChangeBadge } from './change-badge';
import type { Changes } from './changes';
import { isOrderFlow, nameOfRule, settingNames, SHADOW } from './words';

interface Props {
  flow: Flow;
  changes: Changes;
  basedOn: number;
  /** What the field for the reason starts with. */
  note: string | undefined;
  onSent(): Promise<void>;
}

function ChangeList({
  changes,
  report,
  isOrder,
}: {
  isOrder: boolean;
  changes: Changes;
  report: BacktestReport | undefined;
}): VNode {
  return (
    <ul class="changes">
      {changes.rules.map(({ kind, rule }) => {
        const hits = report?.rules.find(({ id }) => id === rule.id)?.hits;
        return (
          <li key={rule.id} class="row close">
            <ChangeBadge kind={kind} />
            {nameOfRule(rule)}
            <code class="muted">{rule.id}</code>
            {rule.shadow && <Badge>{say(SHADOW)}</Badge>}
            {hits !== undefined && <b>{t(`命中 ${count(hits)} 次`, plural(hits, 'hit'))}</b>}
          </li>
        );
      })}
      {changes.declarations.map(({ kind, group, name }) => (
        <li key={`${group}.${name}`} class="row close">
          <ChangeBadge kind={kind} />
          <code>{`${group}.${name}`}</code>
        </li>
      ))}
      {changes.settings.map(({ name, from, to }) => (
        <li key={name} class="row close">
          <ChangeBadge kind="changed" />
          {settingNames(isOrder).of(name)} {from} → {to}
        </li>
      ))}
    </ul>
  );
}

/** The only way to publish, so that no draft goes live without its backtest in view. */
export function PublishDialog({ flow, changes, basedOn, note, onSent }: Props): VNode {
  const [days, setDays] = useState('30');
  const backtest = useLoad('POST flows/backtest', { flow, days });
  const spans = ['7', '30', '90'].map(
    (span) => [span, t(`近 ${span} 天`, `${span} days`)] as const,
  );

  async function publish(values: Values): Promise<void> {
    const { version } = await call('POST flows', { flow, note: values.note, based_on: basedOn });
    toast(t(`v${version} 已发布并生效`, `Version ${version} is in force`));
    await onSent();
  }
  async function propose(values: Values): Promise<void> {
    await call('POST flows/proposals', { flow, note: values.note, based_on: basedOn });
    toast(t('已提交，管理员会在此页面看到', 'Sent. The admins will see it on this page'));
    await onSent();
  }

  return (
    <FormDialog
      wide
      title={t('回测草稿', 'Backtest of the draft')}
      submit={may('admin') ? t('发布', 'Publish') : t('提交给管理员', 'Send to the admins')}
      onSubmit={may('admin') ? publish : propose}
    >
      <div class="row spread top">
        <ChangeList changes={changes} report={backtest.data} isOrder={isOrderFlow(flow)} />
        <Segments
          name={t('回测范围', 'History to test on')}
          choices={spans}
          value={days}
          onChange={setDays}
        />
      </div>
      <Loaded from={backtest}>
        {(report) => <Backtest report={report} isOrder={isOrderFlow(flow)} />}
      </Loaded>
      <Field label={t('发布说明（选填）', 'Why this change (optional)')}>
        <input name="note" defaultValue={note?.slice(0, 500)} maxLength={500} autocomplete="off" />
      </Field>
    </FormDialog>
  );
}
