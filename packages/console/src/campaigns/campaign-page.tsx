import type { VNode } from 'preact';
import type { Answer } from '../api/types';
import { useLoad } from '../api/use-load';
import { linkTo } from '../app/location';
import { count, fromNow, moneyInAll, plural } from '../i18n/format';
import { t } from '../i18n/language';
import { DECISIONS, KINDS } from '../i18n/words';
import { Chart, Swatch } from '../overview/chart';
import { Badge } from '../ui/badge';
import { Icon } from '../ui/icon';
import { Card, PageHeader, Stat } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table, TwoLines } from '../ui/table';
import { Members } from './members';
import { STATUSES, TONES, useTraitNames } from './words';

interface Props {
  campaign: Answer<'GET campaigns/:id'>;
}

function Cost({ campaign }: Props): VNode {
  const { accounts, cost, stopped, members_read, found_at } = campaign;
  const sample = t(
    `按其中 ${count(members_read)} 个账号统计`,
    `Figures are for ${count(members_read)} of them`,
  );
  const found = t(`发现于${fromNow(found_at)}`, `Found ${fromNow(found_at)}`);
  return (
    <div class="stats">
      <Stat
        name={t('账号', 'Accounts')}
        value={count(accounts)}
        note={members_read < accounts ? sample : found}
      />
      <Stat
        name={t('已放过的注册', 'Sign-ups let through')}
        value={count(cost.sign_ups)}
        note={t(`领券 ${count(cost.coupons)} 次`, `and ${plural(cost.coupons, 'coupon')}`)}
      />
      <Stat
        name={t('已放过的订单', 'Orders let through')}
        value={count(cost.orders)}
        note={
          cost.orders > 0
            ? t('金额 ', 'Worth ') + moneyInAll(cost.amounts)
            : t('没有损失', 'Nothing lost')
        }
      />
      <Stat
        name={t('未成功的尝试', 'Attempts stopped')}
        value={count(stopped)}
        note={t('被拦下、被拒绝或失败', 'Held, rejected or failed')}
      />
    </div>
  );
}

function Shared({ campaign }: Props): VNode {
  const names = useTraitNames();
  const title = t('共同点', 'What is shared');
  return (
    <Card title={title} flush>
      <Table
        name={title}
        rows={campaign.shared}
        keyOf={({ trait, value }) => trait + value}
        columns={[
          {
            title: t('特征', 'Trait'),
            cell: ({ trait, value }) => (
              <TwoLines second={names.get(trait)}>{KINDS.of(value)}</TwoLines>
            ),
          },
          {
            title: t('账号数', 'Accounts'),
            kind: 'number',
            cell: ({ accounts }) => count(accounts),
          },
          { title: t('按巧合应有', 'By chance'), kind: 'number', cell: ({ expected }) => expected },
        ]}
      />
    </Card>
  );
}

function Timeline({ campaign: { timeline } }: Props): VNode {
  const title = t('时间线', 'Timeline');
  const series = DECISIONS.values.map((decision) => ({
    name: DECISIONS.of(decision),
    colour: `--${decision}-fill`,
    counts: timeline[decision],
  }));
  const legend = series.map(({ name, colour }) => (
    <span key={colour} class="legend">
      <Swatch colour={colour} />
      {name}
    </span>
  ));
  return (
    <Card title={title} actions={legend}>
      <Chart name={title} buckets={timeline} series={series} />
    </Card>
  );
}

export function CampaignPage({ id }: { id: string }): VNode {
  const load = useLoad('GET campaigns/:id', { id });
  const status = load.data?.status;
  const actions = (
    <>
      {status && <Badge tone={TONES[status]}>{STATUSES.of(status)}</Badge>}
      <a class="button" href={linkTo('campaigns')}>
        <Icon name="back" />
        {t('返回列表', 'Back to the list')}
      </a>
    </>
  );
  return (
    <>
      <PageHeader title={t('团伙详情', 'Campaign')} hint={<code>{id}</code>} actions={actions} />
      <Loaded from={load}>
        {(campaign) => (
          <>
            <Cost campaign={campaign} />
            <div class="columns">
              <Shared campaign={campaign} />
              <Timeline campaign={campaign} />
            </div>
            <Members campaign={campaign} onChange={load.reload} />
          </>
        )}
      </Loaded>
    </>
  );
}
