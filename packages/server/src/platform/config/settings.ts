import ipaddr from 'ipaddr.js';
import { resolve } from 'node:path';
import { z } from 'zod';
import { isFeedSource, SOURCE_ADVICE } from './feed-sources';
import { LOG_LEVELS } from '../../lib/logger';

const MIN_SECRET_LENGTH = 16;

export const toggle = z.union(
  [
    z.boolean(),
    z.stringbool({ truthy: ['on', 'true', '1', 'yes'], falsy: ['off', 'false', '0', 'no'] }),
  ],
  'use on or off',
);

export function wholeNumber(min: number, max: number): z.ZodType<number, number | string> {
  const advice = `use a whole number from ${min} to ${max}`;
  return z.coerce.number<number | string>(advice).int(advice).min(min, advice).max(max, advice);
}

function commaList(item: z.ZodType<string, string>): z.ZodType<string[], string | string[]> {
  return z
    .union([z.string(), z.array(z.string())])
    .transform((value) =>
      [value]
        .flat()
        .flatMap((text) => text.split(/[\s,]+/))
        .filter(Boolean),
    )
    .pipe(z.array(item));
}

function url(schemes: string[]): z.ZodType<string, string> {
  const hasScheme = (text: string): boolean =>
    schemes.some((name) => text.startsWith(`${name}://`));
  return z.string().refine(hasScheme, `use an address that starts with ${schemes[0]}://`);
}

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

const secretText = z
  .string()
  .min(
    MIN_SECRET_LENGTH,
    `use at least ${MIN_SECRET_LENGTH} random characters, such as from "openssl rand -hex 32"`,
  );

const proxyRange = z
  .string()
  .refine(
    (text) =>
      ['loopback', 'private'].includes(text) ||
      (/^[^/]*[.:][^/]*[.:]/.test(text) && (ipaddr.isValid(text) || ipaddr.isValidCIDR(text))),
    'list the addresses or CIDR ranges of your proxies, or the words loopback or private',
  );

/** Each setting's environment variable is its name in capitals: `timeZone` is RISKGATE_TIME_ZONE. */
const settingsSchema = z.strictObject({
  port: wholeNumber(0, 65_535).default(8700),
  host: z.string().default('127.0.0.1'),
  dataDir: z
    .string()
    .default('riskgate-data')
    .transform((path) => resolve(path)),
  demo: toggle.default(false),
  databaseUrl: url(['postgres', 'postgresql']).optional(),
  redisUrl: url(['redis', 'rediss']).optional(),
  secret: secretText.optional(),
  timeZone: z
    .string()
    .refine(isTimeZone, 'use an IANA name such as Asia/Shanghai')
    .default('Asia/Shanghai'),
  trustProxy: commaList(proxyRange).default([]),
  anonymous: toggle.default(true),
  /** The script's requests a minute from one address, which thousands may share behind carrier NAT. */
  collectLimit: wholeNumber(1, 1_000_000).default(1200),
  /** Tokens a minute, for one scene or network, that never need a proof of work. */
  calmTokens: wholeNumber(1, 1_000_000).default(50),
  mxLookup: toggle.default(true),
  dnsServers: commaList(z.string()).default([]),
  feedUrls: commaList(z.string().refine(isFeedSource, SOURCE_ADVICE)).default([]),
  dataUpdateHours: wholeNumber(0, 8760).default(0),
  /** These two are kept in the store. A process that leaves them out follows what is there. */
  retentionDays: wholeNumber(0, 36_500).optional(),
  detailDays: wholeNumber(0, 36_500).optional(),
  /** Where the codes of step-ups are sent: a mail server, or the site's own SMS sender. */
  smtpUrl: url(['smtp', 'smtps'])
    .refine((text) => URL.canParse(text), "percent-encode the password's special characters")
    .optional(),
  mailFrom: z
    .string()
    .includes('@', 'use an address such as "Shop <no-reply@shop.example>"')
    .optional(),
  smsUrl: url(['https', 'http']).optional(),
  /** Signs the posts to `smsUrl`, in place of the calling key's secret. */
  smsSecret: secretText.optional(),
  /** Without it, only this machine may read /metrics. */
  metricsToken: secretText.optional(),
  logLevel: z.enum(LOG_LEVELS, `use one of ${LOG_LEVELS.join(', ')}`).default('info'),
});

export type Settings = z.output<typeof settingsSchema>;
export type SettingsInput = z.input<typeof settingsSchema>;
type SettingName = keyof Settings;

const SETTING_NAMES = Object.keys(settingsSchema.shape) as SettingName[];

export function environmentName(setting: string): string {
  // The twin of the `--data` flag.
  if (setting === 'dataDir') return 'RISKGATE_DATA';
  return `RISKGATE_${setting.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
}

function describeIssue(issue: z.core.$ZodIssue, given: SettingsInput): string {
  const name = issue.path[0] as SettingName | undefined;
  if (name === undefined) return issue.message;
  const source = given[name] === undefined ? environmentName(name) : `The setting ${name}`;
  return `${source} is not valid: ${issue.message}.`;
}

/** What is given wins over the environment. Throws one error that lists everything to change. */
export function parseSettings(
  given: SettingsInput = {},
  env: NodeJS.ProcessEnv = process.env,
): Settings {
  const merged: Record<string, unknown> = { ...given };
  for (const name of SETTING_NAMES) {
    // Compose files pass an unset variable as an empty one.
    merged[name] ??= env[environmentName(name)]?.trim() || undefined;
  }
  const parsed = settingsSchema.safeParse(merged);
  if (!parsed.success) {
    throw new Error(parsed.error.issues.map((issue) => describeIssue(issue, given)).join('\n'));
  }
  return parsed.data;
}

/** As `parseSettings`, and also refuses what no instance could serve with. */
export function readSettings(given?: SettingsInput, env?: NodeJS.ProcessEnv): Settings {
  const settings = parseSettings(given, env);
  if (settings.databaseUrl !== undefined && settings.secret === undefined) {
    throw new Error(
      'RISKGATE_DATABASE_URL needs RISKGATE_SECRET, set to the same value on every instance. ' +
        'For a new store, make one with "openssl rand -hex 32".',
    );
  }
  if (settings.smtpUrl !== undefined && settings.mailFrom === undefined) {
    throw new Error(
      'RISKGATE_SMTP_URL needs RISKGATE_MAIL_FROM, the address that codes come from.',
    );
  }
  return settings;
}
