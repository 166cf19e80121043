import type { Context } from '../../platform/context/context';
import { quotaCounters, spend, type Caller } from '../../platform/keys/caller';
import type { Job, Ledger } from '../../platform/store/journal/types';

export interface Check<Result> extends Job<Result> {
  /** How many calls the result costs of the caller's quota. One unless this says otherwise. */
  costOf?(result: Result): number;
}

/** Runs a check in the journal. Its quota is spent with its writes, or neither happens. */
export function runCheck<Result>(
  { journal }: Context,
  caller: Caller,
  check: Check<Result>,
): Promise<Result> {
  const { needs, follow, costOf } = check;
  return journal.run({
    needs: { ...needs, counters: quotaCounters(caller) },
    follow,
    run(ledger: Ledger) {
      const result = check.run(ledger);
      spend(ledger, caller, costOf?.(result));
      return result;
    },
  });
}
