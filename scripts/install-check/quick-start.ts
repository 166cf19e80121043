/** Follows a README's quick start as it is written, on the ports that it names. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { ROOT, run, start, waitFor, type Running, type Shell } from './run';
import { addressPrintedBy, botToken, get, post } from './server';

const [SERVER, SITE] = ['http://127.0.0.1:8700', 'http://127.0.0.1:3000'];

/** The code blocks of the section that installs the tarball. */
function stepsIn(readme: string): { language: string; code: string }[] {
  const sections = readFileSync(join(ROOT, readme), 'utf8').split(/^## /m);
  const section = sections.find((text) => /^npm install .*\.tgz/m.test(text));
  assert.ok(section, `${readme} has no section that installs the tarball`);
  const blocks = [...section.matchAll(/^```(\w+)\n(.*?)^```/gms)];
  return blocks.map(([, language = '', code = '']) => ({ language, code }));
}

/** Or the check would talk to whatever else is listening there. */
async function requireFreePort(url: string): Promise<void> {
  const probe = createServer().listen(Number(new URL(url).port), '127.0.0.1');
  await once(probe, 'listening');
  await once(probe.close(), 'close');
}

async function checkSite(site: Running, key: string): Promise<void> {
  const page = await waitFor(site, () => get(SITE).catch(() => undefined));
  const [, script = '', siteKey = ''] = /src="(.*?)" data-site-key="(.*?)"/.exec(page) ?? [];
  assert.match(await get(script), /riskgate_token/);

  const token = await botToken(SERVER, siteKey, SITE, 'login');
  const body = new URLSearchParams({ account: 'li', riskgate_token: token });
  assert.equal((await fetch(`${SITE}/login`, { method: 'POST', body })).status, 403);
  // A guard that could not reach riskgate would refuse too, but would not have spent the token.
  const again = await post<{ data: { token_status: string } }>(
    `${SERVER}/v1/verdict`,
    { 'X-Api-Key': key },
    { scene: 'login', token },
  );
  assert.equal(again.data.token_status, 'replayed');
}

/** The shell's folder must hold the tarball, under the name that `pnpm pack` gives it. */
export async function checkQuickStart(shell: Shell, readme: string): Promise<void> {
  await Promise.all([SERVER, SITE].map(requireFreePort));
  const running: Running[] = [];
  let printed = '';
  let checkedSite = false;
  const printedKey = (prefix: string): string =>
    new RegExp(`${prefix}\\w+`).exec(printed)?.[0] ?? '';

  async function follow(line: string): Promise<void> {
    const command = line.replace(/([rp]k_)…/g, (_, prefix: string) => printedKey(prefix));
    if (!/riskgate serve|\bnode \w/.test(command)) {
      printed += await run(shell, 'sh', '-c', command);
      return;
    }
    const program = start(shell, command);
    running.push(program);
    if (command.includes('riskgate serve')) await addressPrintedBy(program);
    else await checkSite(program, printedKey('rk_')).then(() => (checkedSite = true));
  }

  try {
    for (const { language, code } of stepsIn(readme)) {
      const file = /^\/\/ (\S+)\n/.exec(code)?.[1];
      if (file) writeFileSync(join(shell.cwd, file), code);
      if (language === 'sh') for (const line of code.trim().split('\n')) await follow(line);
    }
    assert.ok(checkedSite, `${readme} never starts the site`);
  } finally {
    await Promise.all(running.map((program) => program.stop()));
  }
}
