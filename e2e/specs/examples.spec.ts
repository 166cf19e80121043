import { fileURLToPath } from 'node:url';
import { expect, test as base } from '../support/fixtures';
import { sparePort } from '../support/listen';
import { start, temporaryFolder, type Running } from '../support/processes';
import { waitFor } from '../support/wait';

interface Example {
  origin: string;
  /** Starts the example as its reader would, and gives a way to read what it has printed. */
  run(name: string, env?: object): Promise<() => string>;
}

const test = base.extend<{ example: Example }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async example({}, use) {
    const PORT = String(await sparePort());
    const origin = `http://127.0.0.1:${PORT}`;
    let running: Running | undefined;

    async function run(name: string, env = {}) {
      const file = fileURLToPath(new URL(`../../examples/${name}/server.js`, import.meta.url));
      running = start(process.execPath, [file], {
        cwd: temporaryFolder(),
        env: { ...process.env, PORT, ...env },
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      let output = '';
      running.child.stdout!.on('data', (chunk) => (output += chunk));
      await waitFor(name, () => output.includes(origin));
      return () => output;
    }

    await use({ origin, run });
    await running?.stop();
  },
});

test.describe('the Express site', () => {
  let printed: () => string;

  test.beforeEach(async ({ riskgate, example }) => {
    const { key, site_key } = await riskgate.createKey('--origin', example.origin);
    const env = { RISKGATE_URL: riskgate.url, RISKGATE_KEY: key, RISKGATE_SITE_KEY: site_key };
    printed = await example.run('express-site', env);
  });

  async function submit(page, url: string, password: string) {
    await page.goto(url);
    await page.getByLabel('Account').fill('ann');
    await page.getByLabel('Password').fill(password);
    await page.getByRole('button').click();
  }

  test('turns a driven browser away', async ({ page, example }) => {
    await submit(page, `${example.origin}/register`, 'secret');
    await expect(page.getByRole('heading')).toHaveText('We could not accept this request');
  });

  test('lets a visitor whose script is blocked in with a code', async ({ page, example }) => {
    await page.route('**/rg.js', (route) => route.abort());
    const codes = () => printed().match(/(?<=code: )\d+/g) ?? [];

    for (const [scene, password, mistake, outcome] of [
      ['register', 'secret', '0', 'Wrong or expired code'],
      ['register', 'secret', '', 'Welcome, ann'],
      ['login', 'secret', '', 'Hello, ann'],
    ]) {
      const sent = codes().length;
      await submit(page, `${example.origin}/${scene}`, password);
      const code = await waitFor('the code', () => codes()[sent]);
      await page.getByLabel('The code').fill(code + mistake);
      await page.getByRole('button').click();
      await expect(page.getByRole('heading')).toHaveText(outcome);
    }
    await submit(page, `${example.origin}/login`, 'wrong');
    await expect(page.getByRole('heading')).toHaveText('Wrong account or password');
  });
});

test('the single-page app tells a bot from a blocked script', async ({ page, example }) => {
  await example.run('spa');
  async function claim() {
    await page.goto(example.origin);
    await page.getByLabel('Mobile').fill('13805711234');
    await page.getByRole('button').click();
  }

  await claim();
  await expect(page.getByRole('status')).toHaveText('We could not accept this request.');

  await page.route('**/rg/**', (route) => route.abort());
  await claim();
  await expect(page.getByRole('status')).toHaveText('Please confirm your number first.');
});
