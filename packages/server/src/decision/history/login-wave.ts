/**
 * Tells the operator when far more than usual of the first logins from unknown devices fail, be it
 * an attack or an outage. No default rule reads it: outcome rates decide who is held.
 */
import type { Context } from '../../platform/context/context';
import { BUILT_IN_COUNTERS } from './built-in-counters';
import { projectEntity } from './entities';
import type { History } from './history';
import { counter } from './measures';
import { readHistory } from './stored-summaries';
import { MINUTE } from '../../lib/clock';
import { SENDERS } from './senders';

const WINDOWS = [
  { window: '10m', minutes: 10, fewestFailures: 10 },
  { window: '1h', minutes: 60, fewestFailures: 15 },
] as const;

/** Until a project has this many first logins before the last hour, it is taken to be typical. */
const FEWEST_FOR_USUAL = 50;
const TYPICAL_SHARE = 0.25;
const RISE = 0.25;
/** A long attack raises the usual share too, and must not become the norm. */
const TRIGGER_RANGE = [0.35, 0.65] as const;

export interface LoginWave {
  scene: 'login';
  active: boolean;
  /** First logins from unknown devices in the last `minutes`, and those of them that failed. */
  attempts: number;
  failures: number;
  minutes: number;
  /** The share that failed in the week before. */
  usual_share: number;
}

export function loginWaveOf(project: History): LoginWave {
  const attemptsIn = (window: '10m' | '1h' | '7d'): number =>
    project.total(counter(`first_logins_${window}`));
  const failuresIn = (window: '10m' | '1h' | '7d'): number =>
    project.total(counter(`first_failures_${window}`));
  const earlier = attemptsIn('7d') - attemptsIn('1h');
  const usual_share =
    earlier >= FEWEST_FOR_USUAL ? (failuresIn('7d') - failuresIn('1h')) / earlier : TYPICAL_SHARE;
  const trigger = Math.min(TRIGGER_RANGE[1], Math.max(TRIGGER_RANGE[0], usual_share + RISE));

  const waves = WINDOWS.map(({ window, minutes, fewestFailures }): LoginWave => {
    const [attempts, failures] = [attemptsIn(window), failuresIn(window)];
    const senders = (SENDERS.project?.counters ?? []).map((failing) =>
      project.total(failing, project.moment.at - minutes * MINUTE),
    );
    const active = Math.min(...senders) >= fewestFailures && failures >= attempts * trigger;
    return { scene: 'login', active, attempts, failures, minutes, usual_share };
  });
  const [recent, hour] = waves as [LoginWave, LoginWave];
  // A slow wave shows only over the hour. It is over when its failures have stopped.
  return !recent.active && hour.active && recent.failures > 0 ? hour : recent;
}

/** One for each scene that is watched for waves of failures. */
export async function attackState(context: Context, project: string): Promise<LoginWave[]> {
  const entity = projectEntity(context.secrets, project);
  return [loginWaveOf(await readHistory(context, entity, BUILT_IN_COUNTERS.project ?? []))];
}
