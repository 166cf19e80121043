/** Whether the event being decided belongs to a campaign, be it a known one or a new one. */
import type { MemberRow } from '../../platform/store/campaign-tables';
import type { Ledger, Membership } from '../../platform/store/journal/types';
import type { Secrets } from '../../lib/secrets';
import type { Entities } from '../history/entities';
import type { Entry } from '../history/entry';
import { Campaign, newCampaign, standingOf, type Standing } from './campaign';
import type { Code } from './codes';
import { BURSTS, findGroup, isSurprising, MONTH, type Candidate, type Group } from './search';
import { timeOf, type Account } from './trait-index';
import type { Watch } from './watch';

/** People come in clumps, so this many more of a cleared group are expected at any moment. */
const CLUMP = 6;

export interface Match {
  campaign: Campaign;
  isBanned: boolean;
}

export interface Arrival {
  secrets: Secrets;
  ledger: Ledger;
  watch: Watch;
  entry: Entry;
  who: Candidate;
  /** The traits that the account had not shown before. */
  added: Code[];
}

/** Whose memberships a decision reads. */
export function memberKeys({ account, phone, mailbox, device }: Entities): string[] {
  return [account, phone, mailbox, device].filter((entity) => entity !== undefined);
}

/** When it had shown all of `key`. */
function completedAt(holder: Pick<Account, 'codes' | 'times'>, key: Code[]): number {
  return Math.max(...key.map((code) => timeOf(holder, code)));
}

/** A member that signed up by phone or mailbox alone hands its place to its account. */
function inheritedMemberships({ ledger, who, entry }: Arrival): Membership[] {
  const { account, phone, mailbox } = entry.entities;
  const former = [phone, mailbox].find((entity) => entity === who.account?.entity);
  if (!account || !former) return [];
  const inherited = ledger.memberships(former).filter(({ member }) => member.role === 'member');
  for (const { member } of entry.isUnproven ? [] : inherited) {
    ledger.enrol({ ...member, entity: account });
    ledger.enrol({ ...member, role: 'unlisted' });
  }
  return inherited;
}

function membershipsOf(arrival: Arrival): Membership[] {
  const { person, entities } = arrival.entry;
  const stored = (entity?: string): readonly Membership[] =>
    entity ? arrival.ledger.memberships(entity) : [];
  const own = [...stored(person), ...inheritedMemberships(arrival)];
  const ofDevice = stored(entities.device).filter(({ campaign }) =>
    own.every((other) => other.campaign.id !== campaign.id || other.member.ruling === 'none'),
  );
  return [...own, ...ofDevice];
}

/** An open campaign takes a newcomer without a new search only while it goes on. */
function takesNewcomer({ watch, who }: Arrival, campaign: Campaign): boolean {
  const { row, finding, key } = campaign;
  if (row.status === 'legit' || completedAt(who, key) < finding.since) return false;
  if (row.status === 'fraud') return true;
  const isRecent = (other: Account): boolean =>
    campaign.fits(other) && completedAt(other, key) > who.at - MONTH;
  const goesOn = (code: Code): boolean => watch.index.holders(code).latest.some(isRecent);
  return finding.isDistinctive && (!watch.isLoaded || key.some(goesOn));
}

/** The campaign that most of the group already fit, perhaps by other traits. */
function campaignOf({ watch }: Arrival, { others }: Group): Campaign | undefined {
  const votes = new Map<Campaign, number>();
  for (const campaign of others.flatMap((other) => watch.campaignsFitting(other))) {
    votes.set(campaign, (votes.get(campaign) ?? 0) + 1);
  }
  return [...votes.keys()]
    .filter((campaign) => 2 * (votes.get(campaign) ?? 0) >= others.length)
    .sort((left, right) => right.row.found_at - left.row.found_at)[0];
}

/** Those who have come since a campaign was cleared, if they come far faster than it did. */
function outpacing({ at }: Candidate, group: Group, { row }: Campaign): Group | undefined {
  for (const window of [...BURSTS, MONTH]) {
    const since = Math.max(at - window, (row.decided_at ?? 0) + 1);
    const others = group.others.filter((other) => completedAt(other, group.key) >= since);
    const start = Math.min(...others.map((other) => completedAt(other, group.key)));
    const expected = CLUMP + (row.usual_rate ?? 0) * Math.max(0, at - start);
    const faster = { ...group, others, expected, since: start };
    if (isSurprising(faster)) return faster;
  }
  return undefined;
}

function memberRow(campaign: Campaign, account: Account, key: Code[]): MemberRow {
  return {
    entity: account.entity,
    campaign_id: campaign.row.id,
    role: 'member',
    ruling: 'none',
    shares: campaign.sharesOf(account),
    first_seen: Math.min(...key.map((code) => timeOf(account, code))),
    last_seen: Math.max(...account.times),
    event_seq: account.lastSeq,
  };
}

/** Its members are all who fit, also those that passed before it showed. */
function found(arrival: Arrival, group: Group, after?: Campaign): Campaign {
  const { secrets, ledger, watch, who } = arrival;
  const { index, project } = watch;
  const campaign = newCampaign(secrets, { index, who, group }, { project, now: ledger.now, after });
  ledger.addCampaign(campaign.row);
  watch.learn(campaign);
  for (const account of index.all()) {
    if (campaign.fits(account) && completedAt(account, group.key) >= group.since) {
      ledger.enrol(memberRow(campaign, account, group.key));
    }
  }
  return campaign;
}

function search(arrival: Arrival, isOpenTo: (key: Code[]) => boolean): Campaign | undefined {
  const { ledger, watch, who, added } = arrival;
  const fitting = watch.campaignsFitting(who);
  const cleared = fitting.flatMap(({ row, key }) => (row.status === 'legit' ? key : []));
  const group = watch.isLoaded ? findGroup(watch.index, { ...who, cleared }, added) : undefined;
  if (!group || !isOpenTo(group.key)) return undefined;
  const known = campaignOf(arrival, group);
  if (!known) return found(arrival, group);
  if (!isOpenTo(known.key)) return undefined;
  if (known.row.status === 'legit') {
    const faster = outpacing(who, group, known);
    return faster && found(arrival, faster, known);
  }
  for (const other of group.others) {
    if (!known.fits(other)) ledger.enrol(memberRow(known, other, group.key));
  }
  return known;
}

/** The caller enrols the account itself, by recording the event with its campaign. */
export function matchCampaign(arrival: Arrival): Match | undefined {
  const memberships = membershipsOf(arrival);
  const withStanding = (standing: Standing): Membership[] =>
    memberships.filter(
      ({ member, campaign }) => standingOf(campaign.status, member.ruling) === standing,
    );
  const [banned] = withStanding('banned');
  const current = banned ?? withStanding('held')[0];
  if (current) return { campaign: new Campaign(current.campaign), isBanned: current === banned };

  // Somebody has vouched for this account with these traits.
  const excused = withStanding('released').flatMap(({ campaign }) => new Campaign(campaign).codes);
  const isOpenTo = (key: Code[]): boolean => !key.some((code) => excused.includes(code));
  const campaign =
    arrival.watch
      .campaignsFitting(arrival.who)
      .find((known) => isOpenTo(known.key) && takesNewcomer(arrival, known)) ??
    (arrival.added.length > 0 ? search(arrival, isOpenTo) : undefined);
  return campaign && { campaign, isBanned: false };
}
