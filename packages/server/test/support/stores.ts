import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import pg from 'pg';
import { afterAll, beforeAll, describe, inject, onTestFinished } from 'vitest';
import { environmentName, type SettingsInput } from '../../src/platform/config/settings';
import type { ServiceOverrides } from '../../src/entry/services/services';
import type { Dialect } from '../../src/platform/store/migrations/migration';
import { startHarness, temporaryDirectory, type Harness } from './harness';

export const SECRET = 'the secret that every instance shares';

const services = inject('services');

/** For tests that need PostgreSQL and Redis. Where those are not installed, they show as skipped. */
export const describeWithServices = describe.skipIf(!services);

export async function queryPostgres(url: string, statement: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(statement)).rows;
  } finally {
    await client.end();
  }
}

/** The settings of a new, empty installation. Instances that are given the same ones share it. */
export async function newStore(dialect: Dialect): Promise<SettingsInput> {
  if (dialect === 'sqlite') return {};
  const { postgresUrl, redisUrl } = services!;
  const name = `test_${randomBytes(6).toString('hex')}`;
  await queryPostgres(postgresUrl, `create database ${name}`);
  return { databaseUrl: new URL(name, postgresUrl).href, redisUrl, secret: SECRET };
}

/** The same settings, for a command or a server in another process. */
export function environmentOf({ dataDir, databaseUrl, redisUrl, secret }: SettingsInput) {
  const settings = Object.entries({ dataDir, databaseUrl, redisUrl, secret });
  return Object.fromEntries(settings.map(([name, value]) => [environmentName(name), value]));
}

/** An empty folder that is deleted when the test ends. */
export function folderForTest() {
  const folder = temporaryDirectory();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A harness that is closed when the test ends. */
export async function harnessForTest(settings?: SettingsInput, overrides?: ServiceOverrides) {
  const harness = await startHarness(settings, overrides);
  onTestFinished(() => harness.close());
  return harness;
}

/** A harness on a new store for the enclosing suite. It is filled in before the first test. */
export function harnessForSuite(dialect: Dialect, settings?: SettingsInput): Harness {
  const harness = {} as Harness;
  beforeAll(async () => {
    Object.assign(harness, await startHarness({ ...(await newStore(dialect)), ...settings }));
  });
  afterAll(() => harness.close());
  return harness;
}

/** Runs a suite on SQLite, and again on PostgreSQL with Redis. */
export function describeOnBothStores(name: string, suite: (dialect: Dialect) => void) {
  describe(`${name}, on SQLite`, () => suite('sqlite'));
  describeWithServices(`${name}, on PostgreSQL`, () => suite('postgres'));
}
