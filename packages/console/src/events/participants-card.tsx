import type { VNode } from 'preact';
import type { ExplainedEvent, Participant } from '../api/types';
import { linkTo } from '../app/location';
import { may } from '../app/session';
import { count, plural } from '../i18n/format';
import { t } from '../i18n/language';
import { ENTITIES, KINDS } from '../i18n/words';
import { ListSeenDialog } from '../lists/entry-dialogs';
import { ListBadge } from '../ui/badge';
import { Button } from '../ui/button';
import { openDialog } from '../ui/dialog';
import { Icon } from '../ui/icon';
import { Card, dotted } from '../ui/layout';

type Facts = ExplainedEvent['detail']['facts'];

function aboutAccount({ account = {} }: Facts): string {
  const [days, orders] = [Math.floor(account.age_days ?? 0), account.past_orders ?? 0];
  const age =
    days === 0
      ? t('注册不满 1 天', 'Under a day old')
      : t(`注册 ${count(days)} 天`, `${plural(days, 'day')} old`);
  return dotted(
    account.age_known && age,
    t(`历史订单 ${orders} 笔`, plural(orders, 'earlier order')),
  );
}

function aboutDevice({ device = {} }: Facts): string {
  const { trusted, known, people_30d: people = 0 } = device;
  return dotted(
    trusted
      ? t('此人的可信设备', 'Trusted for this person')
      : known && t('此人近期用过', 'Recently used by this person'),
    people > 1 && t(`30 天内用过 ${people} 个账号`, `${people} accounts in 30 days`),
  );
}

function aboutPhone({ phone = {} }: Facts): string {
  const { type = 'unknown', province, city, carrier } = phone;
  const isUnusual = type !== 'normal' && type !== 'mvno';
  return dotted(province, city !== province && city, carrier, isUnusual && KINDS.of(type));
}

function aboutIp({ ip = {} }: Facts): string {
  return dotted(
    ip.province || ip.country,
    ip.isp,
    ip.is_private && t('内网地址', 'Private'),
    ip.is_datacenter && KINDS.of('hosting'),
    ip.is_proxy && t('代理或 VPN', 'Proxy or VPN'),
    ip.is_tor && 'Tor',
    ip.is_relay && t('隐私中继', 'Privacy relay'),
  );
}

/** What was known of each at the time. */
const ABOUT: Partial<Record<Participant['type'], (facts: Facts) => string>> = {
  account: aboutAccount,
  phone: aboutPhone,
  ip: aboutIp,
  mailbox: ({ email }) =>
    dotted(
      email?.is_disposable && KINDS.of('disposable'),
      email?.is_relay && t('隐私转发', 'Relay'),
    ),
  address: ({ address }) => dotted(address?.is_hub && t('公共收货点', 'A shared pick-up point')),
  device: aboutDevice,
};

interface Props {
  event: ExplainedEvent;
  onChange(): void;
}

function Line({ event, participant, onChange }: Props & { participant: Participant }): VNode {
  const { type, entity, mask, lists, listable } = participant;
  const name = ENTITIES.of(type);
  const addToList = (): void =>
    openDialog(<ListSeenDialog eventId={event.id} participant={participant} onSaved={onChange} />);
  return (
    <li>
      <span class="muted row close">
        <Icon name={type} />
        {name}
      </span>
      <div>
        <div class="row close">
          <a href={linkTo(`links/${entity}`)}>{mask}</a>
          {lists.map((list) => (
            <ListBadge key={list} list={list} />
          ))}
        </div>
        <p class="muted small">{ABOUT[type]?.(event.detail.facts)}</p>
      </div>
      {listable && may('reviewer') && (
        <Button
          look="quiet"
          icon="plus"
          label={t(`加入名单：${name}`, `Add to a list: ${name}`)}
          onClick={addToList}
        />
      )}
    </li>
  );
}

/** The licence of the IP data asks for this link wherever that data is shown. */
export function IpCredit(): VNode {
  return (
    <p class="credit muted small">
      <a href="https://db-ip.com" target="_blank" rel="noreferrer">
        IP Geolocation by DB-IP
      </a>
      {' · RouteViews · NRO · ip2region'}
    </p>
  );
}

export function ParticipantsCard({ event, onChange }: Props): VNode | null {
  if (event.participants.length === 0) return null;
  return (
    <Card title={t('用户信息', 'Who')}>
      <ul class="participants">
        {event.participants.map((participant) => (
          <Line
            key={participant.entity}
            event={event}
            participant={participant}
            onChange={onChange}
          />
        ))}
      </ul>
      {event.detail.facts.ip && <IpCredit />}
    </Card>
  );
}
