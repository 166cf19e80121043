import type { VNode } from 'preact';
import type { ThresholdCurve, ThresholdReport } from '../api/types';
import { count, percent } from '../i18n/format';
import { t } from '../i18n/language';
import { Swatch } from '../overview/chart';

const TICKS = [1, 20, 40, 60, 80, 100];

interface Props {
  name: string;
  totals: ThresholdReport['totals'];
  curve: ThresholdCurve;
  /** As the draft had it when the dialog opened. */
  before: number;
  value: number;
  onChange(value: number): void;
}

const linesOf = (): { key: keyof ThresholdCurve; name: string; colour: string }[] => [
  { key: 'fraud', name: t('拦下的欺诈', 'Fraud stopped'), colour: '--reject-fill' },
  { key: 'good', name: t('误拦的正常事件', 'Good events stopped'), colour: '--review-fill' },
  { key: 'all', name: t('全部事件', 'All events'), colour: '--series-1' },
];

/** Across the chart, in percent. */
const placeOf = (threshold: number): number => (100 * (threshold - 1)) / 99;

/** For each threshold, the share of fraud, of good events and of all events that it would stop. */
export function ThresholdChart({ name, totals, curve, before, value, onChange }: Props): VNode {
  const lines = linesOf();
  const pointsOf = (key: keyof ThresholdCurve): string =>
    curve[key]
      .map((stopped, index) => `${placeOf(index + 1)},${100 - (100 * stopped) / totals[key]}`)
      .join(' ');
  return (
    <section class="threshold" aria-label={name}>
      <h3>
        {name} <b>{value}</b>
      </h3>
      <div class="plot">
        <span class="muted small">100%</span>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <path class="grid" d="M0 0H100M0 50H100M0 100H100" />
          <path class="before" d={`M${placeOf(before)} 0V100`} />
          {lines
            .filter(({ key }) => totals[key] > 0)
            .map(({ key, colour }) => (
              <polyline key={key} points={pointsOf(key)} style={{ stroke: `var(${colour})` }} />
            ))}
          <path class="chosen" d={`M${placeOf(value)} 0V100`} />
        </svg>
        <input
          type="range"
          min={1}
          max={100}
          value={value}
          aria-label={t(`拖动${name}`, `Slide: ${name}`)}
          onInput={(event) => onChange(Number(event.currentTarget.value))}
        />
        <div class="ticks muted small" aria-hidden="true">
          {TICKS.map((tick) => (
            <span key={tick}>{tick}</span>
          ))}
        </div>
      </div>
      <dl>
        {lines.map(({ key, name, colour }) => {
          const stopped = curve[key][value - 1] ?? 0;
          const change = stopped - (curve[key][before - 1] ?? 0);
          return (
            <div key={key}>
              <dt class="legend">
                <Swatch colour={colour} />
                {name}
              </dt>
              <dd>
                {change !== 0 && (
                  <mark>{change > 0 ? `+${count(change)}` : `−${count(-change)}`}</mark>
                )}
                <span class="muted">{`${count(stopped)} / ${count(totals[key])}`}</span>
                <b>{percent(stopped / totals[key])}</b>
              </dd>
            </div>
          );
        })}
      </dl>
    </section>
  );
}
