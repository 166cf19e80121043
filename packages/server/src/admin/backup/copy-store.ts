import { sql } from 'kysely';
import { migrateTo, schemaVersionOf } from '../../platform/store/migrations/migrate';
import { makeRoomFor } from '../../platform/store/maintenance';
import { isPartitioned } from '../../platform/store/postgres/partitions';
import type { Database, Store } from '../../platform/store/store';

/** With 32 columns a page would still be within what either database binds to one statement. */
const ROWS_PER_PAGE = 1000;

/** The rows copied, by table. */
export type RowCounts = Record<string, number>;

/** Told how many rows have been copied so far. */
export type OnProgress = (rows: number) => void;

type Row = Record<string, unknown>;

interface Table {
  name: string;
  key: string[];
}

/** Asks the database, so that a table that a later migration adds cannot be left out. */
async function tablesOf(sqlite: Database): Promise<Table[]> {
  const { rows } = await sql<{ name: string; key: string }>`
    select t.name, group_concat(c.name, ',' order by c.pk) filter (where c.pk > 0) as key
    from sqlite_schema t, pragma_table_info(t.name) c
    where t.type = 'table' and t.name not like 'sqlite%' and t.name <> 'schema_migrations'
    group by t.name`.execute(sqlite);
  return rows.map(({ name, key }) => ({ name, key: key.split(',') }));
}

async function readPage(db: Database, { name, key }: Table, after?: Row): Promise<Row[]> {
  const columns = sql.join(key.map((column) => sql.id(column)));
  const where = after
    ? sql`where (${columns}) > (${sql.join(key.map((column) => after[column]))})`
    : sql``;
  const { rows } = await sql<Row>`select * from ${sql.id(name)} ${where}
    order by ${columns} limit ${sql.lit(ROWS_PER_PAGE)}`.execute(db);
  return rows;
}

type WritePage = (table: Table, rows: Row[]) => Promise<void>;

/** SQLite has one writer and so one lane. A summary of several lanes is left out, and rebuilt. */
function inOneLane({ name }: Table, rows: Row[]): Row[] {
  if (name === 'summaries') return rows.filter(({ positions }) => !String(positions).includes(','));
  return name === 'links' ? rows.map((row) => ({ ...row, lane: 0 })) : rows;
}

function pageWriter(target: Store, tx: Database): WritePage {
  return async (table, page) => {
    const rows = target.dialect === 'sqlite' ? inOneLane(table, page) : page;
    if (rows.length === 0) return;
    // Before migration 3 these tables had no `seq`, and no partitions.
    if (isPartitioned(table.name) && 'seq' in (rows[0] ?? {})) {
      await makeRoomFor(
        target,
        tx,
        rows.map(({ seq }) => seq as number),
      );
    }
    await tx
      .insertInto(table.name as never)
      .values(rows as never)
      .execute();
  };
}

async function copyTables(
  from: Database,
  to: Database,
  writePage: WritePage,
  tables: Table[],
  onProgress: OnProgress,
): Promise<RowCounts> {
  const counts: RowCounts = {};
  let total = 0;
  for (const table of tables) {
    const before = total;
    // A migration may have put rows of its own there.
    await sql`delete from ${sql.id(table.name)}`.execute(to);
    let page = await readPage(from, table);
    while (page.length > 0) {
      total += page.length;
      [page] = await Promise.all([readPage(from, table, page.at(-1)), writePage(table, page)]);
      onProgress(total);
    }
    counts[table.name] = total - before;
  }
  return counts;
}

/**
 * Copies SQLite to PostgreSQL or the reverse, as it stood at one moment and at its own schema
 * version. The target must be new. It is written in one transaction, so it gets all or nothing.
 */
export function copyStore(
  source: Store,
  target: Store,
  onProgress: OnProgress,
): Promise<RowCounts> {
  const snapshot = source.bulk.transaction().setIsolationLevel('repeatable read');
  return snapshot.execute((from) =>
    target.bulk.transaction().execute(async (to) => {
      const version = await schemaVersionOf(from);
      if ((await migrateTo(to, target.dialect, version)) < version) {
        throw new Error(
          'That database already holds a riskgate store, and was not changed. Create an empty ' +
            'one, and start no server on it before the copy.',
        );
      }
      const tables = await tablesOf(source.dialect === 'sqlite' ? from : to);
      return copyTables(from, to, pageWriter(target, to), tables, onProgress);
    }),
  );
}
