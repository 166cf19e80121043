/** A busy entity's recent past, without reading the whole year that its longest counters look at. */
import { DAY } from '../../lib/clock';
import type { Context } from '../../platform/context/context';
import type { Log, LogRecord, Positions } from '../../platform/store/journal/types';
import type { Counter } from './counter';
import { EntryList } from './entry-list';
import { MOST_REWOUND, type HistoryRead } from './history-read';
import { OlderCounts } from './older-counts';
import { Replica } from './replica';
import { BEGINNING, Summary } from './summary';

/** Undefined if there are too many. */
async function recordsAfter(
  { journal }: Context,
  { entity, isShared }: HistoryRead,
  start: Positions,
): Promise<LogRecord[] | undefined> {
  const records: LogRecord[] = [];
  const positions = [...start];
  const take = (page: Log): boolean => {
    for (const { lane, seq } of page.records) positions[lane] = seq;
    return records.push(...page.records) <= MOST_REWOUND;
  };
  await journal.logs.readToEnd({ entity, isShared, positions, take });
  return records.length <= MOST_REWOUND ? records : undefined;
}

/**
 * Reads the latest events, and takes them out of the stored summary, which then stands for all the
 * earlier ones. Undefined if that saves no reading.
 */
export async function rewind(context: Context, read: HistoryRead): Promise<Replica | undefined> {
  const { entity, moment, counters } = read;
  const [{ summary: stored }, epoch] = await context.journal.logs.readStart(entity, read.isShared);
  if (!stored) return undefined;

  const summary = Summary.parse(entity, counters.kept, stored.body);
  const lacks = (counter: Counter): boolean => !summary.holds(counter, moment.at - counter.window);
  const reach = Math.max(0, ...counters.needed.filter(lacks).map(({ window }) => window));
  if (counters.needed.every(({ window }) => window <= reach)) return undefined;
  summary.keepOnly(({ window }) => window > reach);

  const since = Math.min(moment.at - reach, context.clock()) - DAY;
  const latest = new EntryList(entity, [BEGINNING, Infinity]);
  const replica = Replica.from(since, entity, latest);
  const { positions } = replica;
  const counted = JSON.parse(stored.positions) as Positions;
  positions.forEach((seq, lane) => (positions[lane] = Math.min(seq ?? 0, counted[lane] ?? 0)));
  const records = await recordsAfter(context, read, positions);
  if (!records) return undefined;

  for (const record of records) {
    if (record.seq <= (counted[record.lane] ?? 0)) replica.apply(record);
  }
  for (const entry of latest.entries) summary.remove(entry);
  replica.older = new OlderCounts(summary, since);
  replica.epoch = epoch;
  for (const record of records) replica.apply(record);
  return replica;
}
