import { hash } from 'node:crypto';
import { randomToken, type Secrets } from '../../lib/secrets';

const PURPOSE = 'device';
const RANDOM_BYTES = 16;
const ID_LENGTH = 24;

export interface DeviceIdentity {
  /** What the browser keeps: a random name and its signature. */
  identifier: string;
  /** What the project sees. It differs between projects, and cannot be turned into `identifier`. */
  deviceId: string;
  isNew: boolean;
}

function isSigned(secrets: Secrets, identifier: string): boolean {
  const [name = '', signature = '', ...rest] = identifier.split('.');
  return rest.length === 0 && secrets.verify(PURPOSE, name, signature);
}

function issue(secrets: Secrets): string {
  const name = randomToken(RANDOM_BYTES);
  return `${name}.${secrets.sign(PURPOSE, name)}`;
}

/** The first of `presented` that this server signed, or else a new identity. Traits play no part. */
export function identify(secrets: Secrets, project: string, presented: string[]): DeviceIdentity {
  const known = presented.find((identifier) => isSigned(secrets, identifier));
  const identifier = known ?? issue(secrets);
  const deviceId = `d_${hash('sha256', `${project}\0${identifier}`).slice(0, ID_LENGTH)}`;
  return { identifier, deviceId, isNew: known === undefined };
}
