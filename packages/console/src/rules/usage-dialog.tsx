import type { VNode } from 'preact';
import type { Flow } from '../api/types';
import { t } from '../i18n/language';
import { Copyable } from '../ui/copy';
import { FormDialog } from '../ui/dialog';
import { isOrderFlow } from './words';

const EXAMPLES = { number: 3, string: '…', boolean: true };

function bodyFor(flow: Flow): object {
  const declared = Object.entries(flow.attributes ?? {}).map(([name, type]) => [
    name,
    EXAMPLES[type],
  ]);
  const attributes: unknown = declared.length > 0 ? Object.fromEntries(declared) : undefined;
  return isOrderFlow(flow)
    ? { flow_id: flow.id, data: { order_id: 'SO-1', buyer_id: 'u1', amount: 99, attributes } }
    : { scene: flow.id, token: '…', account_id: 'u1', attributes };
}

/** What a developer must send for this flow to run. */
export function UsageDialog({ flow }: { flow: Flow }): VNode {
  const route = `POST /v1/${isOrderFlow(flow) ? 'order/risk-check' : 'verdict'}`;
  return (
    <FormDialog title={t(`接入 ${flow.id}`, `Using ${flow.id}`)} onSubmit={() => {}}>
      {!isOrderFlow(flow) && (
        <div class="field">
          <strong>{t('页面（已加载 rg.js）', 'In a page that loads rg.js')}</strong>
          <Copyable
            name={t('表单', 'the form')}
            text={`<form method="post" data-riskgate="${flow.id}">…</form>`}
          />
        </div>
      )}
      <div class="field">
        <strong>{route}</strong>
        <Copyable name={t('请求体', 'the body')} text={JSON.stringify(bodyFor(flow), null, 2)} />
      </div>
    </FormDialog>
  );
}
