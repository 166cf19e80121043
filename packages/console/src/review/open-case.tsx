import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { CaseDetail } from '../api/types';
import { useLoad } from '../api/use-load';
import { linkTo } from '../app/location';
import { may } from '../app/session';
import { EventBody } from '../events/event-detail';
import { dateTime, moneyInAll, toTheMinute } from '../i18n/format';
import { t } from '../i18n/language';
import { toggled } from '../support/toggled';
import { useHotkeys } from '../support/use-hotkeys';
import { Badge, LabelBadge, ReviewBadge, Score } from '../ui/badge';
import { dotted, Notice } from '../ui/layout';
import { Loaded } from '../ui/states';
import { CaseOrders } from './case-orders';
import { ClaimButtons, isAnother, Viewing } from './claim';
import { DecisionButtons } from './decision';
import { nameOfCase, orderCount } from './words';

interface Props {
  /** Any order of the case. */
  id: string;
  /** The case as the queue last read it, or the queue's length if it is not on this page. It is read again when that changes. */
  listedAs: string;
  /** The orders that are unticked. */
  leftOut: string[];
  onLeaveOut(ids: string[]): void;
  /** False while cases are ticked in the queue, since the keys then act on those. */
  canAct: boolean;
  onClaimed(): void;
  /** `rest` are its other orders. */
  onDecided(decided: string[], rest: string[]): void;
}

function Order({ id }: { id: string }): VNode {
  const load = useLoad('GET events/:id', { id });
  return (
    <Loaded from={load}>{(event) => <EventBody event={event} onChange={load.reload} />}</Loaded>
  );
}

function Heading({ detail }: { detail: CaseDetail }): VNode {
  const { events, event_ids, state, claimed_by, amounts, first_at, last_at } = detail;
  const isSingle = event_ids.length === 1;
  const labelled = isSingle ? events[0] : undefined;
  return (
    <div>
      <div class="row close">
        <h2>{nameOfCase(detail, events[0])}</h2>
        <ReviewBadge state={state} />
        {labelled?.label && <LabelBadge label={labelled.label} reason={labelled.label_reason} />}
        {claimed_by.map((name) => (
          <Badge key={name} tone="review">
            {t(`${name} 已认领`, `Claimed by ${name}`)}
          </Badge>
        ))}
      </div>
      <p class="muted">
        {dotted(
          isSingle ? events[0]?.masks.account : orderCount(event_ids.length),
          t(`金额 ${moneyInAll(amounts)}`, `Amount ${moneyInAll(amounts)}`),
          isSingle
            ? dateTime(first_at)
            : t(`最近 ${toTheMinute(last_at)}`, `latest ${toTheMinute(last_at)}`),
        )}
      </p>
    </div>
  );
}

/** A waiting order's label is the shop's word, such as a chargeback. */
function Labelled({ detail }: { detail: CaseDetail }): VNode | null {
  const order = detail.events.find(({ label }) => label === 'fraud');
  if (!order) return null;
  return (
    <Notice action={<a href={linkTo(`events/${order.id}`)}>{t('查看订单', 'Open the order')}</a>}>
      {t(
        `订单 ${order.masks.order} 已被标记为欺诈，修改标记前不能放行。`,
        `Order ${order.masks.order} is labelled fraud, and cannot be approved until that label is changed.`,
      )}
    </Notice>
  );
}

function Case({
  detail,
  leftOut,
  onLeaveOut,
  canAct,
  onClaimed,
  onDecided,
}: Omit<Props, 'id' | 'listedAs'> & { detail: CaseDetail }): VNode {
  const { events, event_ids, claimed_by, participants } = detail;
  const [chosenId, setChosenId] = useState<string>();
  // An order that joins the open case starts unticked, so that it is never decided unseen.
  const seen = useRef(event_ids);
  useLayoutEffect(() => {
    const joined = event_ids.filter((id) => !seen.current.includes(id));
    seen.current = event_ids;
    if (joined.length > 0) onLeaveOut([...leftOut, ...joined]);
  }, [event_ids]);
  const shown =
    events.find(({ id }) => id === chosenId) ??
    events.find(({ score }) => score === detail.score) ??
    events[0];
  const step = (by: number) => (): void =>
    setChosenId((events[events.findIndex((event) => event === shown) + by] ?? shown)?.id);
  useHotkeys({ n: step(1), p: step(-1) });

  const isOpen = detail.state === 'pending' && may('reviewer');
  const withOthers = events.filter((order) => isAnother(order.claimed_by)).map(({ id }) => id);
  const isOthers = claimed_by.length > 0 && claimed_by.every(isAnother);
  const ids = event_ids.filter(
    (id) => !isOthers && !leftOut.includes(id) && !withOthers.includes(id),
  );
  return (
    <>
      <div class="card event-head">
        <Score large score={detail.score} decision="review" />
        <Heading detail={detail} />
        {isOpen && canAct && (
          <div class="row">
            <ClaimButtons
              ids={event_ids}
              holders={claimed_by}
              isClaimed={claimed_by.length > 0}
              onChange={onClaimed}
            />
            <DecisionButtons
              ids={ids}
              orderId={events.find(({ id }) => id === ids[0])?.masks.order}
              participants={participants.filter((one) =>
                one.event_ids.some((id) => ids.includes(id)),
              )}
              onDecided={(decided) =>
                onDecided(
                  decided,
                  event_ids.filter((id) => !decided.includes(id)),
                )
              }
            />
          </div>
        )}
      </div>
      {detail.state === 'pending' && <Labelled detail={detail} />}
      {isOpen && claimed_by.length === 0 && <Viewing id={detail.id} />}
      {shown && (events.length > 1 || leftOut.includes(shown.id)) && (
        <>
          <CaseOrders
            detail={detail}
            shownId={shown.id}
            onShow={setChosenId}
            leftOut={leftOut}
            onToggle={isOpen ? (id) => onLeaveOut(toggled(leftOut, id)) : undefined}
          />
          <h2 class="divider">{t(`订单 ${shown.masks.order}`, `Order ${shown.masks.order}`)}</h2>
        </>
      )}
      {shown && <Order key={detail.state} id={shown.id} />}
    </>
  );
}

export function OpenCase({ id, listedAs, onClaimed, ...props }: Props): VNode {
  const load = useLoad('GET cases/:id', { id });
  useEffect(() => {
    if (load.data) load.reload();
  }, [listedAs]);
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
