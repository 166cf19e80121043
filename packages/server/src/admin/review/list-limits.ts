/** How many people one list entry that is typed in the console may cover. */
import type { Role } from '../../platform/store/console-tables';
import type { ListEntryRow } from '../../platform/store/tables';
import { invalidInput, RiskgateError } from '../../lib/errors';

/** The shortest prefix that each role may list, by IP version. A reviewer's is about one site. */
const WIDEST_RANGE: Record<string, { reviewer: number; admin: number }> = {
  4: { reviewer: 24, admin: 8 },
  6: { reviewer: 48, admin: 16 },
};

/** Anybody can get a mailbox or a number inside one of these. */
const GROUP_TYPES = ['email_domain', 'phone_prefix'];

/** Throws if the entry would pass or block more people than this role may decide for. */
export function requireNarrowEntry({ list, type, range_size }: ListEntryRow, role: Role): void {
  const [version = '', prefix] = range_size?.split('/') ?? [];
  const widest = type === 'ip' ? WIDEST_RANGE[version] : undefined;
  if (widest && Number(prefix) < widest.admin) {
    throw invalidInput(`value is too wide a range: the widest is /${widest.admin}`, 'value', {
      code: 'list.too_wide',
      params: { prefix: widest.admin },
    });
  }
  if (role === 'admin') return;
  if (widest && Number(prefix) < widest.reviewer) {
    throw new RiskgateError(
      'forbidden',
      `Only an admin may list a range wider than /${widest.reviewer}`,
      {
        field: 'value',
        code: 'list.range_needs_admin',
        params: { prefix: widest.reviewer },
      },
    );
  }
  if (list === 'white' && GROUP_TYPES.includes(type)) {
    throw new RiskgateError(
      'forbidden',
      'Only an admin may white-list a mail domain or a phone prefix',
      {
        field: 'value',
        code: 'list.group_needs_admin',
      },
    );
  }
}
