import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { call } from '../api/client';
import type { Flow } from '../api/types';
import { go, linkTo } from '../app/location';
import { t } from '../i18n/language';
import { Field, Options, Segments } from '../ui/controls';
import { FormDialog } from '../ui/dialog';
import type { Values } from '../ui/form';
import { toast } from '../ui/toast';
import { isOrderFlow, nameOfFlow } from './words';

interface Props {
  flows: Flow[];
  onCreated(): void;
}

/** Publishes the first version at once, which is harmless: no call names the new flow yet. */
export function NewFlowDialog({ flows, onCreated }: Props): VNode {
  const [kind, setKind] = useState('scene');
  const isOrder = kind === 'order';
  const copies = flows
    .filter((flow) => isOrderFlow(flow) === isOrder)
    .map(({ id }) => [id, t(`复制：${nameOfFlow(id)}`, `A copy of ${nameOfFlow(id)}`)] as const);
  const empty = ['', t('空白，不含规则', 'No rules')] as const;

  async function create(values: Values): Promise<void> {
    const id = (values.id ?? '').normalize('NFKC').trim();
    if (flows.some((flow) => flow.id === id)) {
      throw new Error(t('这个标识已经存在', 'That id is taken'));
    }
    const source = flows.find((flow) => flow.id === values.source) ?? { rules: [] };
    await call('POST flows', { flow: { ...source, id, kind }, based_on: 0 });
    toast(t(`已创建 ${id}`, `Created ${id}`));
    onCreated();
    go(linkTo(`rules/${id}`));
  }

  return (
    <FormDialog title={t('新建规则集', 'New flow')} submit={t('创建', 'Create')} onSubmit={create}>
      <div>
        <Segments
          name={t('用途', 'Kind')}
          choices={[
            ['scene', t('场景', 'A scene')],
            ['order', t('订单', 'For orders')],
          ]}
          value={kind}
          onChange={setKind}
        />
      </div>
      <p class="muted">
        {isOrder
          ? t(
              '给另一类订单用的规则，如批发。订单接口用 flow_id 指定它。',
              'Rules for another kind of order, such as wholesale. The order API names it as flow_id.',
            )
          : t(
              '保护一个表单或操作，如评论、提现。即使没有规则，机器人、无效令牌和名单也会生效。',
              'Protects a form or an action, such as a comment or a withdrawal. Bots, bad tokens and lists count even without rules.',
            )}
      </p>
      <div class="side-by-side">
        <Field
          label={t('标识', 'Id')}
          hint={t('英文字母、数字、- 和 _', 'Letters, digits, - and _')}
        >
          <input
            name="id"
            required
            autofocus
            maxLength={64}
            autocomplete="off"
            spellcheck={false}
            placeholder={isOrder ? 'wholesale' : 'comment'}
          />
        </Field>
        <Field label={t('初始规则', 'Start from')}>
          <select key={kind} name="source">
            <Options of={isOrder ? [...copies, empty] : [empty, ...copies]} />
          </select>
        </Field>
      </div>
    </FormDialog>
  );
}
