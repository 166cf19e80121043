import { onTestFinished } from 'vitest';
import type { SettingsInput } from '../../src/platform/config/settings';
import { assetPath } from '../../src/lib/assets';
import { clientFor, startHarness } from '../support/harness';
import { launch } from '../support/services';
import { environmentOf } from '../support/stores';

/** The built `riskgate serve` in a process of its own, with a client. `prefix` may wrap the command. */
export async function serveInProcess(settings: SettingsInput, prefix: string[] = []) {
  const harness = await startHarness(settings);
  const key = await harness.client().finally(harness.close);

  const env = { ...environmentOf(settings), PATH: process.env.PATH, RISKGATE_MX_LOOKUP: 'off' };
  const command = [...prefix, process.execPath, assetPath('cli.js'), 'serve', '--port', '0'];
  const { pid, match, kill } = await launch(command, /listening on (http:\S+)\n/, { env });
  onTestFinished(() => kill('SIGKILL'));
  const url = match[1]!;
  return { pid, url, kill, client: clientFor(url, key) };
}
