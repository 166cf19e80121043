/**
 * Sets a connection's server-side time limits, directly or behind a pooler such as PgBouncer.
 * A pooler refuses them as start-up parameters, and may hand the server's session to another
 * client after each transaction. So behind one, nothing is left in the session.
 */
import type pg from 'pg';

export type Query = <Row extends pg.QueryResultRow>(
  query: string | pg.QueryConfig,
  values?: unknown[],
) => Promise<pg.QueryResult<Row>>;

const OPENS_TRANSACTION = /^\s*(?:begin|start transaction)\b/i;

function limitsSql(command: 'set' | 'set local', timeoutMs: number): string {
  return [
    // Or the server would go on waiting for a lock after we gave the connection up.
    `${command} statement_timeout = ${timeoutMs}`,
    // Frees the locks of an instance that hangs or is cut off in the middle of a batch.
    `${command} idle_in_transaction_session_timeout = ${timeoutMs * 2}`,
  ].join('; ');
}

/** A pooler makes up the process id that it announces at start-up. */
async function isBehindPooler(client: pg.PoolClient): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
  return rows[0]?.pid !== (client as { processID?: number }).processID;
}

/** Prepares no named statement, and sets the limits within each transaction. */
function pooledQuery(client: pg.PoolClient, timeoutMs: number | undefined): Query {
  const inTransaction = (): boolean => client.getTransactionStatus() !== 'I';
  const send: Query = (query, values) => {
    const config = typeof query === 'string' ? { text: query } : query;
    return client.query({ ...config, name: undefined }, values);
  };
  if (timeoutMs === undefined) return send;

  const limits = limitsSql('set local', timeoutMs);
  return async <Row extends pg.QueryResultRow>(
    query: string | pg.QueryConfig,
    values?: unknown[],
  ) => {
    if (inTransaction()) return send<Row>(query, values);
    if (OPENS_TRANSACTION.test(typeof query === 'string' ? query : query.text)) {
      const result = await send<Row>(query, values);
      if (inTransaction()) await send(limits);
      return result;
    }
    await send(`begin; ${limits}`);
    try {
      const result = await send<Row>(query, values);
      await send('commit');
      return result;
    } catch (error) {
      // After any other failure the connection is closed, which rolls back too.
      if ((error as pg.DatabaseError).severity) await send('rollback').catch(() => {});
      throw error;
    }
  };
}

/** Call once for each new connection. Returns the function that runs its statements. */
export async function startSession(client: pg.PoolClient, timeoutMs?: number): Promise<Query> {
  if (await isBehindPooler(client)) return pooledQuery(client, timeoutMs);
  if (timeoutMs !== undefined) await client.query(limitsSql('set', timeoutMs));
  return (query, values) => client.query(query, values);
}
