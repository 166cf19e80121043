/** How a change reads in the audit log, whether the console or a command made it. */
import type { KeyInfo } from '../../platform/keys/keys';
import type { ImportReport } from '../files/import';
import type { FileKind } from '../files/reader-main';
import type { FlowVersion } from '../../decision/rules/flows';
import type { ListEntryRow } from '../../platform/store/tables';
import type { Change } from './audit';

interface ListSelection {
  list?: string;
  type?: string;
}

export function listChange(action: 'list.add' | 'list.remove', row: ListEntryRow): Change {
  return {
    action,
    target: row.mask,
    detail: { list: row.list, type: row.type },
    owner: row.entity,
  };
}

const IMPORTS = {
  orders: 'model.import',
  events: 'model.import_events',
  lists: 'list.import',
} as const;

export function importChange(
  kind: FileKind,
  { list, type }: ListSelection,
  { imported, problems }: ImportReport,
): Change {
  return {
    action: IMPORTS[kind],
    target: 'CSV',
    detail: { list, type, imported, skipped: problems.length },
  };
}

export function exportChange({ list, type }: ListSelection): Change {
  return { action: 'list.export', target: 'CSV', detail: { list, type } };
}

export function keyChange(
  action: `key.${'create' | 'update' | 'revoke'}`,
  key: Partial<KeyInfo> & { id: string },
): Change {
  const { id, name, plan, origins, scopes } = key;
  return {
    action,
    target: id,
    detail: { name, plan, origins: origins?.join(' '), scopes: scopes?.join(' ') },
  };
}

/** `restored` is the version that a roll-back copied. */
export function flowChange({ flow, version, note }: FlowVersion, restored?: number): Change {
  return restored === undefined
    ? { action: 'rules.publish', target: flow.id, detail: { version, note } }
    : { action: 'rules.rollback', target: flow.id, detail: { version, restored } };
}

const PERSON_FIELDS = ['account_id', 'mobile', 'email', 'device_id', 'openid', 'unionid'];

/** Records which kinds of identifier named the person, and never the identifiers themselves. */
export function erasureChange(
  request: unknown,
  erased: { events: number; list_entries: number },
): Change {
  const named = PERSON_FIELDS.filter((field) => (request as Record<string, unknown>)[field]);
  return {
    action: 'privacy.erase',
    target: named.join(', '),
    detail: { events: erased.events, list_entries: erased.list_entries },
  };
}
