/** The traits of a project's latest accounts, in memory. The event log is the truth behind it. */
import { bisect } from '../../lib/bisect';
import { typeOfEntity, type Entities } from '../history/entities';
import {
  basisOf,
  BURST_BASES,
  codeOfEntity,
  codesNamed,
  definitionOf,
  kindOf,
  type Code,
} from './codes';

/** A search reads no more of a trait's holders than this, however many it has. */
export const NEIGHBOURS = 64;
const MOST_TRAITS = 48;
/** A campaign with the least lift is found by about this size. Until then it counts as ordinary. */
const MOST_UNFOUND = 14;

export interface Account {
  /** The account's entity, or that of the phone or mailbox that stands in for it. */
  readonly entity: string;
  codes: Code[];
  /** When it first showed each of `codes`. */
  times: number[];
  /** Its first and its latest event. */
  readonly firstSeq: number;
  lastSeq: number;
  /** Members do not count towards what is usual, or a flood would make all else look rare. */
  isMember: boolean;
}

export interface Holders {
  count: number;
  /** The last to show the trait, in that order. */
  latest: Account[];
  /** How many of `count` are members. */
  members: number;
  /** The largest share of the ordinary accounts that it has ever had, less an unfound campaign. */
  peakShare: number;
  shown?: string;
}

/** One event of an account. */
export interface Sighting {
  person: string;
  entities: Entities;
  codes: Code[];
  at: number;
  isMember?: boolean;
}

const NOBODY: Holders = { count: 0, latest: [], members: 0, peakShare: 0 };

function heldOnlyBy(account: Account): Holders {
  return { count: 1, latest: [account], members: Number(account.isMember), peakShare: 0 };
}

export function timeOf(account: Pick<Account, 'codes' | 'times'>, code: Code): number {
  return account.times[account.codes.indexOf(code)] ?? -Infinity;
}

export function hasKind({ codes }: Pick<Account, 'codes'>, kind: number): boolean {
  for (const code of codes) if (kindOf(code) === kind) return true;
  return false;
}

const isAccount = ({ entity }: Account): boolean => typeOfEntity(entity) === 'account';

function pushLatest(latest: Account[], account: Account): void {
  if (latest.push(account) > NEIGHBOURS) latest.shift();
}

export class TraitIndex {
  /** The accounts that last showed anything new: the whole site at this moment. */
  readonly latest: Account[] = [];
  /** The least recently active first. */
  readonly #accounts = new Map<string, Account>();
  /** Most traits have one holder, which then stands for itself. */
  readonly #holders = new Map<Code, Holders | Account>();
  readonly #accountsByKind = new Int32Array(64);
  /** For the kinds that bursts are measured against: when each account first showed one, in order. */
  readonly #arrivals = new Map<number, number[]>();

  get size(): number {
    return this.#accounts.size;
  }

  all(): Iterable<Account> {
    return this.#accounts.values();
  }

  holders(code: Code): Holders {
    const held = this.#holders.get(code) ?? NOBODY;
    return 'count' in held ? held : heldOnlyBy(held);
  }

  /** How many of a trait's holders pass `test`: exact up to `NEIGHBOURS`, and beyond as the latest do. */
  estimate(code: Code, test: (account: Account) => boolean): number {
    const { count, latest } = this.holders(code);
    return latest.length === 0 ? count : (count * latest.filter(test).length) / latest.length;
  }

  /** The same among those who are no members. Where members hide them all, all are taken to pass. */
  ordinary(code: Code, test: (account: Account) => boolean = () => true): number {
    const { count, members, latest } = this.holders(code);
    const sample = latest.filter(({ isMember }) => !isMember);
    return (count - members) * (sample.length ? sample.filter(test).length / sample.length : 1);
  }

  /** Members aside. */
  accountsWith(kind: number): number {
    return this.#accountsByKind[kind] ?? 0;
  }

  arrivalsSince(kind: number, time: number): number {
    const times = this.#arrivals.get(kind) ?? [];
    return times.length - bisect(times.length, (place) => (times[place] ?? 0) < time);
  }

  /** Events hold only hashes, so how a shared trait reads is noted as it goes by. */
  describe(code: Code, shown: string): void {
    const held = this.#holders.get(code);
    if (held && 'count' in held) held.shown = shown;
  }

  /** One person may sign up by phone or mailbox alone, and be known by an account later. */
  accountOf(sighting: Sighting): Account | undefined {
    const { person, entities } = sighting;
    const own = this.#accounts.get(person);
    if (own) return own;
    const [device] = codesNamed(sighting, 'device');
    if (device !== undefined) {
      const isSame = (other: Account): boolean =>
        entities.account ? !isAccount(other) : other.codes.includes(codeOfEntity(person));
      const { latest } = this.holders(device);
      const byName = latest.find(
        ({ entity }) => entity === entities.phone || entity === entities.mailbox,
      );
      const onDevice = byName ?? latest.find(isSame);
      if (onDevice) return onDevice;
    }
    // On another device, it may have been a stranger who gave this phone or mailbox.
    const named =
      this.#accounts.get(entities.phone ?? '') ?? this.#accounts.get(entities.mailbox ?? '');
    return named && device !== undefined && hasKind(named, kindOf(device)) ? undefined : named;
  }

