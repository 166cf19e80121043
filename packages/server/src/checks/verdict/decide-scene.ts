import type { Context } from '../../platform/context/context';
import type { Caller } from '../../platform/keys/caller';
import { readEvent } from '../../decision/events/read-event';
import { recordEvent, type DecidedEvent } from '../../decision/events/record';
import type { Histories } from '../../decision/history/histories';
import type { Subject } from '../../decision/history/subject';
import type { Decider } from '../../decision/pipeline/decider';
import { earlierAnswer, keepReceipt, type Receipt } from '../../decision/pipeline/receipts';
import type { DecisionRequest } from '../../decision/pipeline/request';
import { runCheck } from '../../decision/pipeline/run-check';
import type { Flows } from '../../decision/rules/flows';

export interface SceneParts extends Context {
  decider: Decider;
  flows: Flows;
  histories: Histories;
}

/** Decides and records one attempt in a scene. With a receipt, a retry returns the first event. */
export async function decideScene(
  context: SceneParts,
  caller: Caller,
  request: Omit<DecisionRequest, 'project' | 'flow'>,
  receipt?: Receipt,
): Promise<{ event: DecidedEvent; subject: Subject }> {
  const { decider, flows, histories, secrets, store } = context;
  const { project } = caller;
  const flow = await flows.forScene(project, request.scene);
  const pending = await decider.prepare({ ...request, project, flow });
  const { needs, subject } = pending;
  if (receipt) needs.memos.push(receipt.memo);

  const answer = await runCheck<DecidedEvent | string>(context, caller, {
    needs,
    follow: (ledger) => ({ logs: pending.follow(ledger) }),
    run(ledger) {
      const earlierId = earlierAnswer<string>(ledger, receipt);
      if (earlierId) return earlierId;
      histories.check(ledger, pending.reads);
      const event = recordEvent(ledger, secrets, pending.decide(ledger));
      keepReceipt(ledger, receipt, event.id, event.id);
      return event;
    },
    costOf: (result) => (typeof result === 'string' ? 0 : 1),
  });
  const event =
    typeof answer === 'string' ? await readEvent(store.lookup, project, answer) : answer;
  return { event, subject };
}
