import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { CaseSummary } from '../api/types';
import { usePages } from '../api/use-pages';
import { go, linkTo, type Query } from '../app/location';
import { may } from '../app/session';
import { money } from '../i18n/format';
import { t } from '../i18n/language';
import { useHotkeys } from '../support/use-hotkeys';
import { useInterval } from '../support/use-interval';
import { Button } from '../ui/button';
import { Card, dotted, Notice } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { Pager } from '../ui/table';
import { ClaimButton, isAnother } from './claim';
import { DecisionButtons } from './decision';
import { OpenCase } from './open-case';
import { Queue } from './queue';
import { QUEUE_REFRESH } from './queue-count';
import { caseCount, orderCount } from './words';

function NoCases({ search: { state, q, claimed } }: { search: Query }): VNode {
  if (q || claimed) {
    return <Empty icon="search" title={t('没有符合条件的案件', 'No cases match')} />;
  }
  if (state !== 'pending') {
    return <Empty icon="review" title={t('还没有这样的案件', 'No such cases yet')} />;
  }
  return (
    <Empty
      icon="check"
      title={t('全部处理完了', 'The queue is clear')}
      hint={t(
        '需人工审核的订单会自动出现在这里。登录、注册等场景由你的网站做二次验证，不进入审核台。',
        'Orders held for review appear here by themselves. Logins, sign-ups and other scenes never do: your site steps those up.',
      )}
    />
  );
}

interface BulkProps {
  ticked: CaseSummary[];
  onClear(): void;
  onClaimed(): void;
  onDecided(ids: string[]): void;
}

function BulkBar({ ticked, onClear, onClaimed, onDecided }: BulkProps): VNode {
  const ids = ticked.flatMap(({ event_ids }) => event_ids);
  const amount = ticked.reduce((sum, item) => sum + item.amount, 0);
  const holders = ticked.map(({ claimed_by }) => claimed_by);
  const holder = holders.find(isAnother) ?? (holders.every(Boolean) ? holders[0] : null);
  useHotkeys({ escape: onClear });
  return (
    <div class="bulk-bar draft-bar row" role="region" aria-label={t('批量操作', 'Selected cases')}>
      <strong>
        {t('已选 ', 'Selected: ')}
        {dotted(caseCount(ticked.length), orderCount(ids.length), money(amount))}
      </strong>
      <Button hotkey="Esc" onClick={onClear}>
        {t('取消选择', 'Clear')}
      </Button>
      <ClaimButton ids={ids} holder={holder ?? null} onChange={onClaimed} />
      <DecisionButtons ids={ids} participants={[]} onDecided={() => onDecided(ids)} />
    </div>
  );
}

export function Desk({ search, openId }: { search: Query; openId: string | undefined }): VNode {
  const pages = usePages('POST cases/search', search);
  // Gone from the queue at once, without waiting for it to load again.
  const [decided, setDecided] = useState(new Set<string>());
  // Kept as they were when ticked, so that an order that joins one later is not decided unseen.
  const [ticked, setTicked] = useState<CaseSummary[]>([]);
  const cases = pages.data?.items.filter(({ id }) => !decided.has(id)) ?? [];
  const index = cases.findIndex(({ event_ids }) => event_ids.includes(openId ?? ''));
  const current = cases[index];
  const firstId = pages.loading ? undefined : cases[0]?.id;
  const canTick = search.state === 'pending' && may('reviewer');

  const open = (id: string | undefined): void =>
    go(linkTo(id ? `review/${id}` : 'review', search), 'replaceState');
  const step = (by: number) => (): void => open(cases[index + by]?.id ?? openId);
  const isTicked = (item: CaseSummary): boolean => ticked.some(({ id }) => id === item.id);
  const tick = (item: CaseSummary): void =>
    setTicked(isTicked(item) ? ticked.filter(({ id }) => id !== item.id) : [...ticked, item]);
  const areAllTicked = cases.length > 0 && cases.every(isTicked);
  const tickAll = (): void => setTicked(areAllTicked ? [] : cases);

  useInterval(pages.reload, QUEUE_REFRESH);
  useHotkeys({
    j: step(1),
    k: step(-1),
    x: canTick && current ? () => tick(current) : undefined,
    '*': canTick ? tickAll : undefined,
  });
  // Pinned in the address, so that a refresh of the queue never swaps the case under a reviewer.
  useLayoutEffect(() => {
    if (!openId && firstId) open(firstId);
  }, [openId, firstId]);

  function moveOn(ids: string[], rest: string[] = []): void {
    const gone = new Set([...decided, ...ids]);
    const left = ({ id }: CaseSummary): boolean => !gone.has(id);
    setDecided(gone);
    setTicked([]);
    open(rest[0] ?? (cases.slice(Math.max(index, 0)).find(left) ?? cases.findLast(left))?.id);
    pages.reload();
  }
  function claimedTicked(): void {
    setTicked([]);
    pages.reload();
  }

  return (
    <Loaded from={pages}>
      {(page) => (
        <>
          {page.truncated && search.state === 'pending' && (
            <Notice>
              {t(
                '积压过多，这里只有最早的 10,000 笔订单，其余的会在处理后陆续出现。',
                'Only the oldest 10,000 waiting orders are here. The rest follow as these are decided.',
              )}
            </Notice>
          )}
          <div class={openId ? 'desk' : ''}>
            <Card flush>
              {cases.length > 0 ? (
                <>
                  <div class="queue-head muted small">
                    {canTick && (
                      <input
                        type="checkbox"
                        aria-label={t('选择本页全部', 'Select this page')}
                        checked={areAllTicked}
                        onChange={tickAll}
                      />
                    )}
                    {dotted(caseCount(page.cases), orderCount(page.orders))}
                  </div>
                  <Queue
                    cases={cases}
                    open={current}
                    onOpen={open}
                    ticked={ticked}
                    onTick={canTick ? tick : undefined}
                  />
                </>
              ) : (
                <NoCases search={search} />
              )}
              <Pager paging={pages.paging} />
            </Card>
            {openId && (
              <OpenCase
                key={`${openId} ${decided.size}`}
                id={openId}
                claimedBy={current?.claimed_by}
                canAct={ticked.length === 0}
                onClaimed={pages.reload}
                onDecided={moveOn}
              />
            )}
          </div>
          {ticked.length > 0 && (
            <BulkBar
              ticked={ticked}
              onClear={() => setTicked([])}
              onClaimed={claimedTicked}
              onDecided={moveOn}
            />
          )}
        </>
      )}
    </Loaded>
  );
}
