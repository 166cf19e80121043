import type { SummaryRow } from '../../platform/store/event-tables';
import type { LogReader } from '../../platform/store/journal/log-reader';
import type { Log, LogRecord, Positions } from '../../platform/store/journal/types';
import { END_OF_LOG, LANES, seqAt } from '../../platform/store/sequence';
import type { Counter } from './counter';
import { isShared, typeOfEntity } from './entities';
import { Entry } from './entry';
import { EntryList } from './entry-list';
import type { OlderCounts } from './older-counts';
import { keptFor } from './series';
import { Summary } from './summary';

/** With more records than this an entity gets a summary, which is saved again after as many more. */
const RECORDS_A_SAVE = 24;
/** A large summary is saved less often, so that saving costs each record about the same. */
const BYTES_A_RECORD = 400;
/** Whoever loads a summary must read the records since. */
const MOST_UNSAVED = 20_000;
const ENTRY_BYTES = 600;

let lastId = 0;

type Entries = [before: Entry | undefined, after: Entry];

/** A record goes to the replicas of all its entities, which share these. */
function entriesOf(record: LogRecord & { entries?: Entries }): Entries {
  const { event, before, after } = record;
  return (record.entries ??= [before && new Entry(event, before), new Entry(event, after)]);
}

/**
 * What this process holds of an entity's log, and how far it has read. The log is only ever added
 * to, so a replica of any age is brought up to date by reading on from its positions.
 */
export class Replica {
  /** Tells it from any other replica of its entity. */
  readonly id = String((lastId += 1));
  readonly entity: string;
  readonly positions: Positions;
  counts: EntryList | Summary;
  /** For a past: the events that `counts` lacks. One that changes moves over. */
  older: OlderCounts | undefined;
  /** Undefined until it has been read from the store. */
  epoch: number | undefined;
  /** Set when it holds records of a batch that failed. */
  isSpoiled = false;
  isStandIn = false;
  /** How many records it takes before its summary is saved again. */
  saveAfter = RECORDS_A_SAVE;
  #oldest = Infinity;
  #unsaved = 0;

  constructor(entity: string, counts: Replica['counts'], positions: Positions = []) {
    this.entity = entity;
    this.counts = counts;
    this.positions = positions;
  }

  static of(entity: string, counters: readonly Counter[], stored: Log['summary']): Replica {
    if (!stored) return new Replica(entity, new EntryList(entity));
    const summary = Summary.parse(entity, counters, stored.body);
    const replica = new Replica(entity, summary, JSON.parse(stored.positions) as Positions);
    replica.#oldest = stored.oldest ?? Infinity;
    replica.saveAfter = replica.#recordsASave();
    return replica;
  }

  /** One that will read the log from `since`. No event is recorded long before it happens. */
  static from(since: number, entity: string, counts: Replica['counts']): Replica {
    const lanes = isShared(entity) ? LANES : 1;
    const replica = new Replica(
      entity,
      counts,
      new Array(lanes).fill(Math.max(0, seqAt(since) - 1)),
    );
    replica.saveAfter = 0;
    return replica;
  }

  /** One that will summarise all that `counters` can see at `time` or later. */
  static toSummarise(entity: string, counters: readonly Counter[], time: number): Replica {
    const since = time - keptFor(Math.max(...counters.map(({ window }) => window)));
    return Replica.from(since, entity, new Summary(entity, counters, since));
  }

  /** One that is empty and stays so, for use while the real one is built. */
  static standIn(entity: string): Replica {
    const replica = new Replica(entity, new EntryList(entity), END_OF_LOG);
    return Object.assign(replica, { isStandIn: true });
  }

  /** It holds the events of one stretch of time, for a back-dated call. */
  get isPast(): boolean {
    return this.counts instanceof EntryList && this.counts.span[0] !== -Infinity;
  }

  /** Whether enough has happened since its summary was last saved. */
  get isDue(): boolean {
    return this.#unsaved >= this.saveAfter && !this.isPast;
  }

  get bytes(): number {
    const { counts } = this;
    if (counts instanceof Summary) return 1 + counts.bytes;
    return 1 + counts.entries.length * ENTRY_BYTES + (this.older?.summary.bytes ?? 0);
  }

  apply(record: LogRecord): void {
    if (record.seq <= (this.positions[record.lane] ?? 0)) return;
    this.positions[record.lane] = record.seq;
    this.#unsaved += 1;
    this.#oldest = Math.min(this.#oldest, record.event.seq);
    this.#replace(...entriesOf(record));
  }

  undo(record: LogRecord): void {
    const [before, after] = entriesOf(record);
    this.#replace(after, before);
  }

  /** Reads on to the end of the log, outside the journal. `until` is the last time that is needed. */
  catchUp(reader: LogReader, now: number, until = Infinity): Promise<void> {
    const { entity, positions } = this;
    const take = ({ records }: Log, epoch: number): boolean => {
      this.epoch ??= epoch;
      for (const record of records) this.apply(record);
      if (this.counts instanceof Summary && this.#unsaved > MOST_UNSAVED) {
        this.counts.compact(now);
        [this.#unsaved, this.saveAfter] = [0, 0];
      }
      if (this.counts instanceof EntryList && this.counts.isOverfull) this.counts.trimAround(until);
      return true;
    };
    return reader.readToEnd({ entity, isShared: isShared(entity), positions, take });
  }

  save(counters: readonly Counter[], now: number): SummaryRow {
    const summary = this.#summarised(counters);
    summary.compact(now);
    this.counts = summary;
    [this.#unsaved, this.saveAfter] = [0, this.#recordsASave()];
    const isAnonymous = typeOfEntity(this.entity) === 'project' && summary.holdsOnlyTotals;
    return {
      entity: this.entity,
      positions: JSON.stringify(this.positions),
      oldest: isAnonymous ? null : Math.min(this.#oldest, seqAt(now)),
      body: summary.serialise(),
    };
  }

  #recordsASave(): number {
    return Math.min(MOST_UNSAVED, Math.max(RECORDS_A_SAVE, this.bytes / BYTES_A_RECORD));
  }

  #summarised(counters: readonly Counter[]): Summary {
    if (this.counts instanceof Summary) return this.counts;
    const summary = new Summary(this.entity, counters);
    for (const entry of this.counts.entries) summary.add(entry);
    return summary;
  }

  #replace(before: Entry | undefined, after: Entry | undefined): void {
    if (before && this.#involves(before) && !this.counts.remove(before)) {
      this.older?.summary.remove(before);
    }
    if (after && this.#involves(after)) this.counts.add(after);
  }

  /** An outcome can name an account, and a later one can name another. */
  #involves({ entities, typedAccount }: Entry): boolean {
    if (typeOfEntity(this.entity) !== 'account') return true;
    return entities.account === this.entity || typedAccount === this.entity;
  }
}
