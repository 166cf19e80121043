import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { call } from '../api/client';
import { language, t } from '../i18n/language';
import { Button } from '../ui/button';
import { Check, Field, Options } from '../ui/controls';
import { showSecrets } from '../ui/copy';
import { confirm } from '../ui/dialog';
import { Form, type Values } from '../ui/form';
import { Card, Notice } from '../ui/layout';
import { toast } from '../ui/toast';
import { FORMATS, MESSAGES, type Webhook } from './words';

const showSecret = (secret: string): void =>
  showSecrets(t('回调签名密钥', 'The signing secret'), [['Secret', secret]]);

function Actions({ webhook, reload }: { webhook: Webhook; reload(): void }): VNode {
  const { id, format, enabled } = webhook;
  const remove = (): void =>
    confirm({
      title: t('删除回调', 'Remove the webhook'),
      text: t(
        '它将不再收到消息，尚未送达的也会放弃。',
        'It gets no more messages, and pending ones are given up.',
      ),
      submit: t('删除', 'Remove'),
      action: () => call('DELETE webhook/:id', { id }).then(reload),
    });
  const rotate = (): void =>
    confirm({
      title: t('更换签名密钥', 'Replace the secret'),
      text: t(
        '旧密钥立即失效。接收方换用新密钥之前，签名校验会失败。',
        'The old one stops at once. Signatures will not match until the receiver has the new one.',
      ),
      submit: t('更换', 'Replace'),
      async action() {
        showSecret((await call('POST webhook/:id/secret', { id })).secret);
        reload();
      },
    });
  const test = (): Promise<void> =>
    call('POST webhook/:id/test', { id }).then(() => toast(t('已加入发送队列', 'Queued')));
  return (
    <>
      <Button onClick={remove}>{t('删除', 'Remove')}</Button>
      {format === 'json' && (
        <Button onClick={rotate}>{t('更换签名密钥', 'Replace the secret')}</Button>
      )}
      {enabled && <Button onClick={test}>{t('发送测试消息', 'Send a test')}</Button>}
    </>
  );
}

function Events({ webhook, format }: { webhook?: Webhook; format: string }): VNode {
  // Reviews are many, and in a chat they would bury an alarm.
  const isUsual = (type: string): boolean => format === 'json' || type !== 'review.decided';
  const types = MESSAGES.options().filter(([type]) => type !== 'test');
  return (
    <div class="row" role="group" aria-label={t('消息类型', 'Messages')}>
      {types.map(([type, name]) => (
        <Check
          key={type}
          name="events"
          value={type}
          initially={webhook ? webhook.events.some((one) => one === type) : isUsual(type)}
        >
          {name}
        </Check>
      ))}
    </div>
  );
}

interface Props {
  /** Without it, a new one is made. */
  webhook?: Webhook;
  reload(): void;
  onCancel?(): void;
}

export function Receiver({ webhook, reload, onCancel }: Props): VNode {
  const [format, setFormat] = useState<string>(webhook?.format ?? 'json');
  async function save(values: Values, form: FormData): Promise<void> {
    const { id, version } = webhook ?? {};
    const { secret } = await call('PUT webhook', {
      ...values,
      id,
      version,
      events: form.getAll('events'),
    });
    if (secret) showSecret(secret);
    else toast(t('已保存', 'Saved'));
    reload();
  }
  const signature = [
    t('请校验签名：', 'Check the signature: '),
    <code>X-Signature = hex(HMAC-SHA256(secret, X-Timestamp + body))</code>,
  ];
  const cancel = onCancel && <Button onClick={onCancel}>{t('取消', 'Cancel')}</Button>;
  const isSecretStored = webhook?.signed && webhook.format === format;
  return (
    <Card>
      <Form
        submit={t('保存', 'Save')}
        buttons={webhook ? <Actions webhook={webhook} reload={reload} /> : cancel}
        onSubmit={save}
      >
        {webhook?.enabled === false && (
          <Notice tone="reject">
            {t(
              '接收方返回了 410，此回调已停用。保存即可重新启用。',
              'The receiver answered 410, so this is off. Saving turns it on again.',
            )}
          </Notice>
        )}
        <div class="side-by-side">
          <Field label={t('格式', 'Format')}>
            <select name="format" onChange={(event) => setFormat(event.currentTarget.value)}>
              <Options of={FORMATS.options()} chosen={webhook?.format} />
            </select>
          </Field>
          {format !== 'json' && (
            <Field label={t('语言', 'Language')}>
              <select name="language">
                <Options
                  of={[
                    ['zh', '中文'],
                    ['en', 'English'],
                  ]}
                  chosen={webhook?.language ?? language.get()}
                />
              </select>
            </Field>
          )}
        </div>
        <Field label={t('接收地址', 'Address')} hint={format === 'json' && signature}>
          <input
            name="url"
            required
            inputMode="url"
            defaultValue={webhook?.url}
            autocomplete="off"
            placeholder="https://"
          />
        </Field>
        {(format === 'dingtalk' || format === 'feishu') && (
          <Field
            label={t('机器人的签名密钥（选填）', 'The robot’s signing secret (optional)')}
            hint={
              isSecretStored &&
              t('已保存。留空则不变', 'One is stored. Leave this empty to keep it')
            }
          >
            <input name="secret" type="password" autocomplete="new-password" />
          </Field>
        )}
        <Events webhook={webhook} format={format} />
      </Form>
    </Card>
  );
}
