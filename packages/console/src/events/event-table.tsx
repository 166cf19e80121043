import type { VNode } from 'preact';
import type { Input } from '../api/client';
import type { EventSummary, FoundEvent } from '../api/types';
import { usePages } from '../api/use-pages';
import { linkTo } from '../app/location';
import { dateTime, money, NONE, toTheMinute } from '../i18n/format';
import { say, t } from '../i18n/language';
import { OUTCOMES, SCENES } from '../i18n/words';
import { Badge, DecisionBadge, LabelBadge, ReviewBadge, Score } from '../ui/badge';
import { dotted } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { Table, TwoLines, type Column } from '../ui/table';

const linkOf = ({ id }: EventSummary): string => linkTo(`events/${id}`);

export function mainReason({ reasons }: EventSummary): string {
  // That the model's score is raised says less than any rule's name.
  const main = reasons.find(({ code }) => code !== 'MODEL') ?? reasons[0];
  if (!main) return NONE;
  const more = reasons.length - 1;
  return say(main.name) + (more > 0 ? t(` 等 ${reasons.length} 项`, ` (+${more})`) : '');
}

/** What happened after the decision. A review's own badge is left out once it has set a label. */
export function Outcome({ event }: { event: EventSummary }): VNode {
  const { bot, monitored, decision, outcome, label, label_reason, review } = event;
  return (
    <>
      {monitored && decision !== 'pass' && (
        <Badge tone="accent">{t('仅观察，已放过', 'Let in: monitoring')}</Badge>
      )}
      {bot && <Badge>{t('机器人', 'Bot')}</Badge>}
      {outcome && (
        <Badge tone={outcome === 'verified' ? 'pass' : 'plain'}>{OUTCOMES.of(outcome)}</Badge>
      )}
      {review && (!label || review.state === 'pending') && <ReviewBadge state={review.state} />}
      {label && <LabelBadge label={label} reason={label_reason} />}
    </>
  );
}

function Who({ event: { masks } }: { event: EventSummary }): VNode {
  const [first = NONE, ...rest] = [masks.account, masks.phone, masks.mailbox, masks.ip].filter(
    Boolean,
  );
  return (
    <TwoLines second={<span class="clipped">{dotted(...rest.slice(0, 2))}</span>}>{first}</TwoLines>
  );
}

const columns = (who?: Column<FoundEvent>): Column<FoundEvent>[] => [
  {
    title: t('时间', 'Time'),
    kind: 'tight',
    cell: (event) => <a href={linkOf(event)}>{dateTime(event.at)}</a>,
  },
  {
    title: t('场景', 'Scene'),
    kind: 'tight',
    cell: ({ scene, masks }) => <TwoLines second={masks.order}>{SCENES.of(scene)}</TwoLines>,
  },
  who ?? { title: t('用户', 'Who'), cell: (event) => <Who event={event} /> },
  {
    title: t('金额', 'Amount'),
    kind: 'number',
    cell: ({ amount, currency }) => amount !== null && money(amount, currency),
  },
  {
    title: t('评分与判定', 'Score and decision'),
    kind: 'tight',
    cell: (event) => (
      <div class="row close">
        <Score score={event.score} decision={event.decision} />
        <DecisionBadge decision={event.decision} isOrder={event.api === 'order'} />
        <Outcome event={event} />
      </div>
    ),
  },
  {
    title: t('主要原因', 'Main reason'),
    cell: (event) => <span class="muted">{mainReason(event)}</span>,
  },
];

function NoEvents({ searchedTo }: { searchedTo: number | null }): VNode {
  const hint =
    searchedTo === null
      ? t(
          '搜索需要完整的值，空格、+86 等写法不影响结果。',
          'Search needs a whole value. Spaces, +86 and the like make no difference.',
        )
      : t(
          `已查到 ${toTheMinute(searchedTo)}，点“下一页”继续往前查。`,
          `Searched back to ${toTheMinute(searchedTo)}. Next goes further back.`,
        );
  return <Empty icon="events" title={t('没有符合条件的事件', 'No events match')} hint={hint} />;
}

interface Props {
  search: Input;
  /** Takes the place of the column that says who it was. */
  who?: Column<FoundEvent>;
}

export function EventTable({ search, who }: Props): VNode {
  const pages = usePages('POST events/search', search);
  return (
    <Loaded from={pages}>
      {({ items, searched_to }) => (
        <Table
          name={t('事件', 'Events')}
          columns={columns(who)}
          rows={items}
          keyOf={({ id }) => id}
          linkOf={linkOf}
          paging={pages.paging}
          empty={<NoEvents searchedTo={searched_to} />}
        />
      )}
    </Loaded>
  );
}
