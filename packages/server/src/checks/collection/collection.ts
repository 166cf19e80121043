import { sealedText, type Challenge, type TokenReply } from '@riskgate/shared';
import { hash } from 'node:crypto';
import type { Context } from '../../platform/context/context';
import { identify } from './device-identity';
import { planMatch } from './likely-match';
import { assessBrowser } from '../../signals/browser/assess';
import { fingerprintIdOf } from '../../signals/browser/fingerprint-id';
import { showsPrivacyMode } from '../../signals/browser/privacy';
import { observationOf, type Observation, type Witness } from '../../signals/browser/observation';
import type { IpAddress } from '../../signals/ip/types';
import { DAY } from '../../lib/clock';
import { mintToken } from '../../decision/tokens/tokens';
import { issueChallenge, openChallenge, staleChallenge } from './challenge';
import { solves } from './puzzle';
import { readReport, readTokenRequest } from './read-report';
import { marksOf, noteMarks } from './recurrence';

/** How long a device's traits are kept after its last visit, for likely matches. */
const TRAITS_LIFETIME = 30 * DAY;

/** A request from the script, with what the server saw of it. */
export interface Visit {
  project: string;
  /** A `TokenRequest` as JSON text. */
  body: string;
  headers: Witness['headers'];
  ip: IpAddress;
  /** The device identifier in the server's own cookie. */
  cookie: string | undefined;
  /** The page's `Origin` header. */
  origin?: string;
}

function isAlikeByDesign(observation: Observation): boolean {
  const isTouchOnly = observation.agent.deviceType !== 'Desktop' || observation.isHandheld;
  // Safari tells nothing of the hardware, be it a Mac or an iPad.
  return isTouchOnly || observation.agent.engine === 'WebKit' || showsPrivacyMode(observation);
}

export function challengeFor({ secrets, clock }: Context, project: string): Challenge {
  return issueChallenge(secrets, project, clock());
}

/**
 * Judges the answer to a challenge and gives a token for the findings. A forged answer gets a token
 * too, which looks like any other: the page must not learn what gave it away.
 */
export async function answerChallenge(context: Context, visit: Visit): Promise<TokenReply> {
  const { secrets, journal, clock } = context;
  const { project, ip } = visit;
  const request = readTokenRequest(visit.body);
  const challenge = openChallenge(secrets, project, request.challenge, clock());
  const report = readReport(request.report);
  const { traits, evidence } = report;

  const seen = {
    headers: visit.headers,
    isSealed: request.seal === hash('sha256', sealedText(request)),
    solvedPuzzle: solves(request.challenge, report.solution),
    isRecurring: false,
  };
  const observation = observationOf(traits, { evidence, witness: seen });
  const identity = identify(secrets, project, [visit.cookie ?? '', ...report.identifiers]);
  const sender = { project, challenge: request.challenge, deviceId: identity.deviceId };
  const marks = marksOf(secrets, sender, report);
  const match = planMatch(secrets, {
    project,
    identity,
    fingerprintId: fingerprintIdOf(observation),
    network: ip.countingKey,
    isAlikeByDesign: isAlikeByDesign(observation),
    lifetime: TRAITS_LIFETIME,
  });

  const memos = [challenge.memo, ...marks.map(({ memo }) => memo), ...match.needs.memos];
  const token = await journal.run({
    needs: { memos, counters: match.needs.counters },
    run(ledger) {
      if (ledger.memo(challenge.memo) !== undefined) throw staleChallenge('was already answered');
      ledger.setMemo({
        key: challenge.memo,
        value: '',
        owner: null,
        expires_at: challenge.expiresAt,
      });

      const witness = { ...seen, isRecurring: noteMarks(ledger, marks) };
      const likely = match.run(ledger);
      const findings = {
        ...assessBrowser(traits, { evidence, witness }),
        ua: traits.ua,
        deviceId: identity.deviceId,
        likelyId: likely?.deviceId,
        confidence: likely?.confidence ?? 1,
      };
      return mintToken(ledger, secrets, {
        project,
        origin: visit.origin,
        scene: request.scene,
        ip: ip.canonical,
        report: findings,
      });
    },
  });
  return { token, identifier: identity.identifier, next: challengeFor(context, project) };
}
