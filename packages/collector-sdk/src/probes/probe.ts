import type { Evidence, Traits } from '@riskgate/shared';
import type { Switches } from '../support/switches';

/** What one probe adds to the report. Nothing at all means that the browser does not support it. */
export interface Reading {
  traits?: Partial<Traits>;
  evidence?: Evidence;
}

/** A probe may throw or hang: its fields are then unknown, and no other probe is affected. */
export type Probe = (options: Switches) => Reading | Promise<Reading>;

/**
 * When a probe runs.
 * - `load`: once, as the page loads. For values that are slow to read and slow to change.
 * - `afterLoad`: once, after those. Only tokens need them, so `collect()` does not wait for them.
 * - `report`: for every token and `collect()`. Windows move, and some drivers show only after acting.
 * - `token`: for every token.
 */
export type Stage = 'load' | 'afterLoad' | 'report' | 'token';

export type ProbeTable = Record<string, [probe: Probe, ...stages: Stage[]]>;
