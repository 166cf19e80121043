import { weightOf, type Counter } from './counter';
import type { Entry } from './entry';

/** The times above `since` and up to `until`, with the labels that were given by `knownAt`. */
export interface View {
  since: number;
  until: number;
  knownAt: number;
}

/**
 * A count over a window that moves forward, as it does for each row of an import. A move costs
 * only the events that enter and leave.
 */
export class SlidingCount {
  count = 0;
  readonly #counter: Counter;
  readonly #entity: string;
  #view: View;
  /** After this time a label on a counted event becomes known, which may change the count. */
  #validUntil = Infinity;

  /** It starts with an empty window at the beginning of `view`. */
  constructor(counter: Counter, entity: string, view: View) {
    this.#counter = counter;
    this.#entity = entity;
    this.#view = { ...view, until: view.since };
  }

  canMoveTo({ since, until, knownAt }: View): boolean {
    const now = this.#view;
    const isForward = since >= now.since && until >= now.until && knownAt >= now.knownAt;
    return isForward && since <= now.until && knownAt <= this.#validUntil;
  }

  moveTo(view: View, entriesBetween: (since: number, until: number) => Entry[]): void {
    const before = this.#view;
    for (const entry of entriesBetween(before.since, view.since)) this.change(entry, -1);
    this.#view = view;
    for (const entry of entriesBetween(before.until, view.until)) this.change(entry, 1);
  }

  /** Adds an event or takes it back, if it lies in the window. */
  change(entry: Entry, sign: 1 | -1): void {
    const { since, until, knownAt } = this.#view;
    if (entry.at <= since || entry.at > until) return;
    const labelledAt = entry.state.labelled_at ?? -Infinity;
    if (labelledAt > knownAt) this.#validUntil = Math.min(this.#validUntil, labelledAt - 1);
    const known = entry.knownAt(knownAt);
    if (this.#counter.where(known)) {
      this.count += sign * weightOf(this.#counter, known, this.#entity);
    }
  }
}
