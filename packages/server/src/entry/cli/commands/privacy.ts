import { Command } from 'commander';
import { listProjects } from '../../../platform/keys/projects';
import { readSettings } from '../../../platform/config/settings';
import type { Context } from '../../../platform/context/context';
import { Lists } from '../../../decision/lists/lists';
import { auditCommand } from '../../../admin/audit/audit';
import { erasureChange } from '../../../admin/audit/changes';
import { erasePerson } from '../../../admin/privacy/erase';
import { exportPerson } from '../../../admin/privacy/export';
import type { Person } from '../../../admin/privacy/schemas';
import { sweep } from '../../../admin/privacy/sweep';
import { requireStore } from '../../../platform/store/open';
import {
  dataOption,
  jsonOption,
  projectOption,
  settingsFrom,
  withContext,
  type DataFlags,
} from '../options';

interface PersonFlags extends DataFlags {
  project: string;
  account?: string;
  phone?: string;
  email?: string;
  device?: string;
  openid?: string;
  unionid?: string;
  keepLists?: boolean;
  json?: boolean;
}

type Parts = Context & { lists: Lists };

/** A mistyped folder or project must not pass for "nothing is held about this person". */
function withPerson(
  flags: PersonFlags,
  work: (parts: Parts, person: Person) => Promise<void>,
): Promise<void> {
  const { project, account, phone, email, device, openid, unionid } = flags;
  const person = { account_id: account, mobile: phone, email, device_id: device, openid, unionid };
  if (!Object.values(person).some(Boolean)) {
    throw new Error(
      'Name the person with --account, --phone, --email, --device, --openid or --unionid.',
    );
  }
  requireStore(settingsFrom(flags));
  return withContext(flags, async (context) => {
    const projects = await listProjects(context.store.reader);
    if (!projects.some(({ id }) => id === project)) {
      throw new Error(`There is no project "${project}". Choose one with --project.`);
    }
    await work({ ...context, lists: new Lists(context) }, person);
  });
}

function erase(flags: PersonFlags): Promise<void> {
  return withPerson(flags, async (parts, person) => {
    const request = { ...person, keep_lists: flags.keepLists };
    const erased = await erasePerson(parts, flags.project, request);
    await auditCommand(parts, flags.project, erasureChange(request, erased));
    const { events, list_entries, records } = erased;
    const summary = `Erased. Events: ${events}, list entries: ${list_entries}, other records: ${records}.`;
    console.log(flags.json ? JSON.stringify(erased) : summary);
  });
}

function printExport(flags: PersonFlags): Promise<void> {
  return withPerson(flags, async (parts, person) => {
    let page = await exportPerson(parts, flags.project, person);
    const { events, list_entries, records } = page;
    while (page.next_cursor !== null) {
      page = await exportPerson(parts, flags.project, { ...person, cursor: page.next_cursor });
      events.push(...page.events);
    }
    console.log(
      JSON.stringify({ events, list_entries, records }, null, flags.json ? undefined : 2),
    );
  });
}

async function sweepNow(
  flags: DataFlags & { retentionDays?: string; json?: boolean },
): Promise<void> {
  const settings = readSettings({ dataDir: flags.data, retentionDays: flags.retentionDays });
  requireStore(settings);
  const swept = await withContext(flags, (context) => sweep(context, undefined, settings));
  const summary = `Deleted. Events: ${swept.events}, other records: ${swept.other}.`;
  console.log(flags.json ? JSON.stringify(swept) : summary);
}

function personCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .option('--account <id>', 'their account or buyer id')
    .option('--phone <number>', 'their phone number')
    .option('--email <address>', 'their email address')
    .option('--device <id>', 'their device id')
    .option('--openid <id>', 'their WeChat OpenID')
    .option('--unionid <id>', 'their WeChat UnionID')
    .addOption(dataOption())
    .addOption(projectOption())
    .addOption(jsonOption());
}

export function privacyCommand(): Command {
  return new Command('privacy')
    .description("export or erase one person's data, and delete old data")
    .addCommand(personCommand('export', 'print what is held about a person').action(printExport))
    .addCommand(
      personCommand('erase', 'delete what is held about a person')
        .option('--keep-lists', 'leave all their list entries as they are')
        .option('--no-keep-lists', 'also lift their bans, which otherwise stay as a hash alone')
        .action(erase),
    )
    .addCommand(
      new Command('sweep')
        .description('delete old and expired data now, as a server does by itself')
        .option('--retention-days <days>', "for this sweep alone, in place of the store's period")
        .addOption(dataOption())
        .addOption(jsonOption())
        .action(sweepNow),
    );
}
