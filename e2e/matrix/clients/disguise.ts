import { execFileSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathOf } from '../../../scripts/setup/tools';

/** Makes `navigator.webdriver` false. */
export const HIDING_FLAG = '--disable-blink-features=AutomationControlled';

const SYSTEMS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Macintosh; Intel Mac OS X 10_15_7',
  win32: 'Windows NT 10.0; Win64; x64',
};

/** What the installed Chromium says when it has a window: the best that a headless one can claim. */
export function headedUserAgent(): string {
  const version = execFileSync(pathOf('chromium'), ['--version'], { stdio: 'pipe' }).toString();
  const system = SYSTEMS[process.platform] ?? 'X11; Linux x86_64';
  const major = /\d+/.exec(version)?.[0];
  return `Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${major}.0.0.0 Safari/537.36`;
}

export type Mode = 'headless' | 'headed';

/**
 * With no GPU, Chromium in a window lacks WebGL, which would give a bot away for no fault of its own.
 * Drawing the window through that emulated GPU as well would add a third to a visit's cost.
 */
export function graphicsFlags(mode: Mode): string[] {
  return mode === 'headed'
    ? ['--ignore-gpu-blocklist', '--disable-gpu-compositing', '--disable-gpu-rasterization']
    : [];
}

/** The flags that guides to hiding a driver give. */
export function hidingFlags(mode: Mode): string[] {
  if (mode === 'headed') return [HIDING_FLAG];
  return [HIDING_FLAG, `--user-agent=${headedUserAgent()}`, '--screen-info={1920x1080}'];
}

/** Every pairing of a mode with and without the hiding flags. */
export const VARIANTS = (['headless', 'headed'] as const).flatMap((mode) => [
  { mode, label: mode, flags: (): string[] => [] },
  { mode, label: `${mode}, hiding flags`, flags: () => hidingFlags(mode) },
]);

/** What Playwright's keyboard and Puppeteer's have in common. */
interface Keyboard {
  down(key: never): Promise<void>;
  up(key: never): Promise<void>;
}

/** Uneven holds and gaps, and Shift for capitals. */
export async function typeLikeAPerson(keyboard: Keyboard, text: string): Promise<void> {
  for (const letter of text) {
    const keys = (/[A-Z]/.test(letter) ? ['Shift', letter] : [letter]) as never[];
    for (const key of keys) await keyboard.down(key);
    await sleep(randomInt(30, 70));
    for (const key of keys.reverse()) await keyboard.up(key);
    await sleep(randomInt(30, 90));
  }
}
