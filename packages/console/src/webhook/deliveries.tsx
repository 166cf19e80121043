import type { VNode } from 'preact';
import { call } from '../api/client';
import type { Delivery } from '../api/types';
import { usePages } from '../api/use-pages';
import { linkTo } from '../app/location';
import { dateTime, NONE } from '../i18n/format';
import { t, vocabulary } from '../i18n/language';
import { SECOND } from '../support/time';
import { useInterval } from '../support/use-interval';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { Ago, Card } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { Table, type Column } from '../ui/table';
import { FORMATS, MESSAGES, type Webhook } from './words';

const STATES = vocabulary<Delivery['state']>({
  pending: ['等待送达', 'Pending'],
  delivered: ['已送达', 'Delivered'],
  failed: ['已放弃', 'Given up'],
});
const TONES = { pending: 'review', delivered: 'pass', failed: 'reject' } as const;

const RESULTS = vocabulary({
  ECONNREFUSED: ['连接被拒绝', 'Connection refused'],
  ECONNFAILED: ['连接失败', 'Connection failed'],
  ETIMEDOUT: ['响应超时', 'Timed out'],
  EPROXY: ['代理拒绝了请求', 'The proxy refused'],
  EANSWER: ['响应不像来自该聊天服务', 'The answer is not this chat’s'],
  ENOTFOUND: ['域名无法解析', 'Host not found'],
});

/** A chat's path is its token. */
function nameOf(webhook?: Webhook): string {
  if (!webhook) return t('（已删除）', '(removed)');
  const { host, pathname } = new URL(webhook.url);
  return webhook.format === 'json' ? host + pathname : FORMATS.of(webhook.format);
}

const columnsFor = (
  receiverOf: (delivery: Delivery) => Webhook | undefined,
  reload: () => void,
): Column<Delivery>[] => [
  { title: t('时间', 'Time'), kind: 'tight', cell: ({ created_at }) => dateTime(created_at) },
  {
    title: t('消息', 'Message'),
    cell: ({ type, event_id, order_id }) =>
      event_id ? <a href={linkTo(`events/${event_id}`)}>{order_id}</a> : MESSAGES.of(type),
  },
  { title: t('接收方', 'To'), cell: (delivery) => nameOf(receiverOf(delivery)) },
  {
    title: t('状态', 'State'),
    kind: 'tight',
    cell: ({ state }) => <Badge tone={TONES[state]}>{STATES.of(state)}</Badge>,
  },
  {
    title: t('最近结果', 'Last result'),
    cell: ({ last_result }) => RESULTS.of(last_result) || NONE,
  },
  { title: t('尝试次数', 'Attempts'), kind: 'number', cell: ({ attempts }) => attempts },
  {
    title: t('下次重试', 'Next attempt'),
    kind: 'tight',
    cell: ({ due_at }) => (due_at ? <Ago time={due_at} /> : NONE),
  },
  {
    title: t('操作', 'Actions'),
    kind: 'actions',
    cell: (delivery) =>
      receiverOf(delivery)?.enabled && (
        <Button
          look="quiet"
          onClick={() =>
            call('POST webhook/deliveries/:id/retry', { id: delivery.id }).then(reload)
          }
        >
          {t('重新发送', 'Send again')}
        </Button>
      ),
  },
];

export function Deliveries({ webhooks }: { webhooks: Webhook[] }): VNode {
  const pages = usePages('GET webhook/deliveries');
  useInterval(pages.reload, 2 * SECOND);
  const title = t('发送记录', 'Deliveries');
  const receiverOf = ({ webhook_id }: Delivery): Webhook | undefined =>
    webhooks.find(({ id }) => id === webhook_id);
  const empty = <Empty icon="webhook" title={t('还没有发送过消息', 'Nothing has been sent yet')} />;
  return (
    <Card
      flush
      title={title}
      hint={t(
        '未收到 2xx 响应会自动重试，最长 3 天',
        'Retried for up to 3 days, until the answer is a 2xx',
      )}
    >
      <Loaded from={pages}>
        {({ items }) => (
          <Table
            name={title}
            columns={columnsFor(receiverOf, pages.reload)}
            rows={items}
            keyOf={({ id }) => id}
            paging={pages.paging}
            empty={empty}
          />
        )}
      </Loaded>
    </Card>
  );
}
