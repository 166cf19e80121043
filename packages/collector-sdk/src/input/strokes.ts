import { LONGEST_INTERVAL_MS, MAX_STROKES, type Stroke } from '@riskgate/shared';

export type Press = [Stroke, downAt: number];

/** A stroke joins `strokes` when another follows it. Its hold is 0 until it is released. */
export function pressAfter(last: Press | undefined, downAt: number, strokes: Stroke[]): Press {
  if (last && strokes.length < MAX_STROKES) {
    last[0][1] = Math.round(downAt - last[1]);
    if (last[0][1] < LONGEST_INTERVAL_MS) strokes.push(last[0]);
  }
  return [[0, 0], downAt];
}
