import { PENDING_TOKEN, type BrowserAssessment, type TokenStatus } from '@riskgate/shared';
import { hash } from 'node:crypto';
import { entityOf, type Entities } from '../history/entities';
import type { Ledger } from '../../platform/store/journal/types';
import type { Tempo } from '../../signals/browser/rhythm/rhythm';
import { MINUTE } from '../../lib/clock';
import { newId, timeOfId } from '../../lib/ids';
import type { Secrets } from '../../lib/secrets';

export const TOKEN_LIFETIME = 5 * MINUTE;
const MAX_TOKEN_LENGTH = 4096;
const PURPOSE = 'token';

/** What the server made of one collection. It stays on the server. */
export interface BrowserReport extends BrowserAssessment {
  ua: string;
  deviceId: string;
  /** 1 for a device that presented its identifier or is new; less for a likely match. */
  confidence: number;
  /** With its storage cleared a browser gets a new id. This is the one that it probably had. */
  likelyId?: string;
  /** The fingerprint of its TLS handshake, where a proxy passes it on. */
  ja4?: string;
  /** What its input has in common with other visits'. The strokes themselves are never stored. */
  inputStyle?: string;
  tempo?: Tempo;
  /** It is a mini-program's, from a flood. Those cannot do the work, so WeChat must vouch instead. */
  needsOpenid?: boolean;
}

export interface TokenGrant {
  project: string;
  scene: string;
  /** The address that the collection came from, used when the backend gives none. */
  ip: string | undefined;
  /** The page's `Origin` header. */
  origin?: string;
  report: BrowserReport;
}

type Sealed = [
  purpose: string,
  id: string,
  project: string,
  scene: string,
  deviceId: string,
  ip: string,
  hostname?: string,
];

/** A token as far as it can be judged without the store. */
export type OpenedToken =
  | {
      status: 'missing' | 'invalid' | 'expired';
      storeKey?: undefined;
      deviceId?: undefined;
      ip?: undefined;
    }
  | { status: 'valid'; storeKey: string; deviceId: string; ip: string | undefined };

export interface Redemption {
  status: TokenStatus;
  report?: BrowserReport;
  /** The same person replayed it from the same IP address. */
  isResent?: boolean;
}

/** What a token's stored value holds once it was used. */
interface Spent {
  /** A hash of the person and the IP address, if the request had a person. */
  spentBy: string | null;
  /** An order may be amended, or be one of a cart, so the report is kept for those. */
  order?: string;
  report?: BrowserReport;
}

/** Call within a job. The token holds nothing of the findings, so even its length tells nothing. */
export function mintToken(ledger: Ledger, secrets: Secrets, grant: TokenGrant): string {
  const { project, scene, ip = '', origin = '', report } = grant;
  const hostname = URL.canParse(origin) ? new URL(origin).hostname : '';
  const id = newId(ledger.now);
  ledger.setValue({
    key: `token:${id}`,
    value: JSON.stringify(report),
    owner: entityOf(secrets, project, 'device', report.deviceId),
    expires_at: ledger.now + TOKEN_LIFETIME,
  });
  const sealed: Sealed = [PURPOSE, id, project, scene, report.deviceId, ip, hostname];
  return secrets.rotating.seal(JSON.stringify(sealed));
}

function unsealToken(secrets: Secrets, token: string): Sealed | undefined {
  if (token.length > MAX_TOKEN_LENGTH) return undefined;
  try {
    const sealed: unknown = JSON.parse(secrets.rotating.unseal(token));
    return Array.isArray(sealed) && sealed[0] === PURPOSE ? (sealed as Sealed) : undefined;
  } catch {
    return undefined;
  }
}

/** Where and when a token of this project was issued. It may be expired or spent. */
export function describeToken(
  secrets: Secrets,
  token: string,
  project: string,
): { scene: string; hostname: string; issuedAt: number } | undefined {
  const [, id = '', issuedFor, scene = '', , , hostname = ''] = unsealToken(secrets, token) ?? [];
  return issuedFor === project ? { scene, hostname, issuedAt: timeOfId(id) } : undefined;
}

export function openToken(
  secrets: Secrets,
  token: string | undefined,
  expected: { project: string; scene: string; now: number },
): OpenedToken {
  if (!token || token.startsWith(PENDING_TOKEN)) return { status: 'missing' };
  const [, id = '', project, scene, deviceId = '', ip] = unsealToken(secrets, token) ?? [];
  if (project !== expected.project || scene !== expected.scene) return { status: 'invalid' };
  if (timeOfId(id) + TOKEN_LIFETIME <= expected.now) return { status: 'expired' };
  return { status: 'valid', storeKey: `token:${id}`, deviceId, ip: ip || undefined };
}

function storedFor(ledger: Ledger, storeKey: string): BrowserReport | Spent | undefined {
  const stored = ledger.value(storeKey);
  // Format 1 left a used token's stored value empty.
  if (stored === '') return { spentBy: null };
  return stored === undefined ? undefined : (JSON.parse(stored) as BrowserReport | Spent);
}

/** The report of a token that is not yet used. The job must have asked for its stored value. */
export function peekReport(ledger: Ledger, token: OpenedToken): BrowserReport | undefined {
  const stored = token.status === 'valid' ? storedFor(ledger, token.storeKey) : undefined;
  return stored && 'spentBy' in stored ? undefined : stored;
}

/** Uses the token up, for the event with these entities. The job must have asked for its stored value. */
export function redeemToken(ledger: Ledger, token: OpenedToken, entities: Entities): Redemption {
  if (token.status !== 'valid') return { status: token.status };
  const stored = storedFor(ledger, token.storeKey);
  if (!stored) return { status: 'expired' };

  const { account, phone, mailbox, ip = '', device = null } = entities;
  // Salted with the token, so that the stored value names nobody after an erasure.
  const salted = (text: string): string =>
    hash('sha256', token.storeKey + text, 'base64url').slice(0, 12);
  const order = entities.order && salted(entities.order);
  const person = account ?? phone ?? mailbox;
  const spentBy = person ? salted(person + ip) : null;
  if ('spentBy' in stored) {
    if (order && stored.order === order) return { status: 'valid', report: stored.report };
    const isResent = spentBy !== null && stored.spentBy === spentBy;
    return { status: 'replayed', isResent, report: isResent && order ? stored.report : undefined };
  }
  const spent: Spent = order ? { spentBy, order, report: stored } : { spentBy };
  ledger.setValue({
    key: token.storeKey,
    value: JSON.stringify(spent),
    owner: order ? device : null,
    expires_at: ledger.now + TOKEN_LIFETIME,
  });
  return { status: 'valid', report: stored };
}
