import { setFlagsFromString } from 'node:v8';

/** For a process that is riskgate's own. The library leaves its host's settings alone. */
export function tuneHeapForServing(): void {
  // Where memory is plentiful, V8 lets the heap grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=30');
  // Cached histories come from the same code as a request's own, and would make V8 take all of
  // them for long-lived and put them straight into the old generation.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Its helper threads spend a seventh of the server's processor time, and save the main one none.
  setFlagsFromString('--no-parallel-scavenge');
}
