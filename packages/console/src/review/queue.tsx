import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { CaseSummary } from '../api/types';
import { mainReason } from '../events/event-table';
import { moneyInAll } from '../i18n/format';
import { t } from '../i18n/language';
import { LabelBadge, Score } from '../ui/badge';
import { Ago } from '../ui/layout';
import { isAnother } from './claim';
import { nameOfCase, orderCount } from './words';

interface Props {
  cases: CaseSummary[];
  open: CaseSummary | undefined;
  onOpen(id: string): void;
  ticked: CaseSummary[];
  /** Without it, cases cannot be ticked. */
  onTick?(item: CaseSummary): void;
}

function Status({
  item: { claimed_by, viewed_by, first_at, worst },
}: {
  item: CaseSummary;
}): VNode {
  const other = claimed_by.find(isAnother);
  if (other) return <mark>{t(`${other} 已认领`, `With ${other}`)}</mark>;
  if (claimed_by.length > 0) return <mark class="own">{t('我已认领', 'Mine')}</mark>;
  if (worst.review?.state === 'pending' && isAnother(viewed_by)) {
    return <mark>{t(`${viewed_by} 查看中`, `${viewed_by} is looking`)}</mark>;
  }
  return <Ago time={first_at} />;
}

function Line({ item }: { item: CaseSummary }): VNode {
  const orders = item.event_ids.length;
  return (
    <>
      <Score score={item.score} decision="review" />
      <strong class="clipped">{nameOfCase(item, item.worst)}</strong>
      <b>{moneyInAll(item.amounts)}</b>
      <span class="clipped muted small">
        {orders > 1 && <em>{orderCount(orders)}</em>}
        {item.frauds > 0 && <LabelBadge label="fraud" />} {mainReason(item.worst)}
      </span>
      <span class="muted small">
        <Status item={item} />
      </span>
    </>
  );
}

export function Queue({ cases, open, onOpen, ticked, onTick }: Props): VNode {
  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => {
    const current = list.current?.querySelector<HTMLElement>('[aria-current=true]');
    current?.scrollIntoView({ block: 'nearest' });
    if (list.current?.contains(document.activeElement)) current?.focus();
  }, [open?.id]);
  return (
    <ul ref={list} class="queue" aria-label={t('审核队列', 'Review queue')}>
      {cases.map((item) => (
        <li key={item.id}>
          {onTick && (
            <input
              type="checkbox"
              aria-label={t('选择 ', 'Select ') + nameOfCase(item, item.worst)}
              checked={ticked.some(({ id }) => id === item.id)}
              onChange={() => onTick(item)}
            />
          )}
          <button type="button" aria-current={item === open} onClick={() => onOpen(item.id)}>
            <Line item={item} />
          </button>
        </li>
      ))}
    </ul>
  );
}
