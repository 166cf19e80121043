/**
 * An entry made from an event has a keyed hash and no value, so a file carries the hash. It is
 * signed, because in another project or installation it would silently match nobody.
 */
import type { Secrets } from '../../lib/secrets';
import { fault } from './fault';

const PURPOSE = 'list-entry';

export function entryKeyOf(secrets: Secrets, project: string, entity: string): string {
  return `${entity}.${secrets.sign(PURPOSE, `${project}\0${entity}`)}`;
}

export function entityOfKey(secrets: Secrets, project: string, key: string): string {
  const [entity = '', signature = ''] = key.split('.');
  if (secrets.verify(PURPOSE, `${project}\0${entity}`, signature)) return entity;
  throw fault(
    'entry_key is from another project or installation. Clear it, and give the whole value',
    { code: 'row.foreign_key' },
  );
}
