/** On PostgreSQL, retention drops whole partitions, which costs next to nothing at any size. */
import { sql } from 'kysely';
import { executeIn, pauseJournal } from '../../platform/store/maintenance';
import {
  dropPartition,
  listPartitions,
  partitionName,
  type Partition,
  type PartitionedTable,
} from '../../platform/store/postgres/partitions';
import { seqAt } from '../../platform/store/sequence';
import type { Store } from '../../platform/store/store';

/** A partition with more rows than this is left until all of it has expired. */
const MOST_ROWS_DELETED_SINGLY = 200_000;

export interface Dropped {
  rows: number;
  /** The `seq` below which everything is gone. */
  below: number;
  /** Whether what else has expired is little enough to delete row by row. */
  isRestSmall: boolean;
}

/** Exact for a small table. For a large one it is the planner's estimate. */
async function rowsIn(
  { db }: Store,
  table: PartitionedTable,
  partition: Partition,
): Promise<number> {
  const found = await sql<{ rows: number }>`select reltuples as rows from pg_class
    where oid = to_regclass(${partitionName(table, partition)})`.execute(db);
  const estimate = found.rows[0]?.rows;
  if (estimate === undefined || estimate > MOST_ROWS_DELETED_SINGLY) return estimate ?? 0;
  // Through the parent table, since another instance may drop the partition at any moment.
  const counted = await sql<{ rows: number }>`select count(*) as rows from ${sql.id(table)}
    where seq >= ${partition.since} and seq < ${partition.until}`.execute(db);
  return counted.rows[0]?.rows ?? 0;
}

/** Drops what was recorded before `cutoff`: the events with all their rows, or their details alone. */
export async function dropPartitions(
  store: Store,
  cutoff: number,
  table: 'events' | 'event_details',
): Promise<Dropped> {
  const dropped: Dropped = { rows: 0, below: 0, isRestSmall: true };
  if (store.dialect !== 'postgres') return dropped;

  for (const partition of await listPartitions(executeIn(store.db))) {
    if (partition.since >= seqAt(cutoff)) break;
    const rows = await rowsIn(store, table, partition);
    if (partition.until > seqAt(cutoff)) {
      return { ...dropped, isRestSmall: rows <= MOST_ROWS_DELETED_SINGLY };
    }

    const wasThere = await store.db.transaction().execute(async (tx) => {
      // A batch locks these tables in another order, and would deadlock with it.
      await pauseJournal(store, tx);
      // While it waits for a backup or a long search, every decision would wait behind it.
      await sql`set local lock_timeout = '200ms'`.execute(tx);
      return dropPartition(executeIn(tx), partition, table === 'events' ? undefined : table);
    });
    if (wasThere) dropped.rows += rows;
    dropped.below = partition.until;
  }
  return dropped;
}
