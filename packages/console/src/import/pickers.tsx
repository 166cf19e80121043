import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Answer } from '../api/types';
import { t } from '../i18n/language';
import { LIST_TYPES, LISTS, SCENES } from '../i18n/words';
import { Button } from '../ui/button';
import { Field, type Choices } from '../ui/controls';
import { Card } from '../ui/layout';
import { FIELDS_OF, type Kind } from './fields';

export type Chosen = Record<string, string>;

interface Props {
  kind: Kind;
  preview: Answer<'POST import/preview'>;
  chosen: Chosen;
  onChoose(name: string, value: string): void;
}

const NO_COLUMN = '-';
const FIELDS_AT_FIRST = 8;

function Picker(props: {
  label: string;
  choices: Choices;
  value?: string;
  onChange(value: string): void;
}): VNode {
  return (
    <Field label={props.label}>
      <select
        value={props.value ?? ''}
        onChange={(event) => props.onChange(event.currentTarget.value)}
      >
        {props.choices.map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
    </Field>
  );
}

/** Each option, with the code of the message that calls for it. Without one it is always offered. */
function optionsFor({
  kind,
  preview,
}: Props): [name: string, label: string, Choices, code?: string][] {
  const sheets = preview.sheets.map((name) => [name, name] as const);
  const all: ReturnType<typeof optionsFor> = [
    ['sheet', t('工作表', 'Sheet'), sheets],
    [
      'scene',
      t('未注明场景的行', 'Rows with no scene are'),
      kind === 'events'
        ? SCENES.options().filter(([scene]) => scene === 'register' || scene === 'login')
        : [],
    ],
    ['list', t('加入名单', 'Add to'), kind === 'lists' ? LISTS.options() : []],
    ['type', t('值的类型', 'Type of the values'), kind === 'lists' ? LIST_TYPES.options() : []],
    [
      'lineAmounts',
      t('多行订单的金额', 'An order’s several amounts'),
      [
        ['sum', t('逐行相加', 'Add the rows up')],
        ['once', t('每行都是订单总额', 'Each row has the total')],
      ],
      'file.line_amounts',
    ],
    [
      'dateOrder',
      t('日期顺序', 'Order of dates'),
      [
        ['ymd', t('年/月/日', 'Year, month, day')],
        ['dmy', t('日/月/年', 'Day, month, year')],
        ['mdy', t('月/日/年', 'Month, day, year')],
      ],
      'cell.date_order',
    ],
    [
      'decimal',
      t('小数点', 'Decimal mark'),
      [
        ['point', '1,234.50'],
        ['comma', '1.234,50'],
      ],
      'cell.two_numbers',
    ],
  ];
  return all.filter(([, , choices]) => choices.length > 0);
}

export function Pickers(props: Props): VNode {
  const { kind, preview, chosen, onChoose } = props;
  const [showsAll, setShowsAll] = useState(false);
  const codes = [preview.refusal, ...(preview.report?.problems ?? [])].map((note) => note?.code);
  const options = optionsFor(props).filter(
    ([name, , , code]) => showsAll || !code || chosen[name] || codes.includes(code),
  );
  const fields = FIELDS_OF[kind]
    .options()
    .filter(
      ([field], at) =>
        showsAll || at < FIELDS_AT_FIRST || preview.columns[field] || chosen[`column.${field}`],
    );
  const headings: Choices = [
    [NO_COLUMN, t('（不使用）', '(none)')],
    ...[...new Set(preview.headings)].map((heading) => [heading, heading] as const),
  ];
  const more = (
    <Button look="quiet" onClick={() => setShowsAll(true)}>
      {t('全部字段', 'All fields')}
    </Button>
  );
  const unused = preview.report?.ignoredColumns.join(t('、', ', '));
  return (
    <Card
      title={t('各列对应的字段', 'Which column holds what')}
      hint={unused && t(`未使用：${unused}`, `Not used: ${unused}`)}
      actions={!showsAll && more}
    >
      <div class="pickers">
        {options.map(([name, label, choices]) => (
          <Picker
            key={name}
            label={label}
            choices={[['', t('以文件为准', 'As the file shows')], ...choices]}
            value={chosen[name]}
            onChange={(value) => onChoose(name, value)}
          />
        ))}
        {chosen.type === 'text' && (
          <Field label={t('自定义名单的名称', 'Name of the list')}>
            <input onChange={(event) => onChoose('list', event.currentTarget.value.trim())} />
          </Field>
        )}
        {fields.map(([field, label]) => (
          <Picker
            key={field}
            label={label}
            choices={headings}
            value={
              chosen[`column.${field}`] ??
              preview.headings.find((one) => one === preview.columns[field]) ??
              NO_COLUMN
            }
            onChange={(value) => onChoose(`column.${field}`, value)}
          />
        ))}
      </div>
    </Card>
  );
}