  /** What the sighting adds. One number under many accounts is not many numbers of one block. */
  newCodes({ entities, codes }: Sighting, account: Account | undefined): Code[] {
    let added = codes;
    for (const identifier of ['phone', 'mailbox'] as const) {
      const entity = entities[identifier];
      const isPart = (code: Code): boolean => definitionOf(code)?.partOf === identifier;
      if (!entity || !codes.some(isPart)) continue;
      const whole = codeOfEntity(entity);
      added = this.#holders.has(whole) ? added.filter((code) => !isPart(code)) : [...added, whole];
    }
    return account ? added.filter((code) => !account.codes.includes(code)) : added;
  }

  /** Adding the same sighting twice changes nothing. */
  add(sighting: Sighting, seq: number): void {
    const { person, at } = sighting;
    const known = this.accountOf(sighting);
    const added = this.newCodes(sighting, known);
    const keepsName = known && (known.entity === person || isAccount(known));
    const account = keepsName ? known : this.#rename(known, person, seq);
    account.lastSeq = Math.max(account.lastSeq, seq);
    this.#accounts.delete(account.entity);
    this.#accounts.set(account.entity, account);
    if (sighting.isMember) this.#setAside(account);
    if (added.length === 0) return;

    const times = added.map(() => at);
    this.#show(account, added, times);
    if (!account.isMember && !this.latest.includes(account)) pushLatest(this.latest, account);
    while (account.codes.length > MOST_TRAITS) this.#dropOldest(account);
  }

  /** Takes back an account that only this event had spoken of. */
  retract(entity: string | undefined, seq: number): void {
    const account = this.#accounts.get(entity ?? '');
    if (account?.firstSeq === seq && account.lastSeq === seq) this.#remove(account);
  }

  /** Forgets the accounts that were last active before `seq`, and all but the `most` latest. */
  trim(seq: number, most: number): void {
    for (const account of this.#accounts.values()) {
      if (account.lastSeq >= seq && this.#accounts.size <= most) break;
      this.#remove(account);
    }
    for (const [kind, times] of this.#arrivals) {
      times.splice(0, times.length - this.accountsWith(kind));
    }
  }

  #count(kind: number, change: number): void {
    this.#accountsByKind[kind] = this.accountsWith(kind) + change;
  }

  #setAside(account: Account): void {
    if (account.isMember) return;
    account.isMember = true;
    for (const kind of new Set(account.codes.map(kindOf))) this.#count(kind, -1);
    for (const code of account.codes) this.holders(code).members += 1;
  }

  #rename(former: Account | undefined, entity: string, seq: number): Account {
    const { firstSeq = seq, isMember = false } = former ?? {};
    const account: Account = { entity, codes: [], times: [], firstSeq, lastSeq: seq, isMember };
    if (former) {
      const [codes, times] = [[...former.codes], [...former.times]];
      this.#remove(former);
      this.#show(account, codes, times);
    }
    return account;
  }

  #show(account: Account, codes: Code[], times: number[]): void {
    const kinds = account.codes.map(kindOf);
    for (const [place, code] of codes.entries()) {
      this.#hold(account, code);
      const kind = kindOf(code);
      if (account.isMember || kinds.includes(kind)) continue;
      kinds.push(kind);
      this.#count(kind, 1);
      if (BURST_BASES.includes(kind)) this.#arrive(kind, times[place] ?? 0);
    }
    // Unlike `push`, this leaves no spare room in either array.
    account.codes = account.codes.concat(codes);
    account.times = account.times.concat(times);
  }

  #hold(account: Account, code: Code): void {
    const known = this.#holders.get(code);
    if (!known) return void this.#holders.set(code, account);
    const held = 'count' in known ? known : heldOnlyBy(known);
    if (held !== known) this.#holders.set(code, held);
    held.count += 1;
    held.members += Number(account.isMember);
    pushLatest(held.latest, account);
    const ordinary = held.count - held.members;
    const everybody = Math.max(ordinary, this.accountsWith(basisOf(code)));
    if (ordinary > MOST_UNFOUND) {
      held.peakShare = Math.max(held.peakShare, (ordinary - MOST_UNFOUND) / everybody);
    }
  }

  /** A back-dated event is not part of what is arriving now. */
  #arrive(kind: number, at: number): void {
    const times = this.#arrivals.get(kind) ?? [];
    if (at >= (times.at(-1) ?? at)) times.push(at);
    this.#arrivals.set(kind, times);
  }

  #dropOldest(account: Account): void {
    const code = account.codes.shift() as Code;
    const kind = kindOf(code);
    account.times.shift();
    if (!account.isMember && !hasKind(account, kind)) this.#count(kind, -1);
    const held = this.holders(code);
    held.count -= 1;
    held.members -= Number(account.isMember);
    if (held.count === 0) this.#holders.delete(code);
    else if (held.latest.includes(account)) held.latest.splice(held.latest.indexOf(account), 1);
  }

  #remove(account: Account): void {
    this.#accounts.delete(account.entity);
    while (account.codes.length > 0) this.#dropOldest(account);
  }
}
