import type { TestProject } from 'vitest/node';
import { missingTools } from '../../../../scripts/setup/tools';
import { makeQuickDist } from './quick-dist';
import { startPostgres, startRedis } from './services';

declare module 'vitest' {
  interface ProvidedContext {
    /** Null where the programs are not installed. */
    services: { postgresUrl: string; redisUrl: string } | null;
  }
}

/** Starts one PostgreSQL and one Redis for the whole run. */
export default async function setup(project: TestProject) {
  await makeQuickDist();
  const missing = missingTools(['postgres', 'redis']);
  if (missing.length > 0) {
    const reason = `The tests of PostgreSQL and Redis cannot run without ${missing.join(' and ')}.`;
    if (process.env.CI) throw new Error(reason);
    console.error(`Skipped: ${reason}`);
    project.provide('services', null);
    return undefined;
  }
  const postgres = await startPostgres();
  const redis = await startRedis().catch(async (error) => {
    await postgres.remove();
    throw error;
  });
  project.provide('services', { postgresUrl: postgres.url, redisUrl: redis.url });
  return async () => void (await Promise.all([postgres.remove(), redis.remove()]));
}
