import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathOf } from '../../scripts/setup/tools';
import { CHROMIUM_FLAGS, FIREFOX_PREFERENCES } from './browsers';
import { removingAfter, start, temporaryFolder, type Running } from './processes';

type Environment = Record<string, string | undefined>;

export interface Launch {
  env?: Environment;
  flags?: string[];
  /** Firefox's preferences, or the content of Chromium's Preferences file. */
  preferences?: object;
}

/** Keeps what a browser writes out of the real home folder. */
function withHome(env: Environment, home: string): Environment {
  return { ...env, HOME: home };
}

/** Chromium as a person starts it, with a new profile and no debugging connection. */
export function openChromium(
  url: string,
  { env = process.env, flags = [], preferences }: Launch,
): Running {
  const profile = temporaryFolder();
  mkdirSync(join(profile, 'Default'));
  const settings = { credentials_enable_service: false, ...preferences };
  writeFileSync(join(profile, 'Default/Preferences'), JSON.stringify(settings));
  const args = [...CHROMIUM_FLAGS, `--user-data-dir=${profile}`, ...flags, url];
  return removingAfter(profile, start(pathOf('chromium'), args, { env }));
}

export function openFirefox(
  url: string,
  { env = process.env, flags = [], preferences }: Launch,
): Running {
  const profile = temporaryFolder();
  const lines = Object.entries({ ...FIREFOX_PREFERENCES, ...preferences }).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  const args = ['--no-remote', '--profile', profile, ...flags, url];
  return removingAfter(profile, start(pathOf('firefox'), args, { env: withHome(env, profile) }));
}

export function openWebKit(url: string, { env = process.env, flags = [] }: Launch): Running {
  return start(pathOf('webkit'), [...flags, url], { env: withHome(env, temporaryFolder()) });
}
