import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { CaseDetail } from '../api/types';
import { useLoad } from '../api/use-load';
import { may } from '../app/session';
import { EventBody } from '../events/event-detail';
import { dateTime, money, toTheMinute } from '../i18n/format';
import { t } from '../i18n/language';
import { toggled } from '../support/toggled';
import { useHotkeys } from '../support/use-hotkeys';
import { Badge, ReviewBadge, Score } from '../ui/badge';
import { dotted } from '../ui/layout';
import { Loaded } from '../ui/states';
import { CaseOrders } from './case-orders';
import { ClaimButton, isAnother, Viewing } from './claim';
import { DecisionButtons } from './decision';
import { nameOfCase, orderCount } from './words';

interface Props {
  /** Any order of the case. */
  id: string;
  /** As the queue last read it. The case is read again when it changes. */
  claimedBy: string | null | undefined;
  /** False while cases are ticked in the queue, since the keys then act on those. */
  canAct: boolean;
  onClaimed(): void;
  /** `rest` are its orders that were left out of the decision. */
  onDecided(decided: string[], rest: string[]): void;
}

function Order({ id }: { id: string }): VNode {
  const load = useLoad('GET events/:id', { id });
  return (
    <Loaded from={load}>{(event) => <EventBody event={event} onChange={load.reload} />}</Loaded>
  );
}

function Heading({ detail }: { detail: CaseDetail }): VNode {
  const { events, event_ids, state, claimed_by, amount, first_at, last_at } = detail;
  const isSingle = event_ids.length === 1;
  return (
    <div>
      <div class="row close">
        <h2>{nameOfCase(detail, events[0])}</h2>
        <ReviewBadge state={state} />
        {claimed_by && (
          <Badge tone="review">{t(`${claimed_by} 已认领`, `Claimed by ${claimed_by}`)}</Badge>
        )}
      </div>
      <p class="muted">
        {dotted(
          isSingle ? events[0]?.masks.account : orderCount(event_ids.length),
          t(`金额 ${money(amount)}`, `Amount ${money(amount)}`),
          isSingle
            ? dateTime(first_at)
            : t(`最近 ${toTheMinute(last_at)}`, `latest ${toTheMinute(last_at)}`),
        )}
      </p>
    </div>
  );
}

function Case({
  detail,
  canAct,
  onClaimed,
  onDecided,
}: Omit<Props, 'id' | 'claimedBy'> & { detail: CaseDetail }): VNode {
  const { events, event_ids, claimed_by, participants } = detail;
  const [chosenId, setChosenId] = useState<string>();
  const [leftOut, setLeftOut] = useState<string[]>([]);
  const shown =
    events.find(({ id }) => id === chosenId) ??
    events.find(({ score }) => score === detail.score) ??
    events[0];
  const step = (by: number) => (): void =>
    setChosenId((events[events.findIndex((event) => event === shown) + by] ?? shown)?.id);
  useHotkeys({ n: step(1), p: step(-1) });

  const isOpen = detail.state === 'pending' && may('reviewer');
  const ids = event_ids.filter((id) => !leftOut.includes(id));
  return (
    <>
      <div class="card event-head">
        <Score large score={detail.score} decision="review" />
        <Heading detail={detail} />
        {isOpen && canAct && (
          <div class="row">
            <ClaimButton ids={event_ids} holder={claimed_by} onChange={onClaimed} />
            <DecisionButtons
              ids={isAnother(claimed_by) ? [] : ids}
              orderId={events.find(({ id }) => id === ids[0])?.masks.order}
              participants={participants.filter((one) =>
                one.event_ids.some((id) => !leftOut.includes(id)),
              )}
              onDecided={() => onDecided(ids, leftOut)}
            />
          </div>
        )}
      </div>
      {isOpen && !claimed_by && <Viewing id={detail.id} />}
      {shown && events.length > 1 && (
        <>
          <CaseOrders
            detail={detail}
            shownId={shown.id}
            onShow={setChosenId}
            leftOut={leftOut}
            onToggle={isOpen ? (id) => setLeftOut(toggled(leftOut, id)) : undefined}
          />
          <h2 class="divider">{t(`订单 ${shown.masks.order}`, `Order ${shown.masks.order}`)}</h2>
        </>
      )}
      {shown && <Order id={shown.id} />}
    </>
  );
}

export function OpenCase({ id, claimedBy, onClaimed, ...props }: Props): VNode {
  const load = useLoad('GET cases/:id', { id });
  useEffect(() => {
    if (load.data && claimedBy !== undefined && claimedBy !== load.data.claimed_by) load.reload();
  }, [claimedBy]);
  function claimed(): void {
    load.reload();
    onClaimed();
  }
  return (
    <Loaded from={load}>
      {(detail) => <Case {...props} detail={detail} onClaimed={claimed} />}
    </Loaded>
  );
}
