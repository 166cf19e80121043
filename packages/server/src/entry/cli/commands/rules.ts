import { Command } from 'commander';
import { writeFileSync } from 'node:fs';
import { auditCommand, COMMAND_LINE } from '../../../admin/audit/audit';
import { flowChange } from '../../../admin/audit/changes';
import { wholeNumber } from '../../../platform/config/settings';
import { checkLists } from '../../../admin/flows/list-references';
import { readFlowFile } from '../../../admin/files/flow-file';
import { backtest, type BacktestReport, type Outcomes } from '../../../admin/backtest/backtest';
import { FIELD_BY_PATH } from '../../../decision/rules/fields';
import { Lists } from '../../../decision/lists/lists';
import {
  describeProblem,
  InvalidFlowError,
  warningsIn,
  type Flow,
} from '../../../decision/rules/flow';
import { Flows } from '../../../decision/rules/flows';
import { hasStore, withStore } from '../../../platform/store/open';
import { propagation } from '../../../platform/store/revision';
import type { Store } from '../../../platform/store/store';
import { createLogger } from '../../../lib/logger';
import { parseInput } from '../../../lib/schema';
import {
  dataOption,
  jsonOption,
  projectOption,
  settingsFrom,
  withContext,
  type DataFlags,
} from '../options';
import { readInput } from '../read-input';
import { printTable } from '../table';

interface ProjectFlags extends DataFlags {
  project: string;
}

interface FileFlags extends ProjectFlags {
  encoding?: string;
}

async function flowIn(file: string, { encoding }: FileFlags): Promise<Flow> {
  return readFlowFile(await readInput(file), encoding);
}

async function list(flags: ProjectFlags): Promise<void> {
  const versions = await withContext(flags, (context) => new Flows(context).list(flags.project));
  const rows = versions.map(({ flow, version, author }) => [
    flow.id,
    version,
    flow.rules.length,
    author,
  ]);
  printTable(['flow', 'version', 'rules', 'author'], rows);
}

function listFields(): void {
  const rows = [...FIELD_BY_PATH].map(([path, { type, en, zh }]) => [path, type, `${en} / ${zh}`]);
  printTable(['field', 'type', 'meaning'], rows);
}

async function exportFlow(id: string, flags: ProjectFlags & { out?: string }): Promise<void> {
  const { flow } = await withContext(flags, (context) =>
    new Flows(context).active(flags.project, id),
  );
  const json = `${JSON.stringify(flow, null, 2)}\n`;
  if (flags.out) writeFileSync(flags.out, json);
  else process.stdout.write(json);
}

/** Also refuses a rule that can never hit. */
async function checkedFlowIn(file: string, flags: FileFlags): Promise<Flow> {
  const flow = await flowIn(file, flags);
  const warnings = warningsIn(flow);
  if (warnings.length > 0) throw new InvalidFlowError(warnings);
  return flow;
}

async function checkListsOf(flow: Flow, store: Store, project: string): Promise<void> {
  for (const empty of await checkLists(store.reader, project, flow)) {
    console.error(`Warning: ${describeProblem(empty)}`);
  }
}

/** It works with no store, as in CI, and leaves an older release's as it is. */
async function check(file: string, flags: FileFlags): Promise<void> {
  const flow = await checkedFlowIn(file, flags);
  const settings = settingsFrom(flags);
  if (hasStore(settings)) {
    const logger = createLogger(settings.logLevel);
    await withStore(settings, logger, (store) => checkListsOf(flow, store, flags.project));
  }
  console.log(`${flow.id} is valid: ${flow.rules.length} rules.`);
}

async function importFlow(file: string, flags: FileFlags & { note?: string }): Promise<void> {
  const flow = await checkedFlowIn(file, flags);
  const publication = { author: COMMAND_LINE, note: flags.note };
  const { version } = await withContext(flags, async (context) => {
    await checkListsOf(flow, context.store, flags.project);
    const published = await new Flows(context).publish(flags.project, flow, publication);
    await auditCommand(context, flags.project, flowChange(published));
    return published;
  });
  await propagation();
  console.log(`${flow.id} version ${version} is in force.`);
}

