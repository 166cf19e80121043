import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Flow, ThresholdReport } from '../api/types';
import { useLoad } from '../api/use-load';
import { serverMessage } from '../i18n/errors';
import { count, plural } from '../i18n/format';
import { t } from '../i18n/language';
import { Field } from '../ui/controls';
import { FormDialog } from '../ui/dialog';
import { Loaded } from '../ui/states';
import { settingsOf, withSettings, type Setting } from './changes';
import { requireValid, useProblems } from './problems';
import { ThresholdChart } from './threshold-chart';
import { isOrderFlow, settingNames } from './words';

const THRESHOLD = { min: 1, max: 100 };
const WEIGHT = { min: 0, max: 2, step: 'any' };

function aboutCharts({ totals, truncated }: ThresholdReport): string {
  if (totals.all === 0) {
    return t(
      '近 30 天没有事件，无法估算阈值的影响。',
      'There are no events in 30 days to try thresholds on.',
    );
  }
  const span = truncated
    ? t(`最近 ${count(totals.all)} 个事件`, `the latest ${count(totals.all)} events`)
    : t(`近 30 天的 ${count(totals.all)} 个事件`, `${plural(totals.all, 'event')} from 30 days`);
  return t(
    `用草稿规则重新判定${span}，每张图只移动一个阈值。已标记的多是曾被拦下的事件，所以误拦比例会高于实际。`,
    `The draft’s rules on ${span}, moving one threshold at a time. Labelled events are mostly ones that were once stopped, so the share of good events reads higher than it is.`,
  );
}

export function SettingsDialog({ flow, onSave }: { flow: Flow; onSave(flow: Flow): void }): VNode {
  const names = settingNames(isOrderFlow(flow));
  const before = settingsOf(flow);
  // As typed, so that "0." or an empty box survives a render.
  const [typed, setTyped] = useState<Partial<Record<Setting, string>>>({});
  const numbers = Object.entries(typed).map(([name, text]) => [name, Number(text)] as const);
  const edited = withSettings(flow, Object.fromEntries(numbers));
  const problems = useProblems(edited);
  const report = useLoad('POST flows/thresholds', { flow });
  const set = (name: Setting, value: string | number): void =>
    setTyped({ ...typed, [name]: String(value) });

  function field(name: Setting, range: object, hint: string): VNode {
    const problem = problems.find(({ path }) => path.endsWith(name));
    return (
      <Field label={names.of(name)} hint={hint} error={problem && serverMessage(problem)}>
        <input
          name={name}
          type="number"
          required
          value={typed[name] ?? before[name]}
          onInput={(event) => set(name, event.currentTarget.value)}
          {...range}
        />
      </Field>
    );
  }
  const charts = (curves: ThresholdReport): VNode => (
    <>
      {curves.totals.all > 0 && (
        <div class="columns">
          {(['review', 'reject'] as const).map((name) => (
            <ThresholdChart
              key={name}
              name={names.of(name)}
              totals={curves.totals}
              curve={curves[name]}
              before={before[name]}
              value={Math.min(100, Math.max(1, Math.round(edited.thresholds[name])))}
              onChange={(value) => set(name, value)}
            />
          ))}
        </div>
      )}
      <p class="muted small">{aboutCharts(curves)}</p>
    </>
  );
  return (
    <FormDialog
      wide
      title={t('阈值与权重', 'Thresholds and weights')}
      submit={t('存入草稿', 'Save to draft')}
      onSubmit={() => requireValid(edited).then(() => onSave(edited))}
    >
      <div class="side-by-side">
        {field('review', THRESHOLD, t('1 到 100 分', 'A score of 1 to 100'))}
        {field('reject', THRESHOLD, t('1 到 100 分', 'A score of 1 to 100'))}
        {field('browser_weight', WEIGHT, t('0 到 2，0 表示不计', '0 to 2; 0 leaves it out'))}
        {isOrderFlow(flow) &&
          field('model_weight', WEIGHT, t('0 到 2，0 表示不计', '0 to 2; 0 leaves it out'))}
      </div>
      <Loaded from={report}>{charts}</Loaded>
    </FormDialog>
  );
}
