import {
  CHALLENGE_LIFETIME_MS,
  CHALLENGE_PATH,
  TOKEN_PATH,
  type Challenge,
  type ChallengeRequest,
  type TokenReply,
  type TokenRequest,
  type WorkDue,
} from '@riskgate/shared';
import type { CollectorOptions } from './options';
import { within } from './support/tasks';
import { canWork, createWork, type Work } from './work';

/** The status for a challenge that has expired or was used, and for an unknown scene. */
const BAD_REQUEST = 400;
/** Statuses up to this one mean that the page is set up wrongly. */
const FORBIDDEN = 403;

export interface Transport {
  /** Fetches a challenge and starts on any work that it asks for, ahead of the submission. */
  prepare(request: ChallengeRequest): Promise<void>;
  /** Stops working at `workDeadline`, on the clock of `performance.now()`. Rejects on a refusal. */
  requestToken(
    answer: (challenge: Challenge) => TokenRequest,
    workDeadline: number,
  ): Promise<TokenReply>;
  stop(): void;
}

interface OpenChallenge {
  challenge: Challenge;
  work: Work;
  receivedAt: number;
}

function open(challenge: Challenge): OpenChallenge {
  return { challenge, work: createWork(challenge.id), receivedAt: Date.now() };
}

export function createTransport({ endpoint = '', siteKey = '' }: CollectorOptions): Transport {
  let spare: OpenChallenge | undefined;
  let lastWarning: string | undefined;

  /** A text body and no custom header, so that the browser sends no preflight request. */
  function post(path: string, body?: object): Promise<Response> {
    const url = `${endpoint.replace(/\/$/, '')}${path}?site_key=${encodeURIComponent(siteKey)}`;
    return fetch(url, {
      method: 'POST',
      body: JSON.stringify(body),
      credentials: 'include',
      // Under a page's no-referrer policy some browsers would send `Origin: null`.
      referrerPolicy: 'origin',
    });
  }

  /** A wrong site key, origin or scene is the only thing that the script ever prints. */
  async function read<Reply>(response: Response): Promise<Reply> {
    const body = await response.json();
    if (response.ok) return body;
    if (response.status <= FORBIDDEN && body.message !== lastWarning) {
      console.error(`riskgate: ${(lastWarning = body.message)}`);
    }
    throw new Error(body.message);
  }

  async function fetchChallenge(request?: ChallengeRequest): Promise<OpenChallenge> {
    return open(await read(await post(CHALLENGE_PATH, request)));
  }

  function freshSpare(): OpenChallenge | undefined {
    return spare && Date.now() - spare.receivedAt < CHALLENGE_LIFETIME_MS / 2 ? spare : undefined;
  }

  return {
    async prepare(request) {
      spare = freshSpare() || (await fetchChallenge(request));
      if (canWork()) await spare.work.reach(spare.challenge.work || 0);
    },
    async requestToken(answer, workDeadline) {
      const prepared = freshSpare();
      spare = undefined;
      let current = prepared || (await fetchChallenge());
      let isWilling = canWork();
      let mayBeStale = true;
      for (;;) {
        const { challenge, work } = current;
        const unitsSent = work.counters.length;
        const request = Object.assign(answer(challenge), {
          work: work.counters,
          canWork: isWilling,
        });
        const response = await post(TOKEN_PATH, request);
        if (response.status === BAD_REQUEST && mayBeStale) {
          mayBeStale = false;
          current = await fetchChallenge();
          continue;
        }

        const reply = await read<TokenReply | WorkDue>(response);
        if ('token' in reply) {
          void work.reach(0);
          spare = open(reply.next);
          return reply;
        }
        if (!isWilling) throw new Error('No token');
        // If time runs out, the next request takes a token without the work, which means review.
        const isDone = await within(workDeadline - performance.now(), () => work.reach(reply.work));
        isWilling = Boolean(isDone) && reply.work > unitsSent;
      }
    },
    stop: () => void spare?.work.reach(0),
  };
}
