import type { Context } from '../../platform/context/context';
import type { AuditRow } from '../../platform/store/console-tables';
import type { Database } from '../../platform/store/store';
import { newId } from '../../lib/ids';
import { cursorInput, PAGE_SIZE, pageOf, type Page } from '../../lib/page';
import { object, oneOf, optional, parseInput } from '../../lib/schema';

/** No user can have this name. */
export const COMMAND_LINE = 'command line';

const AREAS = ['review', 'rules', 'list', 'key', 'webhook', 'user', 'privacy', 'model'] as const;
export type AuditArea = (typeof AREAS)[number];

export type AuditAction =
  | `review.${'approved' | 'rejected' | 'label' | 'rating' | 'note' | 'unnote' | 'campaign'}`
  | `rules.${'publish' | 'rollback' | 'mode' | 'delete' | 'propose'}`
  | `list.${'add' | 'remove' | 'import' | 'export'}`
  | `key.${'create' | 'update' | 'revoke' | 'rotate'}`
  | `webhook.${'set' | 'rotate' | 'remove' | 'test' | 'retry'}`
  | `privacy.${'erase' | 'events'}`
  | `model.${'train' | 'activate' | 'rollback' | 'import' | 'import_events'}`
  | `user.${'create' | 'role' | 'password' | 'remove' | 'login' | 'login_failed'}`
  | `user.${'otp_on' | 'otp_off' | 'recovery'}`;

/** Never a secret, and never a whole phone number, email or address. */
export interface Change {
  action: AuditAction;
  target: string;
  detail?: Record<string, string | number | null | undefined>;
  /** The event id or entity that the change is about, by which erasure finds it. */
  owner?: string;
}

export interface AuditEntry extends Omit<AuditRow, 'action' | 'detail'> {
  action: AuditAction;
  detail: NonNullable<Change['detail']>;
}

/** Usable in a transaction. A change to users belongs to no project, and shows in all. */
export async function recordAudit(
  db: Database,
  at: number,
  change: Change & { actor: string; project?: string },
): Promise<void> {
  const { actor, action, target, detail = {}, owner = null } = change;
  const project = action.startsWith('user.') ? '' : (change.project ?? '');
  await db
    .insertInto('audit_log')
    .values({
      id: newId(at),
      project,
      at,
      actor,
      action,
      target,
      detail: JSON.stringify(detail),
      owner,
    })
    .execute();
}

export function auditCommand(
  { store, clock }: Context,
  project: string,
  change: Change,
): Promise<void> {
  return recordAudit(store.db, clock(), { ...change, project, actor: COMMAND_LINE });
}

const auditQuerySchema = object({ area: optional(oneOf(AREAS)), cursor: cursorInput });

/** Newest first. */
export async function readAudit(
  db: Database,
  project: string,
  input: unknown,
): Promise<Page<AuditEntry>> {
  const { area, cursor } = parseInput(auditQuerySchema, input);
  let query = db.selectFrom('audit_log').selectAll().where('project', 'in', [project, '']);
  if (area) query = query.where('action', 'like', `${area}.%`);
  if (cursor) query = query.where('id', '<', cursor);
  const rows = await query
    .orderBy('id', 'desc')
    .limit(PAGE_SIZE + 1)
    .execute();
  const entries = rows.map((row) => ({ ...row, detail: JSON.parse(row.detail) }) as AuditEntry);
  return pageOf(entries, ({ id }) => id);
}
