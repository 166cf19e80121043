/**
 * `pnpm bench:bots [pattern] [--people FOLDER]`: every bot and control, or those whose names match,
 * beside the peers. With the folder of test data, recorded people are added as controls.
 * `--held-out` runs only the bots that the rules were not tuned on, and `--controls` only the controls.
 * With either, `--publish` writes the totals to docs/measurements.md.
 */
import { parseArgs } from 'node:util';
import { missingTools } from '../../scripts/setup/tools';
import { BOTS } from '../matrix/bots';
import type { Client } from '../matrix/client';
import { CONTROLS } from '../matrix/controls';
import { HELD_OUT } from '../matrix/held-out';
import { recordedPeople } from '../matrix/people';
import { runClient } from '../matrix/run';
import { startDisplay } from '../support/display';
import { startRiskgate } from '../support/riskgate';
import type { Submission } from '../support/site';
import { findingOf, matrixTable, reasonsOf, type Finding } from './matrix-table';
import { conditionsOf, printHeading, printRow, publish } from './report';

const { values, positionals } = parseArgs({
  options: {
    people: { type: 'string' },
    'held-out': { type: 'boolean' },
    controls: { type: 'boolean' },
    publish: { type: 'boolean' },
  },
  allowPositionals: true,
});
const pattern = new RegExp(positionals[0] ?? '', 'i');
const isHeldOut = values['held-out'] === true;
const tuned = values.controls ? [] : BOTS;
const bots = isHeldOut ? HELD_OUT : tuned;
const people = values.people ? recordedPeople(values.people) : [];
const controls = isHeldOut ? [] : [...CONTROLS, ...people];
if (![...bots, ...controls].some(({ name }) => pattern.test(name))) {
  console.error(`No client's name matches ${pattern}.`);
  process.exit(1);
}
if (values.publish && !isHeldOut && !values.controls) {
  console.error(
    '--publish needs --held-out or --controls. bench:returns publishes the other bots.',
  );
  process.exit(1);
}

const riskgate = await startRiskgate();
// fpscanner suspects any browser in UTC, so the bots keep a real zone. The controls set their own.
process.env.TZ = 'Asia/Shanghai';
const display = await startDisplay();

/** Returns the client's submission, or nothing if it could not be run. */
async function measure(client: Client): Promise<Submission | undefined> {
  try {
    const missing = missingTools(client.needs);
    if (missing.length > 0) throw new Error(`${missing.join(', ')} is not installed`);
    const submission = await runClient(riskgate, display, client, 'peers');
    const { decision, botd, fpscanner } = findingOf(client.name, submission);
    printRow(client.name, decision, botd, fpscanner, reasonsOf(submission));
    return submission;
  } catch (error) {
    printRow(client.name, 'not run', '', '', String(error).split('\n')[0] ?? '');
    return undefined;
  }
}

async function measureAll(title: string, all: Client[], shouldStop: boolean): Promise<string[]> {
  const clients = all.filter(({ name }) => pattern.test(name));
  if (clients.length === 0) return [];
  printHeading(title, 'riskgate', 'BotD', 'fpscanner', 'Why');
  const findings: Finding[] = [];
  for (const client of clients) {
    const result = await measure(client);
    // A bot that got no token was stopped, but that shows nothing about detection.
    if (result?.verdict.token_status !== 'valid') {
      process.exitCode = 1;
      continue;
    }
    findings.push(findingOf(client.name, result));
    const isWrong = (result.verdict.decision !== 'pass') !== shouldStop;
    if (isWrong && !isHeldOut && !client.looksHuman) process.exitCode = 1;
  }
  return [matrixTable(title, findings, shouldStop)];
}

const summary = [
  ...(await measureAll(isHeldOut ? 'Untuned bot' : 'Automated client', bots, true)),
  ...(await measureAll('Control', controls, false)),
  ...(isHeldOut ? [] : [conditionsOf(['chromium', 'firefox', 'webkit'], display.env)]),
].join('\n\n');
console.log(`\n${summary}`);
if (values.publish) await publish(isHeldOut ? 'untuned' : 'controls', summary);
await display.stop();
await riskgate.stop();
