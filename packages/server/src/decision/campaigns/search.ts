/** Looks among one account's neighbours for a group that shares more than chance explains. */
import { DAY, HOUR } from '../../lib/clock';
import { surprise } from '../../lib/surprise';
import { codesNamed, definitionOf, basisOf, nameOf, type Code } from './codes';
import { isHonestCrowd } from './crowds';
import { hasKind, timeOf, type Account, type TraitIndex } from './trait-index';

export const MONTH = 30 * DAY;
export const BURSTS = [HOUR, DAY];
const WINDOWS = [...BURSTS, 7 * DAY, MONTH];

/** A family shares everything, so a group is larger than one. Each counts the account at hand. */
const LEAST_ACCOUNTS = { pair: 6, single: 8 };
/** Chance goes this far once in nine million tries. */
const LEAST_SURPRISE = 16;
/** On a large site, slight and innocent leanings are very surprising. */
const LEAST_LIFT = 8;
/** The share of a trait's holders that must have the other. Neighbours often buy the same. */
const LEAST_COHESION = { usual: 0.5, placeAndGoods: 0.75 };

/** The account at hand, with all that it has shown. */
export interface Candidate extends Pick<Account, 'codes' | 'times'> {
  at: number;
  account: Account | undefined;
  /** The keys of the cleared campaigns that it fits. Those are judged by their rate instead. */
  cleared?: Code[];
}

export interface Group {
  /** The traits that make an account one of them. */
  key: Code[];
  /** The latest of them, without the account at hand. */
  others: Account[];
  expected: number;
  /** The share of other accounts that have the key. */
  chance: number;
  /** Accounts that showed the key before this are not part of it. */
  since: number;
}

export const sizeOf = ({ others }: Pick<Group, 'others'>): number => others.length + 1;

function surpriseOf(group: Pick<Group, 'others' | 'expected'>): number {
  return surprise(sizeOf(group), group.expected);
}

export function isSurprising(group: Pick<Group, 'others' | 'expected'>): boolean {
  return surpriseOf(group) > LEAST_SURPRISE;
}

function neighbours(index: TraitIndex, { account }: Candidate, code: Code): Account[] {
  return index.holders(code).latest.filter((other) => other !== account);
}

function within(accounts: Account[], code: Code, at: number, window: number): Account[] {
  return accounts.filter((account) => Math.abs(at - timeOf(account, code)) <= window);
}

/** What has been common stays so, or an attack that lacks it would make the customers the odd ones. */
function leastShare(index: TraitIndex, { cleared }: Candidate, code: Code): number {
  return cleared?.includes(code) ? 0 : index.holders(code).peakShare;
}

/**
 * How common `trait` is among accounts without `other`: on the whole or at this moment, whichever
 * is more. One is taken to have it, so that a small site finds nothing rare.
 */
function usualShare(index: TraitIndex, who: Candidate, trait: Code, other: Code): number {
  const [kind, otherKind] = [basisOf(trait), basisOf(other)];
  // Whoever has shown nothing of the other kind yet may be on either side.
  const isOutsider = (account: Account): boolean =>
    !account.isMember && !account.codes.includes(other) && hasKind(account, otherKind);
  // A crowd can fill the latest holders, but it cannot be larger than the other trait.
  const { count, latest } = index.holders(trait);
  const ordinary = index.ordinary(trait);
  const surplus = count > latest.length && ordinary > 0 ? 1 - index.ordinary(other) / ordinary : 0;
  const comparable = index.ordinary(trait, (one) => hasKind(one, otherKind));
  const outsiders = Math.max(index.ordinary(trait, isOutsider), surplus * comparable);
  const without = index.accountsWith(kind) - ordinary;
  const overall = (outsiders + 1) / (Math.max(0, without) + outsiders + 1);

  const present = index.latest.filter((account) => isOutsider(account) && hasKind(account, kind));
  const holding = present.filter(({ codes }) => codes.includes(trait)).length;
  return Math.max(overall, leastShare(index, who, trait), (holding - 1) / (present.length + 1));
}

/** Rules out nearly every pair of traits, by one pass over the holders of the rarer. */
function oftenMeet(index: TraitIndex, first: Code, second: Code): boolean {
  if (definitionOf(first)?.family === definitionOf(second)?.family) return false;
  const isRarer = index.holders(first).count <= index.holders(second).count;
  const [rare, common] = isRarer ? [first, second] : [second, first];
  let together = 1;
  for (const { codes } of index.holders(rare).latest) if (codes.includes(common)) together += 1;
  return together >= LEAST_ACCOUNTS.pair;
}

/** A place where people can be neighbours, as they cannot in a cloud, and something that they buy. */
function isLocalGoods(place: Code, goods: Code): boolean {
  const isRented = nameOf(place) === 'hosting' || nameOf(place) === 'cloud';
  return (
    definitionOf(place)?.family === 'place' && !isRented && definitionOf(goods)?.family === 'goods'
  );
}

