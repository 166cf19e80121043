/** Replays real people's recorded keys and clicks through the script's input code and the rules. */
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { assessBrowser } from '../../packages/server/src/signals/browser/assess';
import type { BrowserAssessment, InputSummary, Traits } from '../../packages/shared/src';
import { atLeast, atMost, forInformation, shareOf, type Measure } from './measure';
import { readPeople, type Click, type Typing } from './people-data';

type PageEvent = { type: string; timeStamp: number } & Record<string, unknown>;
type Listener = (event: PageEvent) => void;

/** Input is judged most strictly in Chrome on a computer, so everybody is replayed on one. */
const COMPUTER: Traits = {
  ua: 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36',
  platform: 'Win32',
  pixelRatio: 1,
  screenWidth: 1920,
  timezoneOffset: -480,
  hardwareConcurrency: 8,
  automation: [],
};
const BOX = { left: 600, top: 400, width: 240, height: 32 };
const SHORT_TEXT = 8;
/** Each typist is paired with the clicks of every sixth person. */
const PAIRING_STEP = 6;

async function loadInputCode(): Promise<string> {
  const path = (file: string): string => fileURLToPath(new URL(`../../${file}`, import.meta.url));
  const { outputFiles } = await build({
    entryPoints: [path('packages/collector-sdk/src/input/index.ts')],
    alias: { '@riskgate/shared': path('packages/shared/src/index.ts') },
    bundle: true,
    globalName: 'input',
    write: false,
  });
  return outputFiles.map((file) => file.text).join('');
}

/** Loads the code with just enough of a window, and returns a function that plays one visit to it. */
function createPlayer(code: string): (events: PageEvent[]) => InputSummary {
  const listeners = new Set<[type: string, listener: Listener]>();
  let now = 0;
  const window = {
    addEventListener: (type: string, listener: Listener) => listeners.add([type, listener]),
  };
  const timers = { setInterval: () => 0, clearInterval: () => undefined };
  const globals = {
    ...timers,
    window,
    navigator: {},
    devicePixelRatio: 1,
    performance: { now: () => now },
  };
  const { watchInput } = runInNewContext(`${code}; input`, globals);
  const target = { type: 'text', closest: () => null, getBoundingClientRect: () => BOX };

  return (events) => {
    listeners.clear();
    const { summary } = watchInput() as { summary: InputSummary };
    for (const event of events.toSorted((left, right) => left.timeStamp - right.timeStamp)) {
      now = event.timeStamp;
      for (const [type, listener] of listeners) {
        if (type === event.type) listener({ isTrusted: true, target, ...event });
      }
    }
    return summary;
  };
}

/** The recordings name no keys, so these are letters. */
function keyEvents(keys: Typing['keys'], start: number): PageEvent[] {
  return keys.flatMap(([down, up], index) => {
    const key = String.fromCharCode(97 + (index % 26));
    return [
      { type: 'keydown', timeStamp: start + down, key },
      { type: 'beforeinput', timeStamp: start + down, inputType: 'insertText' },
      { type: 'keyup', timeStamp: start + up, key },
    ];
  });
}

/** The recordings hold no targets or pressures, so a press lands where `aim` says, at 0.5. */
function clickEvents({ moves, hold }: Click, pressAt: number, aim: number): PageEvent[] {
  const at = (time: number, dx = 0, dy = 0): Omit<PageEvent, 'type'> & { timeStamp: number } => ({
    timeStamp: pressAt + time,
    pointerType: 'mouse',
    clientX: BOX.left + BOX.width * aim + dx,
    clientY: BOX.top + BOX.height / 2 + dy,
  });
  return [
    ...moves.map((move) => ({ type: 'pointermove', ...at(...move) })),
    { type: 'pointerdown', pressure: 0.5, ...at(0) },
    { type: 'mousedown', detail: 1, ...at(0) },
    { type: 'mouseup', ...at(hold) },
  ];
}

export async function measure(testdata: string): Promise<Measure[]> {
  const { typists, touchTypists, clickers } = readPeople(testdata);
  const play = createPlayer(await loadInputCode());

  /** Clicks in the field, types, and clicks the button. */
  function visit(keys: Typing['keys'], clicks: Click[], aim = 0.3): BrowserAssessment {
    const end = 10_000 + Math.max(...keys.flat());
    const presses = clicks
      .slice(0, 2)
      .flatMap((click, index) => clickEvents(click, index * (end + 5000), aim));
    const input = play([...presses, ...keyEvents(keys, 10_000)]);
    if (input.keys !== keys.length || input.clicks !== Math.min(2, clicks.length)) {
      throw new Error('The script did not see the events that were replayed');
    }
    const witness = {
      headers: { userAgent: COMPUTER.ua, language: 'zh-CN', fetchSite: 'same-site' },
      isSealed: true,
      solvedPuzzle: true,
      isRecurring: false,
    };
    return assessBrowser(COMPUTER, { evidence: { engine: 'blink', input }, witness });
  }

  const pairs = (aim?: number): BrowserAssessment[] =>
    typists.flatMap(({ keys }, typist) =>
      clickers
        .filter((_, index) => (index + typist) % PAIRING_STEP === 0)
        .map((clicks) => visit(keys, clicks, aim)),
    );
  const groups = {
    'typists, keyboard only': typists.map(({ keys }) => visit(keys, [])),
    [`typists, first ${SHORT_TEXT} keys`]: typists.map(({ keys }) =>
      visit(keys.slice(0, SHORT_TEXT), []),
    ),
    "typists paired with people's clicks": pairs(),
    'samples of typing on a tablet': touchTypists.map(({ keys }) => visit(keys, [])),
  };
  const withFixedDelay = [50, 100, 200].map((delay) =>
    visit(
      Array.from({ length: 11 }, (_, key) => [key * (delay + 3), key * (delay + 3) + delay]),
      [],
    ),
  );
  const isHeld = ({ risk }: BrowserAssessment): boolean => risk >= 40;
  const isRejected = ({ risk, bot }: BrowserAssessment): boolean => bot || risk >= 80;
  return [
    ...Object.entries(groups).map(([name, visits]) =>
      atMost(`held: ${name}`, shareOf(visits, isHeld), 0.2),
    ),
    atMost('rejected: all of these', shareOf(Object.values(groups).flat(), isRejected), 0),
    atLeast(
      'held: made-up fixed delays, as a check of the replay',
      shareOf(withFixedDelay, isHeld),
      100,
    ),
    forInformation('held, if every click hit the exact centre', shareOf(pairs(0.5), isHeld)),
  ];
}
