import type { VNode } from 'preact';
import type { CaseDetail } from '../api/types';
import { linkTo } from '../app/location';
import { mainReason, Outcome } from '../events/event-table';
import { count, money, toTheMinute } from '../i18n/format';
import { t } from '../i18n/language';
import { ENTITIES } from '../i18n/words';
import { Badge, ListBadge, Score } from '../ui/badge';
import { Icon } from '../ui/icon';
import { Card } from '../ui/layout';
import { Table, TwoLines, type Column } from '../ui/table';
import { isAnother } from './claim';
import { orderCount } from './words';

const MAX_LINKS_SHOWN = 8;

type Order = CaseDetail['events'][number];

interface Props {
  detail: CaseDetail;
  shownId: string;
  onShow(id: string): void;
  leftOut: string[];
  /** Without it, no order can be left out of the decision. */
  onToggle?(id: string): void;
}

function SharedEntities({ detail }: Pick<Props, 'detail'>): VNode {
  const links = detail.participants.filter(
    ({ event_ids, shared, type }) => event_ids.length > 1 && !shared && type !== 'merchant',
  );
  return (
    <ul class="chips" aria-label={t('关联依据', 'What they share')}>
      {links.slice(0, MAX_LINKS_SHOWN).map(({ entity, type, mask, lists, event_ids }) => (
        <li key={entity}>
          <a href={linkTo(`links/${entity}`)} title={ENTITIES.of(type)}>
            <Icon name={type} />
            <span class="clipped">{mask}</span>
            <b>×{event_ids.length}</b>
            {lists.map((list) => (
              <ListBadge key={list} list={list} />
            ))}
          </a>
        </li>
      ))}
    </ul>
  );
}

function columnsFor({ shownId, onShow, leftOut, onToggle }: Props): Column<Order>[] {
  const order = ({ id, masks, score, decision, at }: Order): VNode => (
    <div class="row">
      {onToggle && (
        <input
          type="checkbox"
          aria-label={t(`包含 ${masks.order}`, `Include ${masks.order}`)}
          checked={!leftOut.includes(id)}
          onChange={() => onToggle(id)}
        />
      )}
      <Score score={score} decision={decision} />
      <button type="button" class="link" aria-current={id === shownId} onClick={() => onShow(id)}>
        <TwoLines second={toTheMinute(at)}>{masks.order}</TwoLines>
      </button>
    </div>
  );
  return [
    { title: t('订单', 'Order'), kind: 'tight', cell: order },
    { title: t('账号', 'Account'), cell: ({ masks }) => masks.account },
    {
      title: t('金额', 'Amount'),
      kind: 'number',
      cell: ({ amount, currency }) => money(amount ?? 0, currency),
    },
    {
      title: t('主要原因', 'Main reason'),
      cell: (event) => (
        <div class="row close">
          {isAnother(event.claimed_by) && (
            <Badge tone="review">
              {t(`${event.claimed_by} 已认领`, `With ${event.claimed_by}`)}
            </Badge>
          )}
          <Outcome event={{ ...event, review: null }} />
          <span class="muted">{mainReason(event)}</span>
        </div>
      ),
    },
  ];
}

/** The orders of a case, and why they belong together. */
export function CaseOrders(props: Props): VNode {
  const { detail, onToggle } = props;
  const unlisted = detail.event_ids.length - detail.events.length;
  return (
    <Card
      flush
      title={orderCount(detail.event_ids.length)}
      hint={
        onToggle &&
        t(
          '结论适用于所有勾选的订单，未勾选的留在队列中。打开案件后新到的订单不会自动勾选。',
          'A decision covers the ticked orders, and the others stay in the queue. One that comes while you look is not ticked.',
        )
      }
    >
      <SharedEntities detail={detail} />
      <div class="case-orders compact">
        <Table
          name={t('案件中的订单', 'The orders in this case')}
          columns={columnsFor(props)}
          rows={detail.events}
          keyOf={({ id }) => id}
        />
      </div>
      {unlisted > 0 && (
        <p class="pager muted">
          {t(
            `另有 ${count(unlisted)} 笔未列出，结论同样适用。`,
            `${count(unlisted)} more are not listed. A decision covers them too.`,
          )}
        </p>
      )}
    </Card>
  );
}
