import type { VNode } from 'preact';
import { call } from '../api/client';
import type { ListedFlow } from '../api/types';
import { currentSession, may } from '../app/session';
import { fromNow, plural } from '../i18n/format';
import { t } from '../i18n/language';
import { Button } from '../ui/button';
import { confirm } from '../ui/dialog';
import { Notice } from '../ui/layout';
import { changesBetween, sizeOf } from './changes';
import type { Draft } from './use-draft';
import { isOrderFlow, settingNames } from './words';

export function Clashes({ draft }: { draft: Draft }): VNode | null {
  if (draft.clashes.length === 0) return null;
  const names = draft.clashes.map(settingNames(isOrderFlow(draft.flow)).of).join(t('、', ', '));
  const choices = (
    <>
      <Button onClick={() => draft.save(draft.flow)}>{t('保留对方的', 'Keep theirs')}</Button>
      <Button onClick={draft.insist}>{t('改用草稿的', 'Use the draft’s')}</Button>
    </>
  );
  return (
    <Notice action={choices}>
      {t(
        `草稿开始后，有人也修改了 ${names}。目前显示的是对方的版本。`,
        `Since this draft began, somebody else has also changed ${names}. Theirs is shown.`,
      )}
    </Notice>
  );
}

interface Props {
  current: ListedFlow;
  draft: Draft;
  reload(): void;
}

export function Proposals({ current, draft, reload }: Props): VNode {
  function notice({ author, note, at, base, flow }: ListedFlow['proposals'][number]): VNode {
    const size = sizeOf(changesBetween(base, flow));
    const open = (): void => draft.open({ base, flow, proposal: { author, at, note } });
    const isOpen = at === draft.proposal?.at && sizeOf(draft.changes) > 0;
    const replace = (): void =>
      confirm({
        title: t('替换你的草稿', 'Replace your draft'),
        text: t('未发布的修改将全部丢失。', 'Its unpublished changes will be lost.'),
        submit: t('替换', 'Replace'),
        action: open,
      });
    const dismiss = (): void =>
      confirm({
        title: t(`删除 ${author} 提交的草稿`, `Dismiss the draft from ${author}`),
        text: t('删除后无法恢复。', 'It cannot be brought back.'),
        submit: t('删除', 'Dismiss'),
        action: () =>
          call('DELETE flows/:id/proposals/:author', { id: flow.id, author, at }).then(reload),
      });
    const mayAct = may('admin') || author === currentSession().user.name;
    const choices = mayAct && !isOpen && (
      <>
        <Button onClick={dismiss}>{t('删除', 'Dismiss')}</Button>
        <Button onClick={sizeOf(draft.changes) > 0 ? replace : open}>
          {t('作为草稿打开', 'Open as my draft')}
        </Button>
      </>
    );
    return (
      <Notice key={`${author} ${at}`} tone="accent" action={choices}>
        {t(
          `${author} ${fromNow(at)}提交了 ${size} 处修改，等待管理员发布。`,
          `${author} proposed ${plural(size, 'change')} ${fromNow(at)}, for an admin to publish.`,
        )}
        {isOpen && t('已作为草稿打开。', ' It is open as your draft.')}
        {note && <q>{note}</q>}
      </Notice>
    );
  }
  return <>{current.proposals.map(notice)}</>;
}
