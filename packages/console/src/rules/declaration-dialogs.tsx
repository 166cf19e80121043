import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { AttributeType, Counter, Flow } from '../api/types';
import { useLoad } from '../api/use-load';
import { t } from '../i18n/language';
import { OUTCOMES, SCENES } from '../i18n/words';
import { Field, Options, type Choices } from '../ui/controls';
import { FormDialog } from '../ui/dialog';
import type { Values } from '../ui/form';
import { Notice } from '../ui/layout';
import { withDeclaration, type Declaration } from './changes';
import {
  ATTRIBUTE_TYPES,
  describeCounter,
  partsOfWindow,
  SUBJECTS,
  UNITS,
  WHOLE_PROJECT,
} from './counter-words';
import { requireValid } from './problems';
import { sceneOf } from './words';

interface Props {
  flow: Flow;
  /** Without it, a new one is added. */
  name?: string;
  onSave(flow: Flow): void;
}

async function save(
  { flow, name: original, onSave }: Props,
  declaration: Declaration,
): Promise<void> {
  const name = declaration.name.normalize('NFKC').trim();
  if (!/^[A-Za-z]\w{0,39}$/.test(name)) {
    throw new Error(
      t(
        '名称须以英文字母开头，只含字母、数字和下划线，最长 40 个字符',
        'The name must be a letter and then up to 39 letters, digits or underscores',
      ),
    );
  }
  if (!original && Object.hasOwn(flow[declaration.group] ?? {}, name)) {
    throw new Error(t('这个名称已经存在', 'That name is taken'));
  }
  const edited = withDeclaration(flow, { ...declaration, name });
  await requireValid(edited);
  onSave(edited);
}

/** Rules read it by its name, so the name of an existing one stays. */
function NameField({ name, example }: { name: string | undefined; example: string }): VNode {
  return (
    <Field
      label={t('名称', 'Name')}
      hint={t('以英文字母开头，可含数字和下划线', 'A letter, then letters, digits or underscores')}
    >
      <input
        name="name"
        required
        readOnly={name !== undefined}
        defaultValue={name}
        placeholder={example}
        autocomplete="off"
        spellcheck={false}
      />
    </Field>
  );
}

function Select({
  name,
  label,
  choices,
  chosen,
}: {
  name: string;
  label: string;
  choices: Choices;
  chosen?: string;
}): VNode {
  // A flow from a file may hold a value that is not on offer here.
  const isOffered = !chosen || choices.some(([value]) => value === chosen);
  return (
    <Field label={label}>
      <select name={name}>
        <Options of={isOffered ? choices : [...choices, [chosen, chosen]]} chosen={chosen} />
      </select>
    </Field>
  );
}

export function AttributeDialog(props: Props): VNode {
  const { flow, name } = props;
  return (
    <FormDialog
      title={name ? t('编辑自定义字段', 'Edit attribute') : t('新建自定义字段', 'New attribute')}
      submit={t('存入草稿', 'Save to draft')}
      onSubmit={(values) =>
        save(props, {
          group: 'attributes',
          name: values.name ?? '',
          value: values.type as AttributeType,
        })
      }
    >
      <div class="side-by-side">
        <NameField name={name} example="vip_level" />
        <Select
          name="type"
          label={t('类型', 'Type')}
          choices={ATTRIBUTE_TYPES.options()}
          chosen={flow.attributes?.[name ?? '']}
        />
      </div>
      <p class="muted">
        {t(
          '由你的后端在请求的 attributes 中传入，发布后才开始保存，因此回测中更早的事件没有这个值。它会以明文显示在控制台，请勿传入密码或证件号。',
          'Your backend sends it in the call’s “attributes”. It is stored only once published, so earlier events lack it in a backtest. The console shows it as sent: keep passwords and ID numbers out.',
        )}
      </p>
    </FormDialog>
  );
}

