/** A campaign as it is stored, and as rules and people read it. */
import type { CampaignRow, CampaignStatus, MemberRow } from '../../platform/store/campaign-tables';
import type { Secrets } from '../../lib/secrets';
import { surprise } from '../../lib/surprise';
import type { GroupFacts } from '../rules/fields';
import { TRAITS, type TraitName } from '../traits/table';
import { codeOf, hashOf, basisOf, nameOf, type Code } from './codes';
import { sizeOf, type Candidate, type Group } from './search';
import type { TraitIndex } from './trait-index';

const MOST_SHARED = 8;
const MOST_NAMED_IN_A_HIT = 4;
/** Besides its key, a campaign names what most of it has and most others lack. */
const NOTABLE = { inGroup: 0.6, elsewhere: 0.25 };
/** So few strangers have such a key that having it is enough to be a member. */
const DISTINCTIVE_CHANCE = 1e-4;
const LEAST_SHOWN_EXPECTATION = 0.01;

export interface SharedTrait {
  name: TraitName;
  hash: number;
  shown: string;
  /** The share of other accounts that had it. */
  usual: number;
}

/** The JSON in a campaign's `finding` column: how things stood when it was found. */
export interface Finding {
  /** The first `keyLength` of these are its key. */
  shared: SharedTrait[];
  keyLength: number;
  accounts: number;
  expected: number;
  since: number;
  isDistinctive: boolean;
}

export class Campaign {
  readonly row: CampaignRow;
  readonly finding: Finding;
  readonly codes: Code[];
  readonly key: Code[];

  constructor(row: CampaignRow) {
    this.row = row;
    this.finding = JSON.parse(row.finding) as Finding;
    this.codes = this.finding.shared.map(({ name, hash }) => codeOf(name, hash));
    this.key = this.codes.slice(0, this.finding.keyLength);
  }

  fits({ codes }: { codes: Code[] }): boolean {
    return this.key.every((code) => codes.includes(code));
  }

  /** One bit for each of its shared traits that is among `codes`. */
  sharesOf({ codes }: { codes: Code[] }): number {
    return this.codes.reduce((bits, code, place) => bits | (+codes.includes(code) << place), 0);
  }

  accountsIn(index: TraitIndex): number {
    const estimates = this.key.map((code) => index.estimate(code, (one) => this.fits(one)));
    return Math.round(Math.min(...estimates));
  }

  facts(seen: number): GroupFacts<'campaign'> {
    const { shared, accounts: atFirst, expected: expectedAtFirst } = this.finding;
    const accounts = Math.max(seen, atFirst);
    const isOwned = TRAITS[shared[0]?.name ?? 'device'].suffices === 'alone';
    const growth = isOwned && this.key.length === 1 ? 1 : accounts / atFirst;
    const expected = roundExpected(expectedAtFirst * growth);
    const named = shared.slice(0, MOST_NAMED_IN_A_HIT);
    return {
      member: true,
      id: this.row.id,
      status: this.row.status,
      accounts,
      expected,
      surprise: Math.round(surprise(accounts, expected)),
      traits: shared.map(({ name }) => name),
      shared: named.map(({ name, shown }) => `${TRAITS[name].label.zh} ${shown}`).join('、'),
      shared_en: named.map(({ name, shown }) => `${TRAITS[name].label.en} ${shown}`).join('; '),
    };
  }
}

export type Standing = 'held' | 'banned' | 'released';

export function standingOf(status: CampaignStatus, ruling: MemberRow['ruling']): Standing {
  if (status === 'legit') return ruling === 'excepted' ? 'held' : 'released';
  if (status === 'open' || ruling === 'none') return 'held';
  return ruling === 'included' ? 'banned' : 'released';
}

export function roundExpected(expected: number): number {
  return Math.max(LEAST_SHOWN_EXPECTATION, Math.round(expected * 100) / 100);
}

function sharedBy(index: TraitIndex, who: Candidate, { key, others }: Group): SharedTrait[] {
  const rest = who.codes.filter((code) => nameOf(code) && !key.includes(code));
  return [...key, ...rest].flatMap((code) => {
    const { shown } = index.holders(code);
    const inGroup = others.filter(({ codes }) => codes.includes(code)).length;
    const outside = index.ordinary(code, (one) => !others.includes(one));
    const everybody = Math.max(outside, index.accountsWith(basisOf(code)) - inGroup);
    const usual = (outside + 1) / (everybody + 1);
    const isNotable = inGroup >= NOTABLE.inGroup * others.length && usual <= NOTABLE.elsewhere;
    const [name, hash] = [nameOf(code) as TraitName, hashOf(code)];
    if (!key.includes(code) && !(isNotable && shown)) return [];
    // Since a restart, no event may have shown how it reads.
    return { name, hash, shown: shown ?? `#${hash.toString(16)}`, usual };
  });
}

export interface Discovery {
  project: string;
  now: number;
  /** The cleared campaign that it has outgrown. */
  after: Campaign | undefined;
}

/** Instances that find the same group at the same moment give it the same id. */
export function newCampaign(
  secrets: Secrets,
  { index, who, group }: { index: TraitIndex; who: Candidate; group: Group },
  { project, now, after }: Discovery,
): Campaign {
  const finding: Finding = {
    shared: sharedBy(index, who, group).slice(0, MOST_SHARED),
    keyLength: group.key.length,
    accounts: sizeOf(group),
    expected: group.expected,
    since: group.since,
    isDistinctive: group.chance <= DISTINCTIVE_CHANCE,
  };
  const key = group.key.map((code) => `${nameOf(code)} ${hashOf(code)}`).sort();
  const digest = secrets.digest(JSON.stringify([project, key, after?.row.id]));
  return new Campaign({
    id: `cmp_${Buffer.from(digest, 'base64url').toString('hex')}`,
    project,
    found_at: now,
    finding: JSON.stringify(finding),
    status: 'open',
    decided_at: null,
    usual_rate: null,
    announced: 0,
  });
}
