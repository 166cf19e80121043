import type { OnUpgrade } from '../services/upgrade';

const BAR_WIDTH = 30;
const REDRAW_MS = 100;
/** A log gets a line now and then, where a terminal gets a bar that moves. */
const LOG_EVERY_MS = 5000;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  /** `total` is undefined when it is not known. */
  update(done: number, total: number | undefined): void;
  /** Leaves the line free for other output. */
  clear(): void;
}

function draw(done: number, total: number | undefined, unit: string): string {
  if (!total) return `${done} ${unit}`;
  const share = Math.min(1, done / total);
  const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
  return `[${bar}] ${Math.floor(share * 100)}% ${done}/${total} ${unit}`;
}

/** Draws on standard error, which leaves standard output to the result. */
export function showProgress(label: string, unit: string): Progress {
  const { isTTY } = process.stderr;
  let shownAt = -Infinity;
  return {
    update(done, total) {
      const now = performance.now();
      if (done !== total && now - shownAt < (isTTY ? REDRAW_MS : LOG_EVERY_MS)) return;
      shownAt = now;
      const line = `${label} ${draw(done, total, unit)}`;
      process.stderr.write(isTTY ? CLEAR_LINE + line : `${line}\n`);
    },
    clear() {
      if (isTTY) process.stderr.write(CLEAR_LINE);
    },
  };
}

/** Shows the upgrade of a store from an earlier release, which can take minutes. */
export function showUpgrade(): OnUpgrade {
  const bars = {
    events: showProgress('Upgrading the store:', 'events'),
    summaries: showProgress('Upgrading the store:', 'summaries'),
  };
  return ({ step, done, total }) => bars[step].update(done, total);
}
