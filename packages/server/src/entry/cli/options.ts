import { Option, type Command } from 'commander';
import type { EventEmitter } from 'node:events';
import { DEFAULT_PROJECT, projectIdSchema } from '../../platform/keys/projects';
import { readSettings, toggle, type Settings } from '../../platform/config/settings';
import { closeContext, type Context } from '../../platform/context/context';
import { openUpgraded } from '../services/upgrade';
import { showUpgrade } from './progress';
import { openServices, type Services } from '../services/services';
import { createLogger } from '../../lib/logger';
import { parseInput } from '../../lib/schema';

export interface DataFlags {
  data?: string;
}

export const dataOption = (): Option =>
  new Option('--data <dir>', 'the data folder (default: ./riskgate-data)');

export const projectOption = (): Option =>
  new Option('--project <name>', 'the project')
    .default(DEFAULT_PROJECT)
    .argParser((name) => parseInput(projectIdSchema, name, '--project'));

export const jsonOption = (): Option => new Option('--json', 'print JSON');

/** A flag that may be repeated, or given once with commas, as its environment twin must be. */
export function listOption(flags: string, description: string): Option {
  return new Option(flags, `${description}; may be repeated`).argParser<string[]>(
    (value, earlier = []) => [
      ...earlier,
      ...value
        .split(',')
        .map((item) => item.trim())
        .filter(Boolean),
    ],
  );
}

/** Gives every flag of every command its RISKGATE_… twin. */
export function addEnvironmentTwins(command: Command): void {
  for (const option of command.options) {
    if (option.name() === 'version') continue;
    const name = `RISKGATE_${option.name().replaceAll('-', '_').toUpperCase()}`;
    // Commander takes any value for true, and an empty one for a value.
    const value = process.env[name]?.trim();
    const isSwitch = option.isBoolean() || option.negate;
    const isOn = isSwitch ? toggle.safeParse(value).data : true;
    if (value === '' || isOn === false) continue;
    option.env(name);
    // It listens only for a twin that the option had when it was added.
    const events = command as Command & EventEmitter;
    events.on(`optionEnv:${option.name()}`, () => {
      if (!isOn) throw new Error(`${name} must be on or off`);
      events.emit(`option:${option.name()}`, isSwitch ? undefined : value);
    });
  }
  command.commands.forEach(addEnvironmentTwins);
}

export function settingsFrom({ data }: DataFlags): Settings {
  // A command neither keeps the feeds fresh, nor changes the store's retention.
  const settings = readSettings({ dataDir: data, dataUpdateHours: 0 });
  return { ...settings, retentionDays: undefined, detailDays: undefined };
}

/** For a command that needs only the store. It works beside a running server. */
export async function withContext<Result>(
  flags: DataFlags,
  work: (context: Context) => Promise<Result>,
): Promise<Result> {
  const settings = settingsFrom(flags);
  const context = await openUpgraded(
    settings,
    Date.now,
    createLogger(settings.logLevel),
    showUpgrade(),
  );
  try {
    return await work(context);
  } finally {
    await closeContext(context);
  }
}

export async function withServices<Result>(
  flags: DataFlags,
  work: (context: Services) => Promise<Result>,
): Promise<Result> {
  const context = await openServices(settingsFrom(flags), { onUpgrade: showUpgrade() });
  try {
    return await work(context);
  } finally {
    await context.close();
  }
}
