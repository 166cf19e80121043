import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { call } from '../api/client';
import type { Flow, FlowProblem } from '../api/types';
import { t } from '../i18n/language';
import { serverMessage } from '../i18n/errors';

const PAUSE_MS = 300;

interface Checked {
  problems: FlowProblem[];
  /** Checks at once, and throws if anything is wrong. */
  requireValid(flow: Flow): Promise<void>;
}

/** Asks the server to check a flow whenever typing pauses. */
export function useProblems(flow: Flow): Checked {
  const [problems, setProblems] = useState<FlowProblem[]>([]);
  useEffect(() => {
    let isWanted = true;
    const check = (): Promise<unknown> =>
      call('POST flows/check', { flow }).then((found) => isWanted && setProblems(found));
    // Saving checks again, and reports a server that cannot be reached.
    const timer = setTimeout(() => check().catch(() => {}), PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [JSON.stringify(flow)]);

  async function requireValid(final: Flow): Promise<void> {
    const found = await call('POST flows/check', { flow: final });
    setProblems(found);
    if (found[0]) throw new Error(t('无法保存：', 'Not saved: ') + serverMessage(found[0]));
  }
  return { problems, requireValid };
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
