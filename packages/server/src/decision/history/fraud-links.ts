import type { TrailEntry, TrailQuery } from '../../platform/store/journal/types';
import type { Label } from '../../platform/store/tables';
import { entityIn, typeOfEntity } from './entities';
import { trailQuery, type Trail } from './trails';

/** What ties buyers together. Never an IP address or a merchant, which strangers share. */
export const LINK_TYPES = ['device', 'address', 'phone', 'payment'] as const;
export type LinkType = (typeof LINK_TYPES)[number];

/** With more accounts than this an entity is a hub, unless a good share of them are fraudulent. */
const HUB_ACCOUNTS: Record<LinkType, number> = { address: 6, phone: 8, device: 20, payment: 20 };
const HUB_FRAUD_SHARE = 0.3;
/** How many of an account's or a phone's latest links are followed. */
const MAX_LINKS = 12;

/** A label counts only from the time it became known. */
export function hasLabel(entry: TrailEntry, label: Label, knownBy: number): boolean {
  return entry.label === label && (entry.labelledAt ?? 0) <= knownBy;
}

/** The trails to read for the devices, addresses, phones and payments in `trail`, latest first. */
export function linksOf(trail: Trail, asOf?: number): TrailQuery[] {
  const links = new Map<string, TrailQuery>();
  for (const { entities } of trail.toSorted((left, right) => right.at - left.at)) {
    for (const type of LINK_TYPES) {
      if (type === 'address' && entityIn(entities, 'hub')) continue;
      const entity = entityIn(entities, type);
      if (entity && !links.has(entity)) links.set(entity, trailQuery(type, entity, asOf));
    }
    if (links.size >= MAX_LINKS) break;
  }
  return [...links.values()];
}

export function isHub(type: LinkType, trail: Trail, fraudulentAccounts: number): boolean {
  const accounts = new Set(trail.map((entry) => entityIn(entry.entities, 'account')));
  accounts.delete(undefined);
  return accounts.size > HUB_ACCOUNTS[type] && fraudulentAccounts < accounts.size * HUB_FRAUD_SHARE;
}

export type LinkedFraud = Record<LinkType, number>;

/** For each kind of link: how many other accounts with confirmed fraud it leads to. */
export function linkedFraud(
  links: TrailQuery[],
  read: (link: TrailQuery) => Trail,
  self: string | undefined,
  knownBy: number,
): LinkedFraud {
  const found: LinkedFraud = { device: 0, address: 0, phone: 0, payment: 0 };
  for (const link of links) {
    const trail = read(link);
    const frauds = trail.filter((entry) => hasLabel(entry, 'fraud', knownBy));
    if (frauds.length === 0) continue;

    const type = typeOfEntity(link.entity) as LinkType;
    const accounts = new Set(frauds.map((entry) => entityIn(entry.entities, 'account')));
    accounts.delete(self);
    if (!isHub(type, trail, accounts.size)) found[type] = Math.max(found[type], accounts.size);
  }
  return found;
}
