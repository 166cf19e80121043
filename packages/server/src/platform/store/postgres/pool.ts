import pg from 'pg';
import type { Logger } from '../../../lib/logger';
import { storeUnavailable } from '../unavailable';

const CONNECT_TIMEOUT_MS = 2000;
/** SQLSTATE classes: connection, rollback, resources, shutdown or cancellation, I/O; read-only. */
const OUTAGE = /^(08|40|53|57|58|25006|25P03|55P03)/;

/** Every 64-bit value here is a time or a count, well inside what a number holds. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.NUMERIC, Number);

function isOutage(error: unknown): boolean {
  return !(error instanceof pg.DatabaseError) || OUTAGE.test(error.code ?? '');
}

export interface Connection {
  query<Row extends pg.QueryResultRow>(
    query: string | pg.QueryConfig,
    values?: unknown[],
  ): Promise<pg.QueryResult<Row>>;
  release(): void;
}

export interface PoolOptions {
  size: number;
  /** How long a statement may take. Without it there is no limit. */
  timeoutMs?: number;
}

/** A pool that reports a lost database as `unavailable` and never reuses a doubtful connection. */
export class Pool {
  readonly #pool: pg.Pool;

  constructor(url: string, { size, timeoutMs }: PoolOptions, logger: Logger) {
    this.#pool = new pg.Pool({
      connectionString: url,
      max: size,
      types,
      keepAlive: true,
      allowExitOnIdle: true,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      query_timeout: timeoutMs,
      // Or the server would go on waiting for a lock, holding a connection that we gave up.
      statement_timeout: timeoutMs,
      // Frees the locks of an instance that hangs or is cut off in the middle of a batch.
      idle_in_transaction_session_timeout: timeoutMs && timeoutMs * 2,
    });
    this.#pool.on('error', (err) => logger.warn({ err }, 'lost an idle PostgreSQL connection'));
    // A connection that breaks while in use fails its query too, which is where that is reported.
    this.#pool.on('connect', (client) => client.on('error', () => {}));
  }

  async connect(): Promise<Connection> {
    const client = await this.#pool.connect().catch((error: unknown) => {
      throw storeUnavailable('PostgreSQL cannot be reached', error);
    });
    let outage: Error | undefined;
    return {
      async query(query, values) {
        if (outage) throw outage;
        try {
          return await client.query(query, values);
        } catch (error) {
          if (!isOutage(error)) throw error;
          outage = storeUnavailable('PostgreSQL did not answer', error);
          throw outage;
        }
      },
      release: () => client.release(outage),
    };
  }

  end(): Promise<void> {
    return this.#pool.end();
  }
}
