/** Headed browsers with no driver, given real X input. Every one must pass. */
import { zoomPreference } from '../support/browsers';
import { openChromium, openFirefox, openWebKit, type Launch } from '../support/driverless';
import { HAND_CLICK, Hands } from '../support/hands';
import { PASSWORD, type Client } from './client';

type Browser = 'chromium' | 'firefox' | 'webkit';
type Habit = (hands: Hands, account: string) => Promise<void>;

const OPENERS = { chromium: openChromium, firefox: openFirefox, webkit: openWebKit };
const WINDOW_FLAGS: Record<Browser, string[]> = {
  chromium: ['--start-maximized'],
  firefox: [],
  webkit: [],
};
const WEBGL: Record<Browser, Record<'on' | 'off', Launch>> = {
  chromium: { on: { flags: ['--ignore-gpu-blocklist'] }, off: { flags: ['--disable-3d-apis'] } },
  firefox: {
    on: { preferences: { 'webgl.force-enabled': true } },
    off: { preferences: { 'webgl.disabled': true } },
  },
  webkit: { on: { flags: ['--enable-webgl=true'] }, off: { flags: ['--enable-webgl=false'] } },
};
/** The page is then larger than its window. */
const ZOOMED_OUT = zoomPreference(2 / 3);
const WITH_DEVTOOLS: Launch = { flags: ['--auto-open-devtools-for-tabs'] };

function withMouse(style = HAND_CLICK, keyGapMs?: number): Habit {
  return async (hands, account) => {
    await hands.click('account', style);
    await hands.type(account, keyGapMs);
    await hands.click('password', style);
    await hands.type(PASSWORD, keyGapMs);
    await hands.click('submit', style);
  };
}

/** As a password manager's auto-type does it: all keys at once, with Tab and Enter. */
const byAutoType: Habit = async (hands, account) => {
  await hands.click('account');
  await hands.type(`${account}\t${PASSWORD}\n`, 2);
};

/** The same, on a page where Enter also leads to the password. */
const byAutoTypeAndEnter: Habit = async (hands, account) => {
  await hands.click('account');
  await hands.type(`${account}\n${PASSWORD}\n`, 2);
};

/** As voice control does it: the exact centre and no duration, with text that is pasted. */
const byVoiceAndPaste: Habit = async (hands, account) => {
  const byVoice = { aim: [0.5, 0.5] as [number, number], holdMs: 0 };
  await hands.click('account', byVoice);
  await hands.type(account);
  await hands.press('ctrl+a', 'ctrl+c');
  await hands.click('password', byVoice);
  await hands.press('ctrl+v');
  await hands.click('submit', byVoice);
};

/** Quick keys, and Alt+P in place of Tab. */
const byAccessKey: Habit = async (hands, account) => {
  await hands.click('account');
  await hands.type(account, 70);
  await hands.press('alt+p');
  await hands.type(`${PASSWORD}\n`, 70);
};

/** The person scans a QR code with their phone, and the page does the rest. */
const byQrCode: Habit = async () => undefined;

interface Setting {
  webgl: 'on' | 'off';
  zone: string;
}

export function control(
  name: string,
  browser: Browser,
  setting: Setting,
  launch: Launch = {},
  habit = withMouse(),
): Client {
  const graphics = WEBGL[browser][setting.webgl];
  return {
    name: `${name} (WebGL ${setting.webgl}, ${setting.zone})`,
    needs: [browser],
    async open({ url, display, observer, defer }) {
      const { stop } = OPENERS[browser](url, {
        env: { ...display.env, TZ: setting.zone },
        flags: [WINDOW_FLAGS[browser], graphics.flags ?? [], launch.flags ?? []].flat(),
        preferences: { ...graphics.preferences, ...launch.preferences },
      });
      defer(stop);
      const hands = new Hands(display, observer);
      if (launch === WITH_DEVTOOLS) await hands.waitForDevTools();
      if (habit !== byQrCode) await hands.findPage();
      return (account) => habit(hands, account);
    },
  };
}

const SETTINGS = (['on', 'off'] as const).flatMap((webgl) =>
  ['UTC', 'Asia/Shanghai'].map((zone): Setting => ({ webgl, zone })),
);
export const BARE: Setting = { webgl: 'off', zone: 'UTC' };

export const CONTROLS: Client[] = [
  ...SETTINGS.flatMap((setting) => [
    control('Chromium', 'chromium', setting),
    control('Chromium incognito', 'chromium', setting, { flags: ['--incognito'] }),
    control('Chromium zoomed', 'chromium', setting, { preferences: ZOOMED_OUT }),
    control('Chromium with DevTools', 'chromium', setting, WITH_DEVTOOLS),
    control('Firefox', 'firefox', setting),
    control('Firefox resistFingerprinting', 'firefox', setting, {
      preferences: { 'privacy.resistFingerprinting': true },
    }),
    control('WebKitGTK', 'webkit', setting),
  ]),
  control(
    'Chromium, taps and instant typing',
    'chromium',
    BARE,
    {},
    withMouse({ ...HAND_CLICK, holdMs: 0 }, 2),
  ),
  control('Chromium, auto-type and Enter', 'chromium', BARE, {}, byAutoType),
  control('Chromium, centred clicks and paste', 'chromium', BARE, {}, byVoiceAndPaste),
  {
    ...control('Chromium, quick keys and an access key', 'chromium', BARE, {}, byAccessKey),
    script: 'access-key',
  },
  {
    ...control('Chromium, QR sign-in by a script run as text', 'chromium', BARE, {}, byQrCode),
    script: 'qr-as-text',
  },
  {
    ...control(
      'Chromium with DevTools, auto-type and a script run as text',
      'chromium',
      BARE,
      WITH_DEVTOOLS,
      byAutoTypeAndEnter,
    ),
    script: 'enter-as-text',
  },
];
