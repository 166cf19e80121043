import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { call } from '../api/client';
import type { Flow, FlowProblem } from '../api/types';
import { t } from '../i18n/language';
import { serverMessage } from '../i18n/errors';
import { dotted } from '../ui/layout';

const PAUSE_MS = 300;

/** `mustHit` names a rule for which it is a problem, and no mere warning, that it can never hit. */
async function findProblems(flow: Flow, mustHit: string | undefined): Promise<FlowProblem[]> {
  const problems = await call('POST flows/check', { flow });
  if (problems.length > 0 || mustHit === undefined) return problems;
  return (await call('POST flows/warnings', { flow })).filter(({ rule }) => rule === mustHit);
}

/** Asks the server to check a flow whenever typing pauses. */
export function useProblems(flow: Flow, mustHit?: string): FlowProblem[] {
  const [problems, setProblems] = useState<FlowProblem[]>([]);
  useEffect(() => {
    let isWanted = true;
    const check = (): Promise<unknown> =>
      findProblems(flow, mustHit).then((found) => isWanted && setProblems(found));
    // Saving checks again, and reports a server that cannot be reached.
    const timer = setTimeout(() => check().catch(() => {}), PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [JSON.stringify(flow)]);
  return problems;
}

/** Checks at once, and throws the first problem. `lead` goes before its message. */
export async function requireValid(
  flow: Flow,
  { mustHit, lead = t('无法保存：', 'Not saved: ') }: { mustHit?: string; lead?: string } = {},
): Promise<void> {
  const [problem] = await findProblems(flow, mustHit);
  if (problem) throw new Error(lead + dotted(problem.rule, serverMessage(problem)));
}

/** The message, and the text with the faulty part marked. */
export function Problem({ problem, text }: { problem: FlowProblem; text: string }): VNode {
  const { start, end } = problem;
  return (
    <>
      {serverMessage(problem)}
      {start !== undefined && (
        <code class="faulty">
          {text.slice(0, start)}
          <mark>{text.slice(start, end) || ' '}</mark>
          {text.slice(end)}
        </code>
      )}
    </>
  );
}
