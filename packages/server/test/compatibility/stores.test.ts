import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest';
import { missingTools } from '../../../../scripts/setup/tools';
import { startPgBouncer, type Service } from '../support/services';
import { runCommand, serve, THIS_PACKAGE, type Server } from './package-under-test';
import { readBack } from './read-back';
import { loadPage } from './released-browser';
import { savedFile, unpackFolder } from './saved-files';
import { FIRST_ORDER, FRAUD, placedAt, TWICE_USED_ADDRESS, type Kept } from './shop-history';

const services = inject('services');
const kept: Kept = JSON.parse(savedFile('kept.json').toString());
const secret = savedFile('sqlite/secret').toString().trim();

async function runSql(url: string, statements: string) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(statements).finally(() => client.end());
}

async function newDatabase() {
  const name = `test_${randomBytes(6).toString('hex')}`;
  await runSql(services!.postgresUrl, `create database ${name}`);
  return new URL(name, services!.postgresUrl).href;
}

async function restoreBackup(folder: string, databaseUrl?: string) {
  const dataDir = join(folder, 'data');
  const backup = unpackFolder('backup', join(folder, 'backup'));
  const env = { RISKGATE_DATA: dataDir, RISKGATE_DATABASE_URL: databaseUrl };
  await runCommand(THIS_PACKAGE, ['restore', backup], env);
  return databaseUrl ? { dataDir, databaseUrl, secret } : { dataDir };
}

async function loadDump() {
  const databaseUrl = await newDatabase();
  await runSql(databaseUrl, savedFile('postgres.sql').toString());
  return databaseUrl;
}

let pooler: Service | undefined;
afterAll(() => pooler?.remove());

/** Each puts the released data in place, and returns the settings that open it. */
const STORES: Record<string, (folder: string) => Promise<object>> = {
  'SQLite store': async (folder) => ({ dataDir: unpackFolder('sqlite', folder) }),
  'backup, restored to SQLite': (folder) => restoreBackup(folder),
  'PostgreSQL store': async (dataDir) => ({ dataDir, databaseUrl: await loadDump(), secret }),
  'PostgreSQL store, behind PgBouncer': async (dataDir) => {
    pooler = await startPgBouncer(await loadDump(), 'transaction');
    return { dataDir, databaseUrl: pooler.url, secret };
  },
  'backup, restored to PostgreSQL': async (folder) => restoreBackup(folder, await newDatabase()),
};

for (const [name, install] of Object.entries(STORES)) {
  const lacksPooler =
    name.includes('PgBouncer') && !process.env.CI && missingTools(['pgbouncer']).length > 0;
  describe.skipIf(lacksPooler || (name.includes('PostgreSQL') && !services))(
    `a released ${name}`,
    () => {
      let folder: string;
      let server: Server;
      beforeAll(async () => {
        folder = mkdtempSync(join(tmpdir(), 'riskgate-test-'));
        server = await serve(THIS_PACKAGE, await install(folder));
      });
      afterAll(async () => {
        await server?.close();
        rmSync(folder, { recursive: true, force: true });
      });

      const api = (route: string, input?: object, key = 'shop') =>
        server.apiFor(kept.keys[key]!)(route, input);
      async function order(fields: object, flow_id = 'order_risk_v1', key = 'shop') {
        const id = randomBytes(6).toString('hex');
        const data = { order_id: id, buyer_id: id, amount: 99, ...fields };
        return (await api('POST /v1/order/risk-check', { flow_id, data }, key)).data;
      }
      const rulesOf = ({ hit_rules }: any) => hit_rules.map((hit: any) => hit.rule_id);

      // First, because the other tests add to the store.
      it('reads back all that the released code read from it', async () => {
        // `listable` says what today's lists can hold, not what was stored.
        const released = JSON.parse(savedFile('answers.json').toString(), (name, value) =>
          name === 'listable' ? undefined : value,
        );
        const today = await readBack(server, kept);
        for (const [asked, answer] of Object.entries(released)) {
          expect.soft({ [asked]: today[asked] }).toMatchObject({ [asked]: answer });
        }
      });

      it('keeps passwords, roles, revocations, scopes and spent quota', async () => {
        const analyst = await server.consoleFor(
          await server.signIn('analyst', kept.passwords.analyst),
        );
        expect((await analyst('GET session')).data.user.role).toBe('reviewer');
        const input = { scene: 'login', ip: '115.192.3.4' };
        expect((await api('POST /v1/verdict', input, 'revoked')).status).toBe(401);
        expect((await api('POST /v1/verdict', input, 'limited')).status).toBe(403);
        expect((await api('POST /api/risk-score', input, 'limited')).body.code).toBe(4030);
      });

      it('knows its devices, and which tokens are spent', async () => {
        const verdict = async (token: string) =>
          (await api('POST /v1/verdict', { scene: 'login', account_id: 'li', token })).data;
        const { id, fingerprint_id } = kept.device;
        const page = await loadPage(server, kept.keys.shop!, 'login', [kept.identifier]);
        for (const token of [page.token, kept.unspentToken]) {
          expect(await verdict(token)).toMatchObject({
            token_status: 'valid',
            device: { id, fingerprint_id, bot: false },
          });
        }
        expect((await verdict(kept.login.token)).token_status).toBe('replayed');
      });

      it('refuses a spent request id with another body', async () => {
        const changed = { ...FIRST_ORDER, data: { ...FIRST_ORDER.data, amount: 1 } };
        expect((await api('POST /v1/order/risk-check', changed)).body.code).toBe(40001);
      });

      it('counts earlier orders to an address, each once', async () => {
        const third = await order({ shipping_address: TWICE_USED_ADDRESS });
        expect(third.hit_rules).toContainEqual(
          expect.objectContaining({ rule_id: 'R001', detail: '该地址24小时内已下3单' }),
        );
      });

      it.each(Object.entries(FRAUD))(
        'links a new buyer to labelled fraud by %s',
        async (field, value) => {
          const buyer_id = `linked by ${field}`;
          await order({ buyer_id, [field]: value });
          expect(rulesOf(await order({ buyer_id }))).toContain('R023');
        },
      );

      it('decides by its lists, ratings and published flows', async () => {
        const address = '北京市朝阳区建国路88号2号楼3单元501';
        expect((await order({ shipping_address: address })).decision).toBe('REJECT');
        expect((await order({ ip: '36.112.0.9' })).decision).toBe('REJECT');
        expect((await order({ amount: 60_000 })).hit_rules).toContainEqual(
          expect.objectContaining({ rule_id: 'OWN_BIG', weight: 45 }),
        );
        expect((await order({ amount: 60_000 }, 'wholesale')).decision).toBe('REJECT');
        const rated = await api('POST /phone/check', { phone: '13700001357', action: 'login' });
        expect(rated.body.result.rating).toBe('black');
      });

      it('keeps its trained model', async () => {
        const scoreAt = async (hour: number) =>
          (await order({ created_at: placedAt(hour, 1) }, undefined, 'taught')).details
            .buyer_risk_score;
        expect(await scoreAt(3)).toBeGreaterThan((await scoreAt(15)) + 20);
      });
    },
  );
}