async function rollBack(id: string, typed: string, flags: ProjectFlags): Promise<void> {
  const earlier = parseInput(wholeNumber(0, 1e9), typed, 'The version is not valid:');
  const { version } = await withContext(flags, async (context) => {
    const published = await new Flows(context).rollBack(flags.project, id, earlier, COMMAND_LINE);
    await auditCommand(context, flags.project, flowChange(published, earlier));
    return published;
  });
  await propagation();
  console.log(`${id} version ${version}, a copy of version ${earlier}, is in force.`);
}

function printReport(report: BacktestReport): void {
  const percent = (ratio: number | null): string =>
    ratio === null ? '-' : `${(100 * ratio).toFixed(1)}%`;
  const row = (name: string, { decisions, precision, recall }: Outcomes): (string | number)[] => [
    name,
    decisions.pass,
    decisions.review,
    decisions.reject,
    percent(precision),
    percent(recall),
  ];
  const { events, truncated, labelled, changed } = report;
  console.log(
    `Replayed ${truncated ? 'the newest ' : ''}${events} events: ${labelled.fraud} labelled fraud, ${labelled.legit} legit.\n`,
  );
  printTable(
    ['', 'pass', 'review', 'reject', 'precision', 'recall'],
    [row('recorded', report.recorded), row('in force', report.current), row('draft', report.draft)],
  );
  console.log(`\n${changed} decisions would change.`);
  for (const { from, to, count } of report.transitions) console.log(`  ${from} to ${to}: ${count}`);
  console.log('');
  const active = report.rules.filter(({ hits, errors }) => hits + errors > 0);
  printTable(
    ['rule', 'hits', 'fraud', 'legit', 'errors'],
    active.map((rule) => [rule.id, rule.hits, rule.fraud, rule.legit, rule.errors]),
  );
}

async function backtestFlow(
  file: string,
  flags: FileFlags & { events?: string; json?: boolean },
): Promise<void> {
  const flow = await flowIn(file, flags);
  const limit = parseInput(wholeNumber(1, 1e9).optional(), flags.events, '--events is not valid:');
  const report = await withContext(flags, (context) =>
    backtest({ ...context, lists: new Lists(context) }, flags.project, flow, { limit }),
  );
  if (flags.json) console.log(JSON.stringify(report));
  else printReport(report);
}

export function rulesCommand(): Command {
  const rules = new Command('rules').description('export, check, backtest and import flows');
  const subcommand = (name: string, description: string): Command =>
    rules.command(name).description(description).addOption(dataOption()).addOption(projectOption());
  const fileCommand = (name: string, description: string): Command =>
    subcommand(name, description)
      .argument('<file>', 'a flow as JSON, or - for standard input')
      .option('--encoding <name>', 'if it is not UTF-8, UTF-16 or GBK');

  subcommand('list', 'show the flows in force').action(list);
  rules.command('fields').description('show every field that a rule can read').action(listFields);
  subcommand('export', 'print a flow as JSON')
    .argument('[flow]', 'an order flow, or a scene such as login', 'order_risk_v1')
    .option('--out <file>', 'write to this file')
    .action(exportFlow);
  fileCommand(
    'check',
    'find the errors in a flow and the rules that can never hit, without saving it',
  ).action(check);
  fileCommand('backtest', 'show what a flow would have decided for past events')
    .option('--events <number>', 'the most events to replay, from the newest back (default: 50000)')
    .addOption(jsonOption())
    .action(backtestFlow);
  fileCommand('import', 'publish a flow as its next version')
    .option('--note <text>', 'why it changed')
    .action(importFlow);
  subcommand('rollback', 'publish an earlier version again')
    .argument('<flow>')
    .argument('<version>', '0 is the built-in flow')
    .action(rollBack);
  return rules;
}