function counterFrom(values: Values, ownScene: string): Counter {
  const [kind = '', field] = (values.measure ?? '').split(':');
  return {
    per: values.per,
    scene: values.scene === ownScene ? undefined : values.scene,
    window: `${values.length}${values.unit}`,
    outcome: values.outcome || undefined,
    ...(field && { [kind]: field }),
  } as Counter;
}

function measureOf({ distinct, sum }: Counter): string {
  return (distinct && `distinct:${distinct}`) ?? (sum && `sum:${sum}`) ?? '';
}

function attributesOfType({ attributes = {} }: Flow, type: AttributeType): string[] {
  return Object.keys(attributes)
    .filter((name) => attributes[name] === type)
    .map((name) => `attributes.${name}`);
}

function counterFields(flow: Flow, counter: Counter, scenes: string[]): ComponentChildren {
  const subjects = [...SUBJECTS.values, ...attributesOfType(flow, 'string')];
  const measures: Choices = [
    ['', t('事件次数', 'Events')],
    ...subjects.map(
      (one) =>
        [
          `distinct:${one}`,
          t(`不同${SUBJECTS.of(one)}的个数`, `Different ${SUBJECTS.of(one)} values`),
        ] as const,
    ),
    ...['order.amount', ...attributesOfType(flow, 'number')].map(
      (one) => [`sum:${one}`, t(`${one} 的总和`, `The sum of ${one}`)] as const,
    ),
  ];
  const [length, unit] = partsOfWindow(counter.window);
  return (
    <>
      <div class="side-by-side">
        <Select
          name="measure"
          label={t('统计', 'Counts')}
          choices={measures}
          chosen={measureOf(counter)}
        />
        <Select
          name="per"
          label={t('按什么分组', 'Per')}
          choices={[
            ...subjects.map((one) => [one, SUBJECTS.of(one)] as const),
            ['project', WHOLE_PROJECT()],
          ]}
          chosen={counter.per}
        />
      </div>
      <div class="side-by-side">
        <Select
          name="scene"
          label={t('场景', 'Scene')}
          choices={scenes.map((one) => [one, SCENES.of(one)])}
          chosen={counter.scene ?? sceneOf(flow)}
        />
        <Select
          name="outcome"
          label={t('结果', 'Outcome')}
          choices={[['', t('不限', 'Any')], ...OUTCOMES.options()]}
          chosen={counter.outcome}
        />
      </div>
      <div class="side-by-side">
        <Field
          label={t('时间窗口', 'Window')}
          hint={t('1 分钟到 90 天', 'From 1 minute to 90 days')}
        >
          <input name="length" type="number" min={1} required defaultValue={length} />
        </Field>
        <Select
          name="unit"
          label={t('单位', 'Unit')}
          choices={UNITS.options().map(([one, name]) => [one, t(name, `${name}s`)])}
          chosen={unit}
        />
      </div>
    </>
  );
}

export function CounterDialog(props: Props): VNode {
  const { flow, name } = props;
  const [first] = useState<Counter>(flow.counters?.[name ?? ''] ?? { per: 'device', window: '7d' });
  const [counter, setCounter] = useState(first);
  const flows = (useLoad('GET flows').data ?? []).map((version) => version.flow);
  const scenes = [...new Set([flow, ...flows].map(sceneOf))];
  return (
    <FormDialog
      title={name ? t('编辑计数器', 'Edit counter') : t('新建计数器', 'New counter')}
      submit={t('存入草稿', 'Save to draft')}
      onInput={(values) => values.length && setCounter(counterFrom(values, sceneOf(flow)))}
      onSubmit={(values) =>
        save(props, {
          group: 'counters',
          name: values.name ?? '',
          value: counterFrom(values, sceneOf(flow)),
        })
      }
    >
      <NameField name={name} example="coupons_7d" />
      {counterFields(flow, first, scenes)}
      <Notice tone="accent">
        {describeCounter(counter, sceneOf(flow))}
        {t('（含本次）', ', with the one being decided')}
      </Notice>
    </FormDialog>
  );
}
