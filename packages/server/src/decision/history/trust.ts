import type { Context } from '../../platform/context/context';
import { DAY } from '../../lib/clock';
import { entityOf } from './entities';
import type { History } from './history';
import { readHistory } from './stored-summaries';
import { findingOf, RELATIONS } from './relations';

/** Trust takes proof, or this long. A thief who got in an hour ago has earned none. */
export const TIME_TO_TRUST = DAY;

const { names, verifiedNames, verifiedFindings, fraudsters, usedByThief } = RELATIONS;

export interface Trust {
  /** The person has been let in on this device before. */
  known: boolean;
  /** And that was a day ago or more, or they passed a step-up on it. */
  trusted: boolean;
  /** When they last passed a step-up on it. */
  verifiedAt?: number;
}

export const NO_TRUST: Trust = { known: false, trusted: false };

/** `name` is an account, or else a phone or one spelling of a mailbox. */
export function trustOf(device: History, name: string | undefined): Trust {
  const success = device.find(names, name);
  if (!success) return NO_TRUST;
  const verifiedAt = device.find(verifiedNames, name)?.last;
  const fraud = device.find(fraudsters, name) ?? device.find(usedByThief, device.entity);
  // Fraud ends trust, until a later step-up earns it again.
  if (fraud && fraud.last >= (verifiedAt ?? -Infinity)) return NO_TRUST;
  const trusted = verifiedAt !== undefined || success.first <= device.moment.at - TIME_TO_TRUST;
  return { known: true, trusted, verifiedAt };
}

/** The codes of the findings for which this person has passed a step-up on this device. */
export function verifiedCodes(device: History, name: string): string[] {
  const prefix = findingOf(name, '');
  return [...device.values(verifiedFindings).keys()]
    .filter((finding) => finding.startsWith(prefix))
    .map((finding) => finding.slice(prefix.length));
}

export function readTrust(context: Context, device: string): Promise<History> {
  return readHistory(context, device, [names, verifiedNames, fraudsters, usedByThief]);
}

/** Whether anybody has a good record on this device. */
export async function isTrustedDevice(
  context: Context,
  project: string,
  deviceId: string,
): Promise<boolean> {
  const device = await readTrust(context, entityOf(context.secrets, project, 'device', deviceId));
  return [...device.values(names).keys()].some((name) => trustOf(device, name).trusted);
}
