import type { Submission } from '../support/site';
import { tableOf, type Row } from './report';

/** What riskgate and its peers made of one client. */
export interface Finding {
  name: string;
  decision: string;
  botd: string;
  fpscanner: string;
}

/** A client's first visit, and what came of them all. */
export interface Returns extends Finding {
  isCutShort: boolean;
  signUps: number;
  through: number;
  reasons: string[];
  people: number;
  peopleHeld: number;
}

const WORTH_NAMING = 20;
/** Other clients share a row with those whose names start with the same word. */
const FAMILIES: [name: string, pattern: RegExp][] = [
  ['Playwright', /^fingerprint-injector/],
  ['Puppeteer', /^puppeteer-extra/],
  ['raw CDP', /^raw CDP/],
  ['Agents', /^(Chrome DevTools MCP|agent-browser)/],
  ['Driverless', /^(Chromium headless|Firefox headless|jsdom)/],
  ['No browser', /^No browser/],
];
const TITLES = ['Set-ups', 'riskgate stops', 'BotD', 'fpscanner'];

const isStopped = ({ decision }: Finding): boolean => decision !== 'pass';

export function findingOf(name: string, { verdict, fields }: Submission): Finding {
  const { botd = '-', fpscanner = '-' } = fields;
  return { name, decision: verdict.decision, botd, fpscanner };
}

/** What weighed most. With no valid token there are no findings, and that is shown instead. */
export function reasonsOf({ verdict }: Submission): string {
  if (verdict.token_status !== 'valid') return `token ${verdict.token_status}`;
  const factors = (verdict.device?.factors ?? []).filter(({ score }) => score >= WORTH_NAMING);
  const names =
    factors.length > 0
      ? factors.map(({ name }) => name)
      : verdict.hit_rules.filter(({ weight }) => weight >= WORTH_NAMING).map(({ code }) => code);
  return verdict.decision === 'pass' ? '' : names.join(', ');
}

function cellsOf(findings: Finding[]): Row {
  const count = (holds: (finding: Finding) => boolean): number => findings.filter(holds).length;
  return [
    findings.length,
    count(isStopped),
    count(({ botd }) => botd === 'bot'),
    count(({ fpscanner }) => fpscanner === 'bot'),
  ];
}

function rowsByFamily<One extends Finding>(all: One[], cells: (members: One[]) => Row): Row[] {
  const familyOf = ({ name }: Finding): string =>
    FAMILIES.find(([, pattern]) => pattern.test(name))?.[0] ?? name.replace(/[ ,].*/, '');
  const rows = [...new Set(all.map(familyOf))].map((family) => [
    family,
    ...cells(all.filter((finding) => familyOf(finding) === family)),
  ]);
  return [...rows, ['**All**', ...cells(all)]];
}

const listing = (title: string, items: string[]): string =>
  items.length > 0 ? `\n\n${title}: ${items.join('; ')}.` : '';

/** How many of each family were stopped, and by name each client that riskgate got wrong. */
export function matrixTable(title: string, findings: Finding[], shouldStop: boolean): string {
  const wrong = findings.filter((finding) => isStopped(finding) !== shouldStop);
  const names = wrong.map(({ name }) => name);
  const table = tableOf([title, ...TITLES], rowsByFamily(findings, cellsOf));
  return table + listing(shouldStop ? 'Passed' : 'Held', names);
}

/** The same for the first visit, and then the sign-ups of the bots that were run to the end. */
export function returnsTable(bots: Returns[], controls: Returns[]): string {
  const share = (
    all: Returns[],
    part: 'through' | 'peopleHeld',
    of: 'signUps' | 'people',
  ): string =>
    [part, of]
      .map((field) => all.reduce((sum, one) => sum + one[field], 0).toLocaleString('en'))
      .join(' of ');
  const through = (all: Returns[]): string => share(all, 'through', 'signUps');
  const rows = rowsByFamily(bots, (members) => {
    const finished = members.filter(({ isCutShort }) => !isCutShort);
    const worst = finished.toSorted((left, right) => right.through - left.through).slice(0, 1);
    return [...cellsOf(members), finished.length, worst.length > 0 ? through(worst) : ''];
  });
  const table = tableOf(['Bot', ...TITLES, 'Came back', 'Most through'], rows);
  const passed = bots.filter((bot) => !isStopped(bot)).map(({ name }) => name);
  const held = share([...bots, ...controls], 'peopleHeld', 'people');
  return [
    table + listing('Passed at first', passed),
    `The control got ${through(controls)} through, and ${held} ordinary visitors were held.`,
  ].join('\n\n');
}
