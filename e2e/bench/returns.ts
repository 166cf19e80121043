/**
 * `pnpm bench:returns DIR [pattern]`: each bot whose name matches signs up again and again among
 * ordinary traffic, with a new browser, profile, address, phone and mailbox each time.
 * `--lanes N` runs so many side by side. `--keep FILE` saves each result, and skips the bots that
 * the file already has. `--visits N` ends each sooner, with no verdict on it.
 * `--publish` writes the totals to docs/measurements.md.
 */
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Population } from '../../bench/stories/people';
import { Chance } from '../../packages/server/src/entry/sample/chance';
import { loadCrowd } from '../matrix/crowd';
import {
  ONE_MODEL_OF_PC,
  ORDINARY_PERSON,
  RETURNING_BOTS,
  type Returner,
} from '../matrix/returners';
import { startDisplay, type Display } from '../support/display';
import { startRiskgate } from '../support/riskgate';
import { startSite, type Submission } from '../support/site';
import { findingOf, reasonsOf, returnsTable, type Returns } from './matrix-table';
import { printHeading, printRow, publish } from './report';

const SIGN_UPS = 30;
const MOST_THROUGH = 10;
const PEOPLE = { before: 200, between: 3 };
/** A browser on a busy machine may fail to start, or to get a token in time. That stops nobody. */
const MOST_FAILED_VISITS = 5;

const { values, positionals } = parseArgs({
  options: {
    lanes: { type: 'string', default: '3' },
    visits: { type: 'string', default: String(SIGN_UPS) },
    keep: { type: 'string' },
    publish: { type: 'boolean' },
  },
  allowPositionals: true,
});
const [testdata = '', pattern = ''] = positionals;
const crowd = await loadCrowd(testdata, new Chance('returns'));
// The run packs hours of calm traffic into minutes, which must not count as a flood.
const env = { RISKGATE_TRUST_PROXY: 'loopback', RISKGATE_CALM_TOKENS: '100000' };
const riskgate = await startRiskgate({ env });
// fpscanner suspects any browser in UTC.
process.env.TZ = 'Asia/Shanghai';

const passed = ({ verdict }: Submission): boolean => verdict.decision === 'pass';

/** Each has a project to itself. A bot ends once the rest could not take it over the limit. */
async function measure(returner: Returner, display: Display): Promise<Returns> {
  const site = await startSite(riskgate, 'localhost', 'register');
  const population = new Population(new Chance(returner.name));
  let failures = 0;

  async function signUp(who: Returner, extraScript?: 'peers'): Promise<Submission> {
    const { account, phone, email, ip } = population.person();
    site.visitor = { account_id: account, mobile: phone, email, ip };
    try {
      const submission = await who.signUp({ riskgate, display, site, crowd }, extraScript);
      if (submission.verdict.token_status === 'valid') return submission;
      throw new Error(reasonsOf(submission));
    } catch (error) {
      if (++failures > MOST_FAILED_VISITS) throw error;
      return signUp(who, extraScript);
    }
  }

  const [own, people]: [Submission[], Submission[]] = [[], []];
  const stopped = (): Submission[] => own.filter((submission) => !passed(submission));
  const isCertain = (): boolean => stopped().length >= SIGN_UPS - MOST_THROUGH;
  try {
    while (own.length < Number(values.visits) && !isCertain()) {
      const due = PEOPLE.before + own.length * PEOPLE.between;
      while (people.length < due) people.push(await signUp(ORDINARY_PERSON));
      own.push(await signUp(returner, own.length === 0 ? 'peers' : undefined));
    }
  } finally {
    await site.stop();
  }
  return {
    ...findingOf(returner.name, own[0] as Submission),
    isCutShort: own.length < SIGN_UPS && !isCertain(),
    signUps: own.length,
    through: own.filter(passed).length,
    reasons: [...new Set(stopped().map(reasonsOf))],
    people: people.length,
    peopleHeld: people.length - people.filter(passed).length,
  };
}

const kept = values.keep && existsSync(values.keep) ? readFileSync(values.keep, 'utf8') : '';
const results = (kept.match(/.+/g) ?? []).map((line) => JSON.parse(line) as Returns);
const resultOf = ({ name }: Returner): Returns[] => results.filter((one) => one.name === name);
// The matrix ends with the bots that one visit shows least, and a run may be cut short.
const waiting = [...RETURNING_BOTS, ONE_MODEL_OF_PC]
  .filter((one) => new RegExp(pattern, 'i').test(one.name) && resultOf(one).length === 0)
  .reverse();

/** X input goes to whichever window is in front, so each lane has a screen of its own. */
async function runLane(): Promise<void> {
  const display = await startDisplay();
  for (let returner; (returner = waiting.shift());) {
    try {
      const result = await measure(returner, display);
      results.push(result);
      if (values.keep) appendFileSync(values.keep, `${JSON.stringify(result)}\n`);
      const { name, decision, through, signUps, reasons } = result;
      printRow(name, decision, `${through} of ${signUps}`, reasons.join('; '));
    } catch (error) {
      printRow(returner.name, 'not run', '', String(error).split('\n')[0] ?? '');
      process.exitCode = 1;
    }
  }
  await display.stop();
}

printHeading('Client', 'First visit', 'Got through', 'Why');
await Promise.all(Array.from({ length: Number(values.lanes) }, runLane));
await riskgate.stop();

const [bots, controls] = [RETURNING_BOTS.flatMap(resultOf), resultOf(ONE_MODEL_OF_PC)];
if (bots.some(({ through }) => through > MOST_THROUGH)) process.exitCode = 1;
if (controls.some(({ through }) => through < SIGN_UPS)) process.exitCode = 1;
const summary = returnsTable(bots, controls);
console.log(`\n${summary}`);
if (values.publish) await publish('returns', summary);
