import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Flow } from '../api/types';
import { t } from '../i18n/language';
import { serverMessage } from '../i18n/errors';
import { Field } from '../ui/controls';
import { FormDialog } from '../ui/dialog';
import type { Values } from '../ui/form';
import { settingsOf, withSettings, type Setting } from './changes';
import { useProblems } from './problems';
import { isOrderFlow, settingNames } from './words';

const THRESHOLD = { min: 1, max: 100 };
const WEIGHT = { min: 0, max: 2, step: 'any' };

export function SettingsDialog({ flow, onSave }: { flow: Flow; onSave(flow: Flow): void }): VNode {
  const names = settingNames(isOrderFlow(flow));
  const [edited, setEdited] = useState(flow);
  const { problems, requireValid } = useProblems(edited);
  const read = (values: Values): void =>
    setEdited(
      withSettings(
        flow,
        Object.fromEntries(names.values.map((name) => [name, Number(values[name])])),
      ),
    );

  function field(name: Setting, range: object, hint: string): VNode {
    const problem = problems.find(({ path }) => path.endsWith(name));
    return (
      <Field label={names.of(name)} hint={hint} error={problem && serverMessage(problem)}>
        <input
          name={name}
          type="number"
          required
          defaultValue={settingsOf(flow)[name]}
          {...range}
        />
      </Field>
    );
  }
  return (
    <FormDialog
      title={t('阈值与权重', 'Thresholds and weights')}
      submit={t('存入草稿', 'Save to draft')}
      onInput={read}
      onSubmit={() => requireValid(edited).then(() => onSave(edited))}
    >
      <div class="side-by-side">
        {field('review', THRESHOLD, t('1 到 100 分', 'A score of 1 to 100'))}
        {field('reject', THRESHOLD, t('1 到 100 分', 'A score of 1 to 100'))}
      </div>
      <div class="side-by-side">
        {field('browser_weight', WEIGHT, t('0 到 2，0 表示不计', '0 to 2; 0 leaves it out'))}
        {field('model_weight', WEIGHT, t('0 到 2，仅用于订单', '0 to 2; for orders only'))}
      </div>
    </FormDialog>
  );
}
