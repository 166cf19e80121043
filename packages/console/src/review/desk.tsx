import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { CaseSummary } from '../api/types';
import { usePages } from '../api/use-pages';
import { go, linkTo, type Query } from '../app/location';
import { may } from '../app/session';
import { moneyInAll } from '../i18n/format';
import { t } from '../i18n/language';
import { useHotkeys } from '../support/use-hotkeys';
import { useInterval } from '../support/use-interval';
import { Button } from '../ui/button';
import { Card, dotted, Notice } from '../ui/layout';
import { Empty, Loaded, Loading } from '../ui/states';
import { Pager } from '../ui/table';
import { ClaimButtons } from './claim';
import { DecisionButtons } from './decision';
import { OpenCase } from './open-case';
import { Queue } from './queue';
import { QUEUE_REFRESH } from './queue-count';
import { caseCount, orderCount } from './words';

/** `left` are the cases on any page. While there are some, another page is on its way. */
function NoCases({ search: { state, q, claimed }, left }: { search: Query; left: number }): VNode {
  if (left > 0) return <Loading />;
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
  leftOut: string[];
  onClear(): void;
  onClaimed(): void;
  onDecided(ids: string[]): void;
}

function BulkBar({ ticked, leftOut, onClear, onClaimed, onDecided }: BulkProps): VNode {
  const all = ticked.flatMap(({ event_ids }) => event_ids);
  const ids = all.filter((id) => !leftOut.includes(id));
  const amount = moneyInAll(...ticked.map(({ amounts }) => amounts));
  const holders = [...new Set(ticked.flatMap(({ claimed_by }) => claimed_by))];
  const isClaimed = ticked.every(({ claimed_by }) => claimed_by.length > 0);
  const unticked = all.length - ids.length;
  useHotkeys({ escape: onClear });
  return (
    <div class="bulk-bar draft-bar row" role="region" aria-label={t('批量操作', 'Selected cases')}>
      <strong>
        {t('已选 ', 'Selected: ')}
        {dotted(
          caseCount(ticked.length),
          orderCount(ids.length),
          unticked > 0 ? t(`另有 ${unticked} 笔未勾选`, `${unticked} unticked`) : amount,
        )}
      </strong>
      <Button hotkey="Esc" onClick={onClear}>
        {t('取消选择', 'Clear')}
      </Button>
      <ClaimButtons ids={all} holders={holders} isClaimed={isClaimed} onChange={onClaimed} />
      <DecisionButtons ids={ids} participants={[]} onDecided={onDecided} />
    </div>
  );
}

export function Desk({ search, openId }: { search: Query; openId: string | undefined }): VNode {
  const pages = usePages('POST cases/search', search);
  // Gone from the queue at once, without waiting for it to load again.
  const [decided, setDecided] = useState(new Set<string>());
  // Kept as they were when ticked, so that an order that joins one later is not decided unseen.
  const [ticked, setTicked] = useState<CaseSummary[]>([]);
  const [leftOut, setLeftOut] = useState<string[]>([]);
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
  const turning = (turn: (() => void) | undefined): typeof turn =>
    turn &&
    (() => {
      turn();
      open(undefined);
    });
  const { number, previous, next } = pages.paging;
  const paging = { number, previous: turning(previous), next: turning(next) };
  const isPastTheEnd = !pages.loading && pages.data?.items.length === 0;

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
  useLayoutEffect(() => {
    if (isPastTheEnd) previous?.();
  }, [isPastTheEnd]);

  function moveOn(ids: string[], rest: string[] = []): void {
    const gone = new Set([...decided, ...ids]);
    const left = ({ id }: CaseSummary): boolean => !gone.has(id);
    setDecided(gone);
    setTicked([]);
    setLeftOut([]);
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
                <NoCases search={search} left={page.cases} />
              )}
              <Pager paging={paging} />
            </Card>
            {openId && (
              <OpenCase
                key={`${openId} ${decided.size}`}
                id={openId}
                listedAs={JSON.stringify(
                  current ? [current.event_ids, current.claimed_by, current.frauds] : page.orders,
                )}
                leftOut={leftOut}
                onLeaveOut={setLeftOut}
                canAct={ticked.length === 0}
                onClaimed={pages.reload}
                onDecided={moveOn}
              />
            )}
          </div>
          {ticked.length > 0 && (
            <BulkBar
              ticked={ticked}
              leftOut={leftOut}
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