function* pairs(index: TraitIndex, who: Candidate, anchor: Code, partner: Code): Generator<Group> {
  if (isLocalGoods(partner, anchor)) return;
  const around = neighbours(index, who, anchor);
  const sharing = around.filter(({ codes }) => codes.includes(partner));
  if (sharing.length + 1 < LEAST_ACCOUNTS.pair) return;

  const cohesion = LEAST_COHESION[isLocalGoods(anchor, partner) ? 'placeAndGoods' : 'usual'];
  const partnerShare = usualShare(index, who, partner, anchor);
  if (partnerShare * LEAST_LIFT > 1) return;
  const anchorShare = usualShare(index, who, anchor, partner);
  const comparable = around.filter((account) => hasKind(account, basisOf(partner)));
  const reverse = neighbours(index, who, partner).filter((one) => hasKind(one, basisOf(anchor)));
  for (const window of WINDOWS) {
    const others = within(sharing, anchor, who.at, window);
    const holders = within(comparable, anchor, who.at, window).length + 1;
    const size = sizeOf({ others });
    if (size < LEAST_ACCOUNTS.pair || size < cohesion * holders) continue;
    const partners = Math.max(size, within(reverse, partner, who.at, window).length + 1);
    yield {
      key: [anchor, partner],
      others,
      expected: Math.max(holders * partnerShare, partners * anchorShare),
      chance: partnerShare * anchorShare,
      since: who.at - MONTH,
    };
  }
}

/** Many show at once what few showed before. */
function* bursts(index: TraitIndex, who: Candidate, code: Code): Generator<Group> {
  const kind = basisOf(code);
  const around = neighbours(index, who, code);
  const earliest = around.at(1 - LEAST_ACCOUNTS.single);
  if (!earliest || timeOf(earliest, code) < who.at - DAY) return;
  for (const window of BURSTS) {
    const others = within(around, code, who.at, window);
    if (sizeOf({ others }) < LEAST_ACCOUNTS.single) continue;
    const start = Math.min(...others.map((account) => timeOf(account, code)));
    const arrivals = index.arrivalsSince(kind, start);
    const earlier = Math.max(0, index.accountsWith(kind) - arrivals) + 1;
    const earlierHolders = index.ordinary(code, (one) => !others.includes(one));
    const share = Math.max((earlierHolders + 1) / earlier, leastShare(index, who, code));
    yield {
      key: [code],
      others,
      expected: (Math.max(arrivals, others.length) + 1) * share,
      chance: earlierHolders / earlier,
      since: who.at - window,
    };
  }
}

/** A device, a card or a recipient's phone is expected to have one owner. */
function owners(index: TraitIndex, who: Candidate, code: Code): Group[] {
  const others = within(neighbours(index, who, code), code, who.at, MONTH);
  if (sizeOf({ others }) < LEAST_ACCOUNTS.single) return [];
  return [{ key: [code], others, expected: 1, chance: 0, since: who.at - MONTH }];
}

/** Anybody can give somebody else's phone and address, so another device's accounts count once. */
function oneForEachSender(who: Candidate, others: Account[]): Account[] {
  const seen = new Set<Code>();
  return others.filter((other) => {
    const devices = codesNamed(other, 'device');
    if (devices.some((device) => who.codes.includes(device))) return true;
    const isNew = !devices.some((device) => seen.has(device));
    for (const device of devices) seen.add(device);
    return isNew;
  });
}

/** For the same reason, a group that is one device takes nobody from another. */
function tiedToDevice(who: Candidate, group: Group): Group {
  const { key, others } = group;
  const device = codesNamed(who, 'device').find(
    (own) => others.filter(({ codes }) => !codes.includes(own)).length < LEAST_ACCOUNTS.pair / 2,
  );
  return device === undefined || key.includes(device) ? group : { ...group, key: [...key, device] };
}

/** `added` are the traits that this event is the account's first to show. */
export function findGroup(index: TraitIndex, who: Candidate, added: Code[]): Group | undefined {
  const crowded = who.codes.filter(
    (code) => nameOf(code) && index.holders(code).count + 1 >= LEAST_ACCOUNTS.pair,
  );
  const [certain, possible]: [Group[], Group[]] = [[], []];
  for (const [place, code] of crowded.entries()) {
    const isNew = added.includes(code);
    const suffices = definitionOf(code)?.suffices;
    if (isNew && suffices === 'alone') certain.push(...owners(index, who, code));
    if (isNew && suffices === 'in a burst') possible.push(...bursts(index, who, code));
    for (const other of crowded.slice(place + 1)) {
      if (!(isNew || added.includes(other)) || !oftenMeet(index, code, other)) continue;
      possible.push(...pairs(index, who, code, other), ...pairs(index, who, other, code));
    }
  }
  const isUnlikely = (group: Group): boolean =>
    isSurprising(group) && sizeOf(group) >= LEAST_LIFT * group.expected;
  const bySender = (groups: Group[]): Group[] =>
    groups
      .map((group) => ({ ...group, others: oneForEachSender(who, group.others) }))
      .filter((group) => sizeOf(group) >= LEAST_ACCOUNTS[group.key.length > 1 ? 'pair' : 'single']);
  // Of equals the first is kept, whose traits are the wider.
  const found = [...bySender(certain), ...bySender(possible.filter(isUnlikely)).filter(isUnlikely)]
    .sort((left, right) => surpriseOf(right) - surpriseOf(left))
    .map((group) => tiedToDevice(who, group));
  return found.find((group) => !isHonestCrowd(who, group));
}
