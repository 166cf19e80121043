import { CHALLENGE_PATH, TOKEN_PATH, type Challenge, type TokenReply } from '@riskgate/shared';
import assert from 'node:assert/strict';
import type { CreatedKey } from '../../packages/server/src/platform/keys/keys';
import type { Verdict } from '../../packages/server/src/checks/verdict/answers';
import { run, start, waitFor, type Running, type Shell } from './run';

const SITE = 'https://shop.example';
const LINKED_FILE = /(?:src|href)="([^"]+\.(?:js|css))"/g;

export async function get(url: string | URL): Promise<string> {
  const response = await fetch(url);
  assert.equal(response.status, 200, `GET ${url} returned ${response.status}`);
  return response.text();
}

export async function post<Answer>(
  url: string,
  headers: object,
  body: object = {},
): Promise<Answer> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
  assert.equal(response.status, 200, `POST ${url} returned ${response.status}`);
  return (await response.json()) as Answer;
}

async function checkPage(url: string): Promise<void> {
  const files = [...(await get(url)).matchAll(LINKED_FILE)].map(([, path = '']) => path);
  assert.notEqual(files.length, 0, `${url} loads no script or style`);
  for (const file of files) await get(new URL(file, url));
}

/** The token of a browser that admits to being driven. */
export async function botToken(
  url: string,
  siteKey: string,
  origin: string,
  scene: string,
): Promise<string> {
  const [query, headers] = [`?site_key=${siteKey}`, { Origin: origin }];
  const { id } = await post<Challenge>(url + CHALLENGE_PATH + query, headers);
  const report = JSON.stringify({ traits: { ua: 'HeadlessChrome/140.0.0.0', webdriver: true } });
  const answer = { scene, challenge: id, report, seal: '' };
  return (await post<TokenReply>(url + TOKEN_PATH + query, headers, answer)).token;
}

async function checkVerdict(url: string, { key, site_key }: CreatedKey): Promise<void> {
  const { data } = await post<{ data: Verdict }>(
    `${url}/v1/verdict`,
    { 'X-Api-Key': key },
    {
      scene: 'register',
      token: await botToken(url, site_key, SITE, 'register'),
      mobile: '13805711234',
      email: 'abc@guerrillamail.com',
      ip: '47.88.1.1',
    },
  );
  assert.deepEqual([data.decision, data.token_status, data.device.bot], ['reject', 'valid', true]);
  // Each of these comes from a data set of its own.
  for (const fact of ['浙江', '阿里云', '"is_disposable":true']) {
    assert.match(JSON.stringify(data.signals), new RegExp(fact));
  }
}

export function addressPrintedBy(server: Running): Promise<string> {
  return waitFor(server, () => /listening on (http:\S+)\n/.exec(server.output())?.[1]);
}

/** Runs the `riskgate` command, and does the main job with it. */
export async function checkServer(
  shell: Shell,
  command = 'node_modules/.bin/riskgate',
): Promise<void> {
  const server = start(shell, `${command} serve --demo --port 0`);
  try {
    const url = await addressPrintedBy(server);
    assert.match(await get(`${url}/rg.js`), /riskgate_token/);
    for (const page of ['console', 'demo', 'docs']) await checkPage(`${url}/${page}/`);
    const created = await run(shell, 'sh', '-c', `${command} keys create --origin ${SITE} --json`);
    await checkVerdict(url, JSON.parse(created) as CreatedKey);
    assert.doesNotMatch(server.output(), /Warning:/);
  } finally {
    await server.stop();
  }
}
