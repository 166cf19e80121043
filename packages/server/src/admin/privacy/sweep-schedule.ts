import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from '../../platform/context/context';
import { MINUTE } from '../../lib/clock';
import { sweep } from './sweep';

export interface SweepTimes {
  first: number;
  between: number;
}

const TIMES: SweepTimes = { first: MINUTE, between: 10 * MINUTE };

/** Sweeps in the background. Returns a function that stops it, and waits for the step under way. */
export function scheduleSweeps(context: Context, times = TIMES): () => Promise<void> {
  const stop = new AbortController();
  const { signal } = stop;
  const waited = (ms: number): Promise<boolean> =>
    sleep(ms, true, { signal, ref: false }).catch(() => false);

  async function keepSweeping(): Promise<void> {
    for (let wait = times.first; await waited(wait); wait = times.between) {
      try {
        const swept = await sweep(context, signal);
        if (swept.events > 0) context.logger.info(swept, 'deleted what was past its retention');
      } catch (err) {
        context.logger.error({ err }, 'could not delete old data; the next sweep will try again');
      }
    }
  }

  const sweeping = keepSweeping();
  return () => {
    stop.abort();
    return sweeping;
  };
}
