/** How both databases return the records of a log: as JSON arrays, which are quick to pass. */
import type { Decision } from '@riskgate/shared';
import { INITIAL_STATE, STATE_COLUMNS, type EventState, type Stream } from '../event-tables';
import type { Log, LogRecord } from './types';

/** The most records in one read. Whoever is further behind catches up outside the journal. */
export const RECORDS_A_READ = 500;
/** A longer log is not read from its start: it needs a summary, for which its end is often enough. */
export const MOST_UNSUMMARISED = 100;

/** From `l`, which has a `seq`, `event_changes c` and `events e`. Only a change needs the event's rules. */
export const RECORD_COLUMNS = `l.seq, e.at, e.scene, e.stream, e.decision, e.bot, e.amount,
  e.entities, e.flags, e.place, e.extra, c.event_seq, c.old_state, c.new_state,
  case when c.seq is null then '' else e.rules end, e.traits`;

export type RecordRow = [
  seq: number,
  /** Null if retention has deleted the event that a change is about. */
  at: number | null,
  scene: string,
  stream: Stream,
  decision: Decision,
  bot: number,
  amount: number | null,
  entities: string,
  flags: number,
  place: string | null,
  extra: string | null,
  eventSeq: number | null,
  oldState: string | null,
  newState: string | null,
  rules: string,
  traits: string | null,
];

export type LogRow = [
  positions: string | null,
  oldest: number | null,
  body: string | null,
  /** Null if there are more than `MOST_UNSUMMARISED`, and neither a summary nor a position. */
  links: [seq: number, lane: number][] | null,
];

/** An event is in the logs of all its entities, and is passed once. */
export interface LogRows {
  /** One for each log asked for, in the same order. */
  logs: LogRow[];
  records: RecordRow[];
}

export function packState(state: EventState): string {
  return JSON.stringify(STATE_COLUMNS.map((column) => state[column]));
}

export function unpackState(packed: string): EventState {
  const [outcome, account, label, labelled_at, label_reason, amended = null] = JSON.parse(packed);
  return { outcome, account, label, labelled_at, label_reason, amended };
}

function toRecord(row: RecordRow): LogRecord {
  const [seq, at, scene, stream, decision, bot, amount, entities, flags, place, extra] = row;
  const [eventSeq, oldState, newState, rules] = [row[11], row[12], row[13], row[14]];
  return {
    seq,
    lane: 0,
    event: {
      seq: eventSeq ?? seq,
      at: at ?? -Infinity,
      scene,
      stream,
      decision,
      bot,
      amount,
      entities: entities ?? '',
      rules: rules ?? '',
      flags,
      place,
      extra,
      traits: row[15],
    },
    before: oldState === null ? undefined : unpackState(oldState),
    after: newState === null ? INITIAL_STATE : unpackState(newState),
  };
}

export function toLogs({ logs, records }: LogRows): Log[] {
  const bySeq = new Map(records.map((row) => [row[0], toRecord(row)]));
  const recordOf = ([seq, lane]: [number, number]): LogRecord => {
    const record = bySeq.get(seq) as LogRecord;
    return lane === 0 ? record : { ...record, lane };
  };
  return logs.map(([positions, oldest, body, links]) => ({
    summary: positions === null || body === null ? undefined : { positions, oldest, body },
    records: (links ?? []).map(recordOf).sort((left, right) => left.seq - right.seq),
    isComplete: links !== null && links.length < RECORDS_A_READ,
  }));
}
