import type { Evidence, Traits } from '@riskgate/shared';
import type { CollectorOptions } from './options';
import { PROBES } from './probes';
import type { Stage } from './probes/probe';
import { isEnabled } from './support/switches';
import { nextTask, within } from './support/tasks';

export interface Snapshot {
  traits: Traits;
  evidence: Evidence;
  timings: number[];
}

/** Each method returns what is known once its probes have ended, or after `patienceMs`. */
export interface Measurement {
  traits(patienceMs: number): Promise<Traits>;
  everything(patienceMs: number): Promise<Snapshot>;
}

type Name = keyof typeof PROBES;

/** Starts the slow probes now, so that they are done before the visitor submits anything. */
export function startMeasurement(
  options: CollectorOptions,
  deadlineMs: number,
  isStopped: () => boolean,
): Measurement {
  const missing: Record<string, NonNullable<Evidence['missing']>[string] | undefined> = {};
  const known = {
    traits: { ua: navigator.userAgent },
    evidence: { disabled: options.disable, missing },
    timings: [] as number[],
  };

  /** An answer that misses the deadline is still kept for later reports. */
  async function runProbe(name: Name): Promise<void> {
    missing[name] = 'timeout';
    try {
      const { traits, evidence } = await PROBES[name][0](options);
      Object.assign(known.traits, traits);
      Object.assign(known.evidence, evidence);
      missing[name] = traits || evidence ? undefined : 'unsupported';
    } catch {
      missing[name] = 'failed';
    }
  }

  /** No probe waits for the answer of another. */
  async function run(
    stages: Stage[],
    pause: () => Promise<unknown>,
    onEnd?: () => void,
  ): Promise<void> {
    const running: Promise<unknown>[] = [];
    for (const name of Object.keys(PROBES) as Name[]) {
      const isDue = stages.some((stage) => (PROBES[name] as unknown[]).indexOf(stage) > 0);
      if (!isDue || isStopped() || !isEnabled(options, name)) continue;
      running.push(within(deadlineMs, () => runProbe(name)).then(onEnd));
      await pause();
    }
    await Promise.all(running);
  }

  const noteTime = (): void => void known.timings.push(Math.round(performance.now() * 10) / 10);
  const runOnce = (stage: Stage): Promise<void> =>
    nextTask().then(() => run([stage], nextTask, noteTime));
  const atLoad = runOnce('load');
  let afterLoad: Promise<void> | undefined;
  const startAfterLoad = (): Promise<void> => (afterLoad ||= runOnce('afterLoad'));
  void atLoad.then(startAfterLoad);

  async function snapshot(
    patienceMs: number,
    stages: Stage[],
    awaited: Promise<void>[],
  ): Promise<Snapshot> {
    const waiting = within(patienceMs, () => Promise.all(awaited));
    // The automation probe starts within this call, so it sees who made it. These probes yield only
    // while there is something to wait for, so a busy page cannot starve them into an empty report.
    await run(stages, () => Promise.race([nextTask(), waiting]));
    await waiting;
    // A copy, which also drops the fields that are undefined.
    return JSON.parse(JSON.stringify(known)) as Snapshot;
  }

  return {
    traits: (patienceMs) => snapshot(patienceMs, ['report'], [atLoad]).then(({ traits }) => traits),
    everything: (patienceMs) =>
      snapshot(patienceMs, ['report', 'token'], [atLoad, startAfterLoad()]),
  };
}
