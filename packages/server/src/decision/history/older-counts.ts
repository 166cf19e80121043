import { DAY } from '../../lib/clock';
import type { Counter, Counts, Occurrences } from './counter';
import type { Summary } from './summary';

/** What a summary is left with once the events that were recorded after `until` are taken out. */
export class OlderCounts implements Counts {
  readonly isEmpty = false;
  readonly summary: Summary;
  readonly #until: number;

  constructor(summary: Summary, until: number) {
    this.summary = summary;
    this.#until = until;
  }

  /** Whether it and those events together can answer for a time. */
  completes(counters: readonly Counter[], at: number): boolean {
    const isHeld = (counter: Counter): boolean =>
      at - counter.window >= this.#until || this.summary.holds(counter, at - counter.window);
    return at >= this.#until + DAY / 2 && counters.every(isHeld);
  }

  total(counter: Counter, since: number): number {
    return since < this.#until ? this.summary.total(counter, since, Infinity) : 0;
  }

  find(counter: Counter, value: string, since: number): Occurrences | undefined {
    const found = since < this.#until ? this.summary.find(counter, value, since) : undefined;
    return found && this.#inTime(found);
  }

  values(counter: Counter, since: number): Map<string, Occurrences> {
    const found = since < this.#until ? this.summary.values(counter, since) : [];
    return new Map(Array.from(found, ([value, occurrences]) => [value, this.#inTime(occurrences)]));
  }

  /** A merged bucket keeps the time of its latest event, even once that is taken out. */
  #inTime({ first, last, count }: Occurrences): Occurrences {
    return { first: Math.min(first, this.#until), last: Math.min(last, this.#until), count };
  }
}
