/** A request's way through the guard, for every framework: the verdict, a step-up, or a refusal. */
import { offerBrowserStep, stepOf } from './browser-step';
import { answerCode, isCodeAnswer, startCode } from './code-step';
import { judge } from './judge';
import type { Link } from './link';
import type { Admission, Admitted, GuardResult, GuardScene, Policy } from './options';
import { refusal, type Frame } from './pages';
import { givenText } from './read-attempt';
import { wayBack, type Reply, type Visit } from './visit';

export interface Gate {
  link: Link;
  scene: GuardScene;
  visit: Visit;
  policy: Policy;
  /** Whether the route's handler calls `admit`, and so may be given a request that needs a code. */
  sendsCodes: boolean;
}

/** With neither `reply` nor `admitted`, the request goes on to the handler. */
export interface Passage {
  result: GuardResult;
  /** The guard's own answer. */
  reply?: Reply;
  /** Who has just entered a right code. */
  admitted?: Admitted;
}

function frameOf(visit: Visit, { verdict }: GuardResult): Frame {
  return { visit, reference: verdict?.event_id, back: wayBack(visit, stepOf(visit)?.back) };
}

function refuse(visit: Visit, result: GuardResult): Reply {
  return refusal(frameOf(visit, result), result.decision);
}

async function passByCode({ link, scene, visit }: Gate): Promise<Passage> {
  const answer = await answerCode(link, scene, visit);
  if ('reply' in answer) {
    return { ...answer, result: { scene, decision: 'review', report: () => Promise.resolve() } };
  }
  const report: GuardResult['report'] = (...given) => link.report(answer.eventId, ...given);
  return { result: { scene, decision: 'pass', report }, admitted: answer.admitted };
}

export async function pass(gate: Gate): Promise<Passage> {
  const { link, scene, visit, policy, sendsCodes } = gate;
  if (sendsCodes && isCodeAnswer(visit)) return passByCode(gate);
  const result = await judge(link, scene, visit, policy);
  const { decision, verdict } = result;
  if (policy.monitor || decision === 'pass') return { result };
  // A step-up clears only what riskgate itself held.
  if (decision === 'review' && verdict?.decision === 'review') {
    const reply = await offerBrowserStep(link, scene, visit, verdict, policy);
    if (reply || sendsCodes) return { result, reply };
  }
  return { result, reply: refuse(visit, result) };
}

/** Once the handler has found nothing wrong: lets the person in, or first asks for a code. */
export async function admit(
  { link, scene, visit, policy }: Gate,
  result: GuardResult,
  who: Admission,
): Promise<{ reply: Reply } | { admitted: Admitted }> {
  if (!policy.monitor && result.decision !== 'pass') {
    const canSend = result.decision === 'review' && result.verdict;
    return {
      reply: canSend
        ? await startCode(link, scene, frameOf(visit, result), who)
        : refuse(visit, result),
    };
  }
  await result.report('success', who);
  // Through JSON, so that the site gets the same with a code and without.
  const state: unknown = JSON.parse(JSON.stringify(who.state ?? null)) ?? undefined;
  return { admitted: { account_id: givenText(who.account_id), state } };
}
