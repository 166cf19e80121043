import { useState } from 'preact/hooks';
import type { Flow, FlowVersion } from '../api/types';
import { currentProject } from '../app/location';
import { currentSession } from '../app/session';
import { recall, remember } from '../support/remembered';
import { applyChanges, changesBetween, rebase, type Changes } from './changes';

/** A draft is what `flow` changes of `base`. */
interface Kept {
  base: Flow;
  flow: Flow;
  /** The proposal that it began as. */
  proposal?: { author: string; at: number; note: string };
}

export interface Draft {
  /** The version in force, with the unpublished changes made to it. */
  flow: Flow;
  changes: Changes;
  /** What somebody else changed first, and so is left out of `flow`. */
  clashes: string[];
  proposal: Kept['proposal'];
  save(flow: Flow): void;
  /** Puts the changes that clashed back in, over the other person's. */
  insist(): void;
  open(draft: Kept): void;
  discard(): void;
}

/**
 * A draft follows a version that someone else publishes meanwhile, without undoing their work. It
 * outlives a reload and a sign-in that has expired.
 */
export function useDraft(current: FlowVersion): Draft {
  const name = ['flow', currentSession().user.name, currentProject(), current.flow.id].join('/');
  const [kept, setKept] = useState(() => recall<Kept>(name, 'sessionStorage'));
  const { base = current.flow, flow: edited = base, proposal } = kept ?? {};
  const { flow, clashes } = rebase(base, edited, current.flow);
  function keep(draft: Kept | undefined): void {
    remember(name, draft, 'sessionStorage');
    setKept(draft);
  }
  const save = (saved: Flow): void => keep({ base: current.flow, flow: saved, proposal });
  return {
    flow,
    changes: changesBetween(current.flow, flow),
    clashes,
    proposal,
    save,
    insist: () => save(applyChanges(current.flow, changesBetween(base, edited))),
    open: keep,
    discard: () => keep(undefined),
  };
}
