import { sql } from 'kysely';
import { Campaign, roundExpected } from '../../decision/campaigns/campaign';
import { TRAITS } from '../../decision/traits/table';
import type { Database } from '../../platform/store/store';
import { RiskgateError } from '../../lib/errors';
import { cursorOf, PAGE_SIZE, pageOf } from '../../lib/page';
import { parseInput } from '../../lib/schema';
import type { CampaignList, CampaignMembers, CampaignSummary } from './answers';
import { MEMBERS_A_PAGE, membersAfter, withNames, type NamedMember } from './members';
import { campaignListSchema, campaignSchema } from './schemas';

/** A program that lists campaigns wants them all, and a person a screenful. */
export const CAMPAIGNS_A_PAGE = { api: 100, console: PAGE_SIZE };

export async function findCampaign(db: Database, project: string, id: string): Promise<Campaign> {
  const row = await db.selectFrom('campaigns').selectAll().where('id', '=', id).executeTakeFirst();
  if (row?.project === project) return new Campaign(row);
  throw new RiskgateError('not_found', 'There is no such campaign', { field: 'campaign_id' });
}

export async function summaryOf(
  db: Database,
  { row, finding }: Campaign,
): Promise<CampaignSummary> {
  const { rows } = await sql<{ shares: number; count: number; first: number; last: number }>`
    select shares, count(*) as count, min(first_seen) as first, max(last_seen) as last
    from campaign_members where campaign_id = ${row.id} and role = 'member'
    group by shares`.execute(db);
  const total = (some: typeof rows): number => some.reduce((sum, { count }) => sum + count, 0);
  const times = rows.length > 0 ? rows.flatMap(({ first, last }) => [first, last]) : [row.found_at];
  return {
    campaign_id: row.id,
    status: row.status,
    first_seen: new Date(Math.min(...times)).toISOString(),
    last_seen: new Date(Math.max(...times)).toISOString(),
    accounts: total(rows),
    shared: finding.shared.map(({ name, shown, usual }, place) => ({
      trait: name,
      value: shown,
      accounts: total(rows.filter(({ shares }) => (shares >> place) & 1)),
      // A device or a card is expected to have one owner, however few others the site has seen.
      expected: TRAITS[name].suffices === 'alone' ? 1 : roundExpected(total(rows) * usual),
    })),
  };
}

/** The latest found first. */
export async function listCampaigns(
  db: Database,
  project: string,
  input: unknown,
  size = CAMPAIGNS_A_PAGE.api,
): Promise<CampaignList> {
  const { status, cursor } = parseInput(campaignListSchema, input);
  let query = db.selectFrom('campaigns').selectAll().where('project', '=', project)
    .where(sql<boolean>`exists (select 1 from campaign_members
      where campaign_id = campaigns.id and role = 'member')`);
  if (status) query = query.where('status', '=', status);
  if (cursor) query = query.where(sql<boolean>`(found_at, id) < (${cursor.at}, ${cursor.id})`);
  const rows = await query
    .orderBy('found_at', 'desc')
    .orderBy('id', 'desc')
    .limit(size + 1)
    .execute();
  const { items, next } = pageOf(rows, ({ found_at, id }) => cursorOf({ at: found_at, id }), size);
  const campaigns: CampaignSummary[] = [];
  for (const row of items) campaigns.push(await summaryOf(db, new Campaign(row)));
  return { campaigns, next_cursor: next };
}

export async function pageOfMembers(
  db: Database,
  project: string,
  input: unknown,
): Promise<{ campaign: Campaign; members: NamedMember[]; next: string | null }> {
  const { id, cursor } = parseInput(campaignSchema, input);
  const campaign = await findCampaign(db, project, id);
  const rows = await membersAfter(db, id, cursor);
  const last = rows[MEMBERS_A_PAGE - 1]?.entity;
  const hasMore = last !== undefined && (await membersAfter(db, id, last)).length > 0;
  const members = (await withNames(db, rows)).sort((a, b) => a.first_seen - b.first_seen);
  return { campaign, members, next: hasMore ? last : null };
}

export async function readCampaign(
  db: Database,
  project: string,
  input: unknown,
): Promise<CampaignMembers> {
  const { campaign, members, next } = await pageOfMembers(db, project, input);
  const account_ids = members.map(({ name }) => name);
  return { ...(await summaryOf(db, campaign)), account_ids, next_cursor: next };
}
