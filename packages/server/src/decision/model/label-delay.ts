/** Shops mostly report only fraud, and late. This says how far silence means that an order was good. */
import { bisect } from '../../lib/bisect';
import { DAY, HOUR } from '../../lib/clock';

export interface FraudLabel {
  at: number;
  labelledAt: number;
}

/** This many labels within an hour, for orders of over a week, are an import and show no delay. */
const BULK_LABELS = 10;
const BULK_SPAN = 7 * DAY;

function groupByHour(labels: FraudLabel[]): FraudLabel[][] {
  const hours = new Map<number, FraudLabel[]>();
  for (const label of labels) {
    const hour = Math.floor(label.labelledAt / HOUR);
    if (!hours.get(hour)?.push(label)) hours.set(hour, [label]);
  }
  return [...hours.values()];
}

/**
 * Returns a function of an order's time: the chance that it would have been reported by now, were it
 * fraud. With that as an unlabelled order's weight, young orders do not pass for good ones.
 */
export function chanceOfReport(labels: FraudLabel[], now: number): (at: number) => number {
  let importedThrough = -Infinity;
  const delays: number[] = [];
  for (const batch of groupByHour(labels)) {
    const times = batch.map(({ at }) => at);
    const [oldest, newest] = [Math.min(...times), Math.max(...times)];
    if (batch.length >= BULK_LABELS && newest - oldest > BULK_SPAN) {
      importedThrough = Math.max(importedThrough, newest);
      delays.push((batch[0]?.labelledAt ?? now) - newest);
    } else delays.push(...batch.map(({ at, labelledAt }) => labelledAt - at));
  }
  delays.sort((a, b) => a - b);

  return (at) => {
    if (at <= importedThrough) return 1;
    const arrived = bisect(delays.length, (place) => (delays[place] as number) <= now - at);
    return arrived / delays.length || 0;
  };
}
