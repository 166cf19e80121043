import type { VNode } from 'preact';
import { call } from '../api/client';
import { useLoad } from '../api/use-load';
import { t } from '../i18n/language';
import { Button } from '../ui/button';
import { Field } from '../ui/controls';
import { showSecrets } from '../ui/copy';
import { confirm } from '../ui/dialog';
import { Form, type Values } from '../ui/form';
import { Card, PageHeader } from '../ui/layout';
import { Loaded } from '../ui/states';
import { toast } from '../ui/toast';
import { Deliveries } from './deliveries';

const showSecret = (secret: string): void =>
  showSecrets(t('回调签名密钥', 'The signing secret'), [['Secret', secret]]);

function rotate(): void {
  confirm({
    title: t('更换签名密钥', 'Replace the secret'),
    text: t(
      '旧密钥立即失效。接收方换用新密钥之前，签名校验会失败。',
      'The old one stops at once. Signatures will not match until the receiver has the new one.',
    ),
    submit: t('更换', 'Replace'),
    action: async () => showSecret((await call('POST webhook/secret')).secret),
  });
}

function Receiver({ url, reload }: { url: string | null; reload(): void }): VNode {
  async function save(values: Values): Promise<void> {
    const { secret } = await call('PUT webhook', values);
    if (secret) showSecret(secret);
    else toast(t('已保存', 'Saved'));
    reload();
  }
  const remove = (): void =>
    confirm({
      title: t('停用回调', 'Turn the webhook off'),
      text: t(
        '商户将不再收到审核结果，尚未送达的消息也会放弃。',
        'The shop gets no more outcomes, and pending messages are given up.',
      ),
      submit: t('停用', 'Turn off'),
      action: () => call('DELETE webhook').then(reload),
    });
  const buttons = url && (
    <>
      <Button onClick={remove}>{t('停用', 'Turn off')}</Button>
      <Button onClick={rotate}>{t('更换签名密钥', 'Replace the secret')}</Button>
    </>
  );
  const signature = [
    t('请校验签名：', 'Check the signature: '),
    <code>X-Signature = hex(HMAC-SHA256(secret, X-Timestamp + body))</code>,
  ];
  return (
    <Card>
      <Form key={url} submit={t('保存', 'Save')} buttons={buttons} onSubmit={save}>
        <Field label={t('接收地址', 'Address')} hint={signature}>
          <input
            name="url"
            required
            inputMode="url"
            defaultValue={url ?? ''}
            autocomplete="off"
            placeholder="https://shop.example.com/riskgate/webhook"
          />
        </Field>
      </Form>
    </Card>
  );
}

export function WebhookView(): VNode {
  const load = useLoad('GET webhook');
  return (
    <>
      <PageHeader
        title={t('回调通知', 'Webhook')}
        hint={t(
          '审核结论、攻击的开始与结束都会带签名推送到你的后端',
          'Each review’s outcome, and an attack’s start and end, is signed and sent to your backend',
        )}
      />
      <Loaded from={load}>
        {({ url }) => (
          <>
            <Receiver url={url} reload={load.reload} />
            <Deliveries canTest={url !== null} />
          </>
        )}
      </Loaded>
    </>
  );
}
