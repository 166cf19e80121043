/** Answers "is this the owner?" from what the account has used with success. */
import type { VNode } from 'preact';
import type { AccountProfile, FoundEvent } from '../api/types';
import { linkTo } from '../app/location';
import { IpCredit } from '../events/participants-card';
import { count, NONE, plural } from '../i18n/format';
import { locale, t, vocabulary } from '../i18n/language';
import { ENTITIES } from '../i18n/words';
import { Badge, ListBadge } from '../ui/badge';
import { Icon } from '../ui/icon';
import { Ago, Card, dotted, Stat } from '../ui/layout';
import { Table, TwoLines, type Column } from '../ui/table';

interface Props {
  account: AccountProfile;
}

type Device = AccountProfile['devices'][number];
type Times = Pick<Device, 'first' | 'last' | 'count'>;

const STANDINGS = vocabulary({
  trusted: ['可信', 'Trusted'],
  new: ['新设备', 'New'],
  stranger: ['陌生设备', 'Stranger'],
});

function DeviceMark({ standing }: { standing: Device['standing'] | undefined }): VNode {
  if (!standing) return <Badge>{t('无设备信息', 'No device')}</Badge>;
  if (standing === 'black' || standing === 'grey') return <ListBadge list={standing} />;
  const tones = { trusted: 'pass', new: 'review', stranger: 'reject' } as const;
  return <Badge tone={tones[standing]}>{STANDINGS.of(standing)}</Badge>;
}

/** For the account's events: whose device it was, as far as is known today. */
export function deviceColumn(): Column<FoundEvent> {
  return {
    title: t('来自', 'From'),
    cell: ({ masks, standing }) => (
      <TwoLines second={<span class="clipped">{dotted(masks.device, masks.ip)}</span>}>
        <DeviceMark standing={standing} />
      </TwoLines>
    ),
  };
}

export function AccountFigures({ account: { attempts, devices } }: Props): VNode {
  const [trusted = 0, fresh] = ['trusted', 'new'].map(
    (wanted) => devices.filter(({ standing }) => standing === wanted).length,
  );
  const { total, verified, success, failure, from_strangers, strangers_stopped } = attempts;
  return (
    <div class="stats">
      <Stat
        name={t('可信设备', 'Trusted devices')}
        value={count(trusted)}
        note={t(`下列设备中，另有新设备 ${fresh} 台`, `and ${fresh} new, among those below`)}
      />
      <Stat
        name={t('网站回报成功', 'Reported successes')}
        value={count(success + verified)}
        note={t(`其中 ${count(verified)} 次通过二次验证`, `${count(verified)} after a step-up`)}
      />
      <Stat
        name={t('网站回报失败', 'Reported failures')}
        value={count(failure)}
        note={t(`最近 ${count(total)} 个事件中`, `of the last ${plural(total, 'event')}`)}
      />
      <Stat
        name={t('陌生设备的尝试', 'Strangers’ attempts')}
        value={count(from_strangers)}
        note={t(`${count(strangers_stopped)} 次被拦下`, `${count(strangers_stopped)} did not pass`)}
      />
    </div>
  );
}

function UseCard<Row extends Times>({
  title,
  rows,
  cell,
  credit,
}: {
  title: string;
  rows: Row[];
  cell(row: Row): VNode;
  credit?: VNode;
}): VNode {
  return (
    <Card flush title={title}>
      <div class="uses compact">
        <Table
          name={title}
          rows={rows}
          keyOf={(row) => rows.indexOf(row)}
          empty={
            <p class="padded muted">{t('还没有成功的记录。', 'None used with success yet.')}</p>
          }
          columns={[
            { title: t('内容', 'What'), cell },
            { title: t('首次', 'First'), kind: 'tight', cell: ({ first }) => <Ago time={first} /> },
            { title: t('最近', 'Last'), kind: 'tight', cell: ({ last }) => <Ago time={last} /> },
            { title: t('次数', 'Times'), kind: 'number', cell: (row) => count(row.count) },
          ]}
        />
        {rows.length > 0 && credit}
      </div>
    </Card>
  );
}

function nameOfCountry(code: string): string {
  return /^[A-Z]{2}$/.test(code)
    ? (new Intl.DisplayNames(locale(), { type: 'region' }).of(code) ?? code)
    : code;
}

export function AccountCards({ account }: Props): VNode {
  const link = ({ entity, mask }: { entity: string; mask: string }): VNode => (
    <a href={linkTo(`links/${entity}`)}>{mask || NONE}</a>
  );
  return (
    <>
      <UseCard
        title={t('设备', 'Devices')}
        rows={account.devices}
        cell={(device) => (
          <TwoLines second={device.runs}>
            {link(device)} <DeviceMark standing={device.standing} />
          </TwoLines>
        )}
      />
      <UseCard
        title={t('常用地点', 'Usual places')}
        rows={account.places}
        credit={<IpCredit />}
        cell={({ country, province, network }) => (
          <TwoLines second={network > 0 && `AS${network}`}>
            {dotted(nameOfCountry(country), province)}
          </TwoLines>
        )}
      />
      <UseCard
        title={t('地址、支付方式与手机号', 'Addresses, cards and phones')}
        rows={account.belongings}
        cell={(used) => (
          <span class="with-icon" title={ENTITIES.of(used.type)}>
            <Icon name={used.type} />
            {link(used)}
          </span>
        )}
      />
    </>
  );
}
