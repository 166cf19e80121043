import { typeOfEntity } from './entities';
import type { History } from './history';
import { RELATIONS } from './relations';

/** What ties buyers together. Never an IP address or a merchant, which strangers share. */
export const LINK_TYPES = ['device', 'address', 'phone', 'payment'] as const;
export type LinkType = (typeof LINK_TYPES)[number];

/** With more accounts than this an entity is a hub, unless a good share of them are fraudulent. */
const HUB_ACCOUNTS: Record<LinkType, number> = { address: 6, phone: 8, device: 20, payment: 20 };
const HUB_FRAUD_SHARE = 0.3;
/** How many of an account's or a phone's latest links are followed. */
const MAX_LINKS = 12;

/** The devices, addresses, phones and cards of an account or a phone, the latest first. */
export function latestBelongings(history: History): string[] {
  return [...history.values(RELATIONS.belongings)]
    .sort(([, left], [, right]) => right.last - left.last)
    .slice(0, MAX_LINKS)
    .map(([entity]) => entity);
}

/** The people with confirmed fraud who used this link. Empty if it is a hub. */
export function fraudstersThrough(link: History): string[] {
  const fraudsters = link.values(RELATIONS.fraudsters);
  if (fraudsters.size === 0) return [];

  // Accounts that came after the fraud do not count, or a fraudster could make a hub of it.
  const lastFraud = Math.max(...Array.from(fraudsters.values(), ({ last }) => last));
  const accounts = new Set(fraudsters.keys());
  for (const [account, { first }] of link.values(RELATIONS.accounts)) {
    if (first <= lastFraud) accounts.add(account);
  }
  const isHub =
    accounts.size > HUB_ACCOUNTS[typeOfEntity(link.entity) as LinkType] &&
    fraudsters.size < accounts.size * HUB_FRAUD_SHARE;
  return isHub ? [] : [...fraudsters.keys()];
}

/** How often this link was used by somebody who was posing as an account's owner. */
export function impersonationsWith(link: History): number {
  return link.find(RELATIONS.usedByThief, link.entity)?.count ?? 0;
}

/** A stranger may have typed this person's phone or address, if it was theirs before. */
function hadItFirst(
  link: History,
  person: string | undefined,
  device: History,
  fraudster: string,
): boolean {
  const type = typeOfEntity(link.entity);
  if (type !== 'phone' && type !== 'address') return false;
  const own = link.find(RELATIONS.accounts, person) ?? device.find(RELATIONS.names, link.entity);
  return (own?.first ?? Infinity) < (link.find(RELATIONS.fraudsters, fraudster)?.first ?? 0);
}

export type LinkedFraud = Record<LinkType, number>;

/**
 * For each type of link: how many other people with confirmed fraud it leads to. A thief counts
 * only through what is used now, since the victim's own past holds the thief's device too.
 */
export function linkedFraud(
  used: History[],
  past: History[],
  self: string | undefined,
  trustedDevice?: History,
): LinkedFraud {
  const found: LinkedFraud = { device: 0, address: 0, phone: 0, payment: 0 };
  for (const link of [...used, ...past]) {
    const wasUsedByThief = impersonationsWith(link) > 0;
    if (wasUsedByThief && !used.includes(link)) continue;
    const type = typeOfEntity(link.entity) as LinkType;
    const others = fraudstersThrough(link).filter(
      (person) =>
        person !== self && !(trustedDevice && hadItFirst(link, self, trustedDevice, person)),
    );
    found[type] = Math.max(found[type], others.length + Number(wasUsedByThief));
  }
  return found;
}
