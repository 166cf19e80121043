import type { VNode } from 'preact';
import { call } from '../api/client';
import type { Key } from '../api/types';
import { useLoad } from '../api/use-load';
import { useSlices } from '../api/use-pages';
import { count, NONE } from '../i18n/format';
import { t } from '../i18n/language';
import { PLANS } from '../i18n/words';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { confirm, openDialog } from '../ui/dialog';
import { Card, dotted, PageHeader } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { Table, TwoLines, type Column } from '../ui/table';
import { toast } from '../ui/toast';
import { KeyDialog, SCOPES, TEST_ANSWERS } from './key-dialog';

function Plan({ apiKey: { plan, order_limits } }: { apiKey: Key }): VNode {
  const { qps, monthly } = order_limits;
  const limits = dotted(
    typeof qps === 'number' && t(`${qps} 次/秒`, `${qps}/s`),
    typeof monthly === 'number' && t(`${count(monthly)} 次/月`, `${count(monthly)}/month`),
  );
  return <TwoLines second={limits}>{plan ? PLANS.of(plan) : t('不限量', 'Unlimited')}</TwoLines>;
}

function Actions({ apiKey, reload }: { apiKey: Key; reload(): void }): VNode {
  if (apiKey.revoked_at !== null) return <Badge>{t('已吊销', 'Revoked')}</Badge>;
  const name = apiKey.name || apiKey.id;
  const revoke = (): void =>
    confirm({
      title: t(`吊销密钥 ${name}`, `Revoke ${name}`),
      text: t(
        '使用此密钥及其站点密钥的请求会立即失败，且无法恢复。',
        'Calls with this key or its site key fail from now on. It cannot be undone.',
      ),
      submit: t('吊销', 'Revoke'),
      async action() {
        await call('DELETE keys/:id', { id: apiKey.id });
        toast(t('密钥已吊销', 'The key is revoked'));
        reload();
      },
    });
  return (
    <>
      <Button
        look="quiet"
        onClick={() => openDialog(<KeyDialog original={apiKey} onSaved={reload} />)}
      >
        {t('编辑', 'Edit')}
      </Button>
      <Button look="quiet" onClick={revoke}>
        {t('吊销', 'Revoke')}
      </Button>
    </>
  );
}

const columnsFor = (reload: () => void): Column<Key>[] => [
  {
    title: t('密钥', 'Key'),
    cell: ({ id, name, hint, test }) => (
      <TwoLines second={<code>{dotted(`${hint}…`, name && id)}</code>}>
        <strong>{name || id}</strong> {test && <Badge tone="review">{TEST_ANSWERS.of(test)}</Badge>}
      </TwoLines>
    ),
  },
  {
    title: t('站点密钥与来源域名', 'Site key and origins'),
    cell: ({ site_key, origins }) => (
      <TwoLines second={origins.join(', ') || NONE}>
        <code>{site_key}</code>
      </TwoLines>
    ),
  },
  {
    title: t('权限范围', 'May call'),
    cell: ({ scopes }) => scopes?.map(SCOPES.of).join(t('、', ', ')) ?? t('全部', 'Everything'),
  },
  { title: t('套餐', 'Plan'), kind: 'tight', cell: (key) => <Plan apiKey={key} /> },
  { title: t('今日调用', 'Today'), kind: 'number', cell: ({ usage }) => count(usage.day) },
  { title: t('本月调用', 'This month'), kind: 'number', cell: ({ usage }) => count(usage.month) },
  {
    title: t('操作', 'Actions'),
    kind: 'actions',
    cell: (key) => <Actions apiKey={key} reload={reload} />,
  },
];

export function KeysView(): VNode {
  const load = useLoad('GET keys');
  const { items, paging } = useSlices(load.data ?? []);
  const create = (
    <Button
      look="primary"
      icon="plus"
      onClick={() => openDialog(<KeyDialog onSaved={load.reload} />)}
    >
      {t('创建密钥', 'Create a key')}
    </Button>
  );
  const empty = (
    <Empty
      icon="keys"
      title={t('此项目还没有密钥', 'This project has no keys')}
      hint={t('创建后即可接入网站。', 'Create one to connect a site.')}
    />
  );
  return (
    <>
      <PageHeader
        title={t('密钥', 'Keys')}
        hint={t(
          'API key 只用于后端，站点密钥可以放在网页里',
          'The API key is for your backend, and the site key for your pages',
        )}
        actions={create}
      />
      <Card flush>
        <Loaded from={load}>
          {() => (
            <Table
              name={t('密钥', 'Keys')}
              columns={columnsFor(load.reload)}
              rows={items}
              keyOf={({ id }) => id}
              paging={paging}
              empty={empty}
            />
          )}
        </Loaded>
      </Card>
    </>
  );
}
