import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Logger } from '../../lib/logger';
import { migrate } from './migrations/migrate';
import { openSqlite } from './sqlite/open';
import type { Store } from './store';

export const SQLITE_FILE = 'riskgate.db';

export interface StoreLocation {
  dataDir: string;
  databaseUrl?: string;
}

export function hasStore({ dataDir, databaseUrl }: StoreLocation): boolean {
  return databaseUrl !== undefined || existsSync(join(dataDir, SQLITE_FILE));
}

/** For commands that must not take a mistyped folder for an empty installation. */
export function requireStore(location: StoreLocation): void {
  if (hasStore(location)) return;
  throw new Error(
    `There is no riskgate store in ${location.dataDir}. Name its folder with --data.`,
  );
}

async function connect(location: StoreLocation, logger: Logger): Promise<Store> {
  const { dataDir, databaseUrl } = location;
  if (databaseUrl === undefined) return openSqlite(join(dataDir, SQLITE_FILE));
  const { openPostgres } = await import('./postgres/open');
  return openPostgres(databaseUrl, logger);
}

/** Lends `work` the store with its schema as it stands, and closes it afterwards. */
export async function withStore<Result>(
  location: StoreLocation,
  logger: Logger,
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  const store = await connect(location, logger);
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}

export async function openStore(location: StoreLocation, logger: Logger): Promise<Store> {
  const store = await connect(location, logger);
  try {
    await migrate(store.bulk, store.dialect);
  } catch (error) {
    await store.close();
    throw error;
  }
  return store;
}
