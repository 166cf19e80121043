import { withFormatter } from '../support/stack';
import { detectEngine } from './engine';
import type { Reading } from './probe';

/**
 * Chromium formats the stack of an error passed to the console only when a debugging client is
 * listening. `groupEnd` shows nothing in the console, but a driver is told of the call. So a
 * browser that admits to its driver, as in a site's own tests, is not asked.
 */
export function probeInspector(): Reading {
  if (navigator.webdriver || detectEngine() !== 'blink') return {};
  let inspected = false;
  const formatter = (): string => {
    inspected = true;
    return '';
  };
  withFormatter(formatter, () => (console.groupEnd as (error: Error) => void)(new Error()));
  return { evidence: { inspected } };
}
