import { PENDING_TOKEN, type BrowserAssessment, type TokenStatus } from '@riskgate/shared';
import { entityOf } from '../history/entities';
import type { Ledger } from '../../platform/store/journal/types';
import { MINUTE } from '../../lib/clock';
import { newId, timeOfId } from '../../lib/ids';
import type { Secrets } from '../../lib/secrets';

export const TOKEN_LIFETIME = 5 * MINUTE;
export const MAX_TOKEN_LENGTH = 4096;
const PURPOSE = 'token';
/** What a token's memo holds once the token was used. */
const SPENT = '';

/** What the server made of one collection. It stays on the server. */
export interface BrowserReport extends BrowserAssessment {
  ua: string;
  deviceId: string;
  /** 1 for a device that presented its identifier or is new; less for a likely match. */
  confidence: number;
  /** With its storage cleared a browser gets a new id. This is the one that it probably had. */
  likelyId?: string;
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
      memo?: undefined;
      deviceId?: undefined;
      ip?: undefined;
    }
  | { status: 'valid'; memo: string; deviceId: string; ip: string | undefined };

export interface Redemption {
  status: TokenStatus;
  report?: BrowserReport;
}

/** Call within a job. The token holds nothing of the findings, so even its length tells nothing. */
export function mintToken(ledger: Ledger, secrets: Secrets, grant: TokenGrant): string {
  const { project, scene, ip = '', origin = '', report } = grant;
  const hostname = URL.canParse(origin) ? new URL(origin).hostname : '';
  const id = newId(ledger.now);
  ledger.setMemo({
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
  return { status: 'valid', memo: `token:${id}`, deviceId, ip: ip || undefined };
}

/** Uses the token up. The job must have asked for its memo. */
export function redeemToken(ledger: Ledger, token: OpenedToken): Redemption {
  if (token.status !== 'valid') return { status: token.status };
  const stored = ledger.memo(token.memo);
  if (stored === undefined) return { status: 'expired' };
  if (stored === SPENT) return { status: 'replayed' };
  ledger.setMemo({
    key: token.memo,
    value: SPENT,
    owner: null,
    expires_at: ledger.now + TOKEN_LIFETIME,
  });
  return { status: 'valid', report: JSON.parse(stored) as BrowserReport };
}
