import { afterAll, expect, it } from 'vitest';
import { importEvents } from '../src/admin/files/import-events';
import { signedIn } from './console/support';
import { runCommand } from './support/command';
import { startHarness } from './support/harness';

const harness = await startHarness();
afterAll(harness.close);

const [HOME, ABROAD] = ['112.17.0.1', '73.15.8.1'];
const FILE = `scene,account_id,created_at,outcome,ip,user_agent,device_id,mobile,email
login,lihua,2025-03-01 09:00:00,success,${HOME},Mozilla/5.0,,,
login,lihua,2025-03-01 08:59:00,failure,${HOME},Mozilla/5.0,,,
login,lihua,2025-03-01 08:59:00,failure,${HOME},Mozilla/5.0,,,
register,lihua,2015-03-01 08:00:00,success,${HOME},,,13805711234,lihua@qq.com
`;

const load = (project, file, options = {}) =>
  importEvents(harness.context, Buffer.from(file), { project, ...options });

async function eventsOf(project) {
  const events = harness.context.store.db.selectFrom('events').where('project', '=', project);
  const rows = await events.select(['scene', 'outcome']).orderBy('seq').execute();
  return rows.map(({ scene, outcome }) => `${scene} ${outcome}`);
}

it('replays sign-ups and logins in time order, once however often they are imported', async () => {
  const { project } = await harness.client();
  const args = ['events', 'import', '-', '--project', project];
  expect(await runCommand(harness.dataDir, args, FILE)).toMatchObject({
    code: 0,
    stdout: 'Rows imported: 4. Bad rows: 0.\n',
    stderr: expect.stringContaining('Columns not used: ["user_agent"]'),
  });
  const admin = await signedIn(harness, 'admin', project);
  expect((await admin('GET audit?area=model')).data.items).toMatchObject([
    { actor: 'command line', action: 'model.import_events', detail: { imported: 4 } },
  ]);
  await load(project, FILE);
  expect(await eventsOf(project)).toEqual([
    'register success',
    'login failure',
    'login failure',
    'login success',
  ]);
});

it('lets an old customer in on the first day, and holds a stranger abroad', async () => {
  const loginFrom = async (ip) => {
    const client = await harness.client();
    await load(client.project, FILE);
    const token = await client.token('login', {}, ip);
    const { data } = await client.post('/v1/verdict', {
      scene: 'login',
      account_id: 'lihua',
      ip,
      token,
    });
    return data.decision;
  };
  expect([await loginFrom(HOME), await loginFrom(ABROAD)]).toEqual(['pass', 'review']);
});

it('reads a login log with Chinese headings, and names its bad rows in a dry run too', async () => {
  const file = `场景,用户名,登录时间,登录结果
,u1,2025/3/1 9:00,成功
登录,u1,2025/3/1 9:05,失败
lgin,u2,2025/3/1 9:10,成功
登录,,2025/3/1 9:15,成功
登录,u3,2052/3/1 9:20,成功
`;
  for (const dryRun of [true, false]) {
    const { problems } = await load('log', file, { scene: 'login', dryRun });
    expect(problems.map(({ code }) => code)).toEqual([
      'input.not_one_of',
      'row.required',
      'input.future_date',
    ]);
    expect(await eventsOf('log')).toEqual(dryRun ? [] : ['login success', 'login failure']);
  }
});
