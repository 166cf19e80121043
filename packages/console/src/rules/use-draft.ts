import { useState } from 'preact/hooks';
import type { Flow, FlowVersion } from '../api/types';
import { currentProject } from '../app/location';
import { currentSession } from '../app/session';
import { recall, remember } from '../support/remembered';
import { applyChanges, changesBetween, type Changes } from './changes';

export interface Draft {
  /** The version in force, with the unpublished changes made to it. */
  flow: Flow;
  changes: Changes;
  save(flow: Flow): void;
  discard(): void;
}

const UNCHANGED: Changes = { rules: [], declarations: [], settings: [] };

/**
 * A draft is kept as its changes, so it follows a version that someone else publishes meanwhile
 * without undoing their work. It outlives a reload and a sign-in that has expired.
 */
export function useDraft(current: FlowVersion): Draft {
  const name = ['draft', currentSession().user.name, currentProject(), current.flow.id].join('/');
  const [kept, setKept] = useState(() => recall<Changes>(name, 'sessionStorage'));
  const flow = applyChanges(current.flow, { ...UNCHANGED, ...kept });
  function keep(changes: Changes | undefined): void {
    remember(name, changes, 'sessionStorage');
    setKept(changes);
  }
  return {
    flow,
    changes: changesBetween(current.flow, flow),
    save: (edited) => keep(changesBetween(current.flow, edited)),
    discard: () => keep(undefined),
  };
}
