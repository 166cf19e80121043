import type { VNode } from 'preact';
import type { ExplainedEvent } from '../api/types';
import { useLoad } from '../api/use-load';
import { linkTo } from '../app/location';
import { may } from '../app/session';
import { dateTime, fromNow, money } from '../i18n/format';
import { t } from '../i18n/language';
import { ENTITIES, SCENES } from '../i18n/words';
import { DecisionButtons } from '../review/decision';
import { DecisionBadge, Score } from '../ui/badge';
import { dotted, Notice } from '../ui/layout';
import { DeviceCard } from './device-card';
import { Outcome } from './event-table';
import { FactsCard } from './facts-card';
import { GraphCard } from './graph';
import { Hindrance, LabelButtons } from './label-buttons';
import { OwnFactsCards } from './own-facts-card';
import { ParticipantsCard } from './participants-card';
import { ScoreCard } from './score-card';

interface Props {
  event: ExplainedEvent;
  onChange(): void;
}

function Actions({ event, onChange }: Props): VNode | null {
  const { id, masks, participants, review, superseded_by } = event;
  if (!may('reviewer') || superseded_by) return null;
  if (review?.state !== 'pending') return <LabelButtons event={event} onChange={onChange} />;
  return (
    <>
      <a class="button" href={linkTo(`review/${id}`)}>
        {t('打开案件', 'Open its case')}
      </a>
      {event.label && <LabelButtons event={event} onChange={onChange} />}
      <DecisionButtons
        ids={[id]}
        orderId={masks.order}
        participants={participants}
        onDecided={onChange}
      />
    </>
  );
}

/** Where the event stands: changed since, reviewed, or left to the site's own step-up. */
function Standing({ event }: Pick<Props, 'event'>): VNode | null {
  const { api, decision, review, superseded_by } = event;
  if (superseded_by) {
    const latest = (
      <a href={linkTo(`events/${superseded_by}`)}>{t('查看最新结果', 'See its latest result')}</a>
    );
    return (
      <Notice action={latest}>
        {t(
          '此订单之后被修改，并已重新评估。',
          'This order was later sent with changes, and judged afresh.',
        )}
      </Notice>
    );
  }
  if (event.monitored && decision !== 'pass') {
    return (
      <Notice tone="plain">
        {t(
          '当时规则集处于观察模式，接口返回了 pass。这里显示的是开始拦截后会得到的判定。',
          'Its flow was only monitoring, so the answer was “pass”. This is what enforcing would have given.',
        )}
      </Notice>
    );
  }
  if (api !== 'order' && decision === 'review') {
    return (
      <Notice tone="plain">
        {t(
          '接口返回了 review：由你的网站发起二次验证（如短信验证码）。此事件不会进入审核台。',
          'The answer was “review”, which asks your site for a step-up such as an SMS code. This event never reaches the review desk.',
        )}
      </Notice>
    );
  }
  if (!review?.decided_at) return null;
  const { reviewer, state, note } = review;
  const [time, verb] = [dateTime(review.decided_at), state === 'approved' ? '放行' : '拒绝'];
  return (
    <Notice tone="plain">
      {t(`${reviewer} 于 ${time} ${verb}了此订单`, `${reviewer} ${state} this order on ${time}`)}
      {note && <q>{note}</q>}
    </Notice>
  );
}

function Links({ entity }: { entity: string }): VNode {
  return <GraphCard graph={useLoad('GET entities/:entity', { entity })} />;
}

/** All that explains an event, without its heading. */
export function EventBody({ event, onChange }: Props): VNode {
  const centre = event.participants.find(({ shared }) => !shared);
  return (
    <>
      <Standing event={event} />
      <Hindrance event={event} />
      {event.detail.expired && (
        <Notice tone="plain">
          {t(
            '此事件的详情已过保留期，只剩评分和规则编号。',
            'This event’s details have expired. Only its score and its rules’ codes are left.',
          )}
        </Notice>
      )}
      {event.notes.map(({ id, type, entity, author, at, text }) => (
        <Notice
          key={id}
          tone="accent"
          action={<a href={linkTo(`links/${entity}`)}>{t('全部备注', 'All notes')}</a>}
        >
          {dotted(ENTITIES.of(type), author, fromNow(at))}
          <q>{text}</q>
        </Notice>
      ))}
      <div class="columns">
        <ScoreCard event={event} />
        <ParticipantsCard event={event} onChange={onChange} />
      </div>
      <OwnFactsCards event={event} />
      {centre && (
        <Links key={`${event.label} ${centre.entity} ${centre.lists}`} entity={centre.entity} />
      )}
      <DeviceCard event={event} />
      <FactsCard event={event} />
    </>
  );
}

export function EventDetail(props: Props): VNode {
  const { event } = props;
  const { id, masks, amount, currency, scene } = event;
  const subject = masks.order ?? masks.account ?? masks.phone ?? masks.mailbox;
  return (
    <>
      <div class="card event-head">
        <Score large score={event.score} decision={event.decision} />
        <div>
          <div class="row close">
            <h2>{subject ?? SCENES.of(scene)}</h2>
            <DecisionBadge decision={event.decision} isOrder={event.api === 'order'} />
            <Outcome event={event} />
          </div>
          <p class="muted">
            {dotted(
              SCENES.of(scene),
              amount !== null && t('金额 ', 'Amount ') + money(amount, currency),
              dateTime(event.at),
              t('编号 ', 'Reference '),
            )}
            <code>{id}</code>
          </p>
        </div>
        <div class="row">
          <Actions {...props} />
        </div>
      </div>
      <EventBody {...props} />
    </>
  );
}
