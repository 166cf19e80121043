import { setImmediate as yieldToRequests, setTimeout as sleep } from 'node:timers/promises';

/** Long work that pauses wherever it may be interrupted. */
export type Steps<Result> = Generator<void, Result>;

/** A request needs several rounds of the event loop, and may wait this long in each. */
const TURN_MS = 2;
/** While visitors are being decided, background work has a quarter of the time. */
const REST_FACTOR = 3;
/** Short, so that work which all the visitors are waiting for soon goes at full speed. */
const VISIT_MS = 50;

let visitedAt = -Infinity;

/** Tells this process's background work that a visitor has just been decided, here or elsewhere. */
export function noteVisitor(): void {
  visitedAt = performance.now();
}

/** Call after each turn of background work. Returns whether there were visitors to rest for. */
export async function giveWay(turnStart: number): Promise<boolean> {
  const turnEnd = performance.now();
  await yieldToRequests();
  const hasVisitors = visitedAt > turnStart - VISIT_MS;
  if (hasVisitors) await sleep(REST_FACTOR * (turnEnd - turnStart));
  return hasVisitors;
}

/** Lets a server answer its requests meanwhile. */
export async function runInTurns<Result>(steps: Steps<Result>): Promise<Result> {
  for (let turnStart = performance.now(); ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - turnStart < TURN_MS) continue;
    await giveWay(turnStart);
    turnStart = performance.now();
  }
}

/** The same for a loop over items. What its body takes counts as the turn. */
export async function* inTurns<Item>(items: Iterable<Item>): AsyncGenerator<Item> {
  let turnStart = performance.now();
  for (const item of items) {
    yield item;
    if (performance.now() - turnStart < TURN_MS) continue;
    await giveWay(turnStart);
    turnStart = performance.now();
  }
}
