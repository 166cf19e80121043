import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useLoad } from '../api/use-load';
import { t } from '../i18n/language';
import { SECOND } from '../support/time';
import { useInterval } from '../support/use-interval';
import { Button } from '../ui/button';
import { PageHeader } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Deliveries } from './deliveries';
import { Receiver } from './receiver';

export function WebhookView(): VNode {
  const load = useLoad('GET webhook');
  const [isAdding, setIsAdding] = useState(false);
  // A receiver can turn its webhook off.
  useInterval(load.reload, 10 * SECOND);
  function close(): void {
    setIsAdding(false);
    load.reload();
  }
  const add = Boolean(load.data?.length) && !isAdding && (
    <Button icon="plus" onClick={() => setIsAdding(true)}>
      {t('添加回调', 'Add a webhook')}
    </Button>
  );
  return (
    <>
      <PageHeader
        title={t('回调通知', 'Webhooks')}
        hint={t(
          '把审核结论、攻击和团伙推送到你的后端或群聊',
          'Reviews, attacks and campaigns, sent to your backend or to a chat',
        )}
        actions={add}
      />
      <Loaded from={load}>
        {(webhooks) => (
          <>
            {(isAdding || webhooks.length === 0) && (
              <Receiver reload={close} onCancel={isAdding ? close : undefined} />
            )}
            {webhooks.map((webhook) => (
              <Receiver
                key={`${webhook.id} ${webhook.version}`}
                webhook={webhook}
                reload={load.reload}
              />
            ))}
            <Deliveries webhooks={webhooks} />
          </>
        )}
      </Loaded>
    </>
  );
}
