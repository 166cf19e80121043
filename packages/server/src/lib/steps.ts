import { setImmediate as yieldToRequests } from 'node:timers/promises';

/** Long work that pauses wherever it may be interrupted. */
export type Steps<Result> = Generator<void, Result>;

const TURN_MS = 2;

export function runAtOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Lets a server answer its requests meanwhile. */
export async function runInTurns<Result>(steps: Steps<Result>): Promise<Result> {
  for (let turnStart = performance.now(); ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - turnStart < TURN_MS) continue;
    await yieldToRequests();
    turnStart = performance.now();
  }
}
