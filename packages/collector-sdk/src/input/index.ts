import { INPUT_COUNTS, type InputSummary } from '@riskgate/shared';
import type { Stop } from '../support/listen';
import { watchFocus } from './focus';
import { watchGestures } from './gestures';
import { watchKeylessText } from './keyless-text';
import { watchKeys } from './keys';
import { watchPointer } from './pointer';

export interface InputWatch {
  /** Kept up to date as events arrive. */
  summary: InputSummary;
  /** Updates what no event announces. */
  check(): void;
  stop: Stop;
}

export function watchInput(): InputWatch {
  const summary = {} as InputSummary;
  for (const name of INPUT_COUNTS) summary[name] = 0;
  const { check, stop } = watchGestures(summary);
  const watchers = [watchPointer, watchKeys, watchKeylessText, watchFocus];
  const stops = watchers.map((watch) => watch(summary)).concat(stop);
  return { summary, check, stop: () => stops.forEach((stopOne) => stopOne()) };
}
