import type { VNode } from 'preact';
import { usePages } from '../api/use-pages';
import { linkTo, place, setQuery } from '../app/location';
import { count } from '../i18n/format';
import { t } from '../i18n/language';
import { KINDS } from '../i18n/words';
import { Badge } from '../ui/badge';
import { Segments } from '../ui/controls';
import { Ago, Card, dotted, PageHeader } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { Table, TwoLines, type Column } from '../ui/table';
import { CampaignPage } from './campaign-page';
import { STATUSES, TONES, useTraitNames, type CampaignSummary } from './words';

const linkOf = ({ campaign_id }: CampaignSummary): string => linkTo(`campaigns/${campaign_id}`);

function columns(names: Map<string, string>): Column<CampaignSummary>[] {
  return [
    {
      title: t('共同点', 'What is shared'),
      cell: (campaign) => (
        <TwoLines second={dotted(...campaign.shared.map(({ value }) => KINDS.of(value)))}>
          <a href={linkOf(campaign)}>
            {dotted(...campaign.shared.map(({ trait }) => names.get(trait) ?? trait))}
          </a>
        </TwoLines>
      ),
    },
    { title: t('账号数', 'Accounts'), kind: 'number', cell: ({ accounts }) => count(accounts) },
    {
      title: t('首次出现', 'First seen'),
      kind: 'tight',
      cell: ({ first_seen }) => <Ago time={Date.parse(first_seen)} />,
    },
    {
      title: t('最近出现', 'Last seen'),
      kind: 'tight',
      cell: ({ last_seen }) => <Ago time={Date.parse(last_seen)} />,
    },
    {
      title: t('状态', 'Status'),
      kind: 'tight',
      cell: ({ status }) => <Badge tone={TONES[status]}>{STATUSES.of(status)}</Badge>,
    },
  ];
}

function CampaignList({ status = '' }: { status?: string }): VNode {
  const pages = usePages('GET campaigns', { status });
  const names = useTraitNames();
  const title = t('团伙', 'Campaigns');
  const none = (
    <Empty
      icon="campaigns"
      title={t('没有发现团伙', 'No campaigns')}
      hint={t(
        '不需要规则或标记。网站有几十个普通账号之后，才能看出什么不寻常。',
        'They are found with no rule or label, once a few dozen ordinary accounts show what is usual.',
      )}
    />
  );
  return (
    <>
      <PageHeader
        title={title}
        hint={t('共同点多得不像巧合的一群账号', 'Accounts that share more than chance explains')}
        actions={
          <Segments
            name={t('状态', 'Status')}
            choices={[['', t('全部', 'All')], ...STATUSES.options()]}
            value={status}
            onChange={(chosen) => setQuery({ status: chosen })}
          />
        }
      />
      <Card flush>
        <Loaded from={pages}>
          {({ items }) => (
            <Table
              name={title}
              columns={columns(names)}
              rows={items}
              keyOf={({ campaign_id }) => campaign_id}
              linkOf={linkOf}
              paging={pages.paging}
              empty={none}
            />
          )}
        </Loaded>
      </Card>
    </>
  );
}

export function CampaignsView(): VNode {
  const { id, query } = place.use();
  return id ? <CampaignPage key={id} id={id} /> : <CampaignList status={query.status} />;
}
