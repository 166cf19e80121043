import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { findProgram } from './find-program';

/** An outside program or font that some tests need. */
export interface Tool {
  find(): string | undefined;
  /** Debian and Ubuntu packages that provide it. Each is tried in turn. */
  packages: string[];
  /** The tests that cannot run without it. */
  neededFor: string;
}

/** Paths made by putting each entry of `parent` before `rest`, for versioned folders. */
function under(parent: string, rest: string): string[] {
  return existsSync(parent) ? readdirSync(parent).map((name) => `${parent}/${name}/${rest}`) : [];
}

function playwrightChromium(): string {
  const fromE2e = createRequire(new URL('../../e2e/package.json', import.meta.url));
  const playwright = fromE2e('playwright-core') as { chromium: { executablePath(): string } };
  return playwright.chromium.executablePath();
}

function tool(neededFor: string, packages: string[], ...names: string[]): Tool {
  return { find: () => findProgram(...names), packages, neededFor };
}

/** Every Linux desktop has these, but a server or a container may not. */
function font(family: string, fontPackage: string): Tool {
  const find = (): string | undefined =>
    spawnSync('fc-list', ['--format=%{file}\n', family]).stdout?.toString().split('\n')[0] ||
    undefined;
  return { find, packages: [fontPackage], neededFor: "browsers with a desktop's fonts" };
}

const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const MAC_FIREFOX = '/Applications/Firefox.app/Contents/MacOS/firefox';
const HEADED = 'headed browsers with real input';

export const TOOLS = {
  chromium: {
    find: () =>
      findProgram('chromium', 'google-chrome', 'chromium-browser', MAC_CHROME) ??
      findProgram(playwrightChromium()),
    packages: ['chromium'],
    neededFor: 'every end-to-end test',
  },
  headlessShell: tool(
    'the lighter browser',
    ['chromium-headless-shell'],
    'chromium-headless-shell',
  ),
  chromedriver: tool('Selenium', ['chromium-driver'], 'chromedriver'),
  firefox: tool('Firefox', ['firefox-esr', 'firefox'], 'firefox-esr', 'firefox', MAC_FIREFOX),
  webkitDriver: tool('WebKit', ['webkit2gtk-driver'], 'WebKitWebDriver'),
  webkit: {
    find: () =>
      findProgram(
        ...under('/usr/lib', 'webkit2gtk-4.1/MiniBrowser'),
        ...under('/usr/lib', 'webkit2gtk-4.0/MiniBrowser'),
      ),
    packages: ['webkit2gtk-driver'],
    neededFor: 'WebKit',
  },
  dejavu: font('DejaVu Sans', 'fonts-dejavu-core'),
  liberation: font('Liberation Sans', 'fonts-liberation'),
  xvfb: tool(HEADED, ['xvfb'], 'Xvfb'),
  openbox: tool(HEADED, ['openbox'], 'openbox'),
  xdotool: tool(HEADED, ['xdotool'], 'xdotool'),
  postgres: {
    find: () => findProgram('initdb', ...under('/usr/lib/postgresql', 'bin/initdb')),
    packages: ['postgresql'],
    neededFor: 'the PostgreSQL store',
  },
  redis: tool('shared rate limits', ['redis-server'], 'redis-server'),
  pgbouncer: tool('PostgreSQL behind a pooler', ['pgbouncer'], 'pgbouncer'),
  openssl: tool('TLS with a private CA', ['openssl'], 'openssl'),
  promtool: tool('the alert rules', ['promtool', 'prometheus'], 'promtool'),
  nginx: tool('the first-party proxy', ['nginx'], 'nginx'),
  java: tool('the Java sample', ['default-jdk-headless'], 'javac'),
  php: tool('the PHP sample', ['php-cli'], 'php'),
  python: tool('the Python sample', ['python3'], 'python3'),
  django: tool('the proxy, before a real application', ['python3-django'], 'django-admin'),
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof TOOLS;

export function missingTools(names: ToolName[]): ToolName[] {
  return names.filter((name) => !TOOLS[name].find());
}

export function pathOf(name: ToolName): string {
  const path = TOOLS[name].find();
  if (!path) throw new Error(`${name} is not installed. \`pnpm test\` installs it where it can.`);
  return path;
}
