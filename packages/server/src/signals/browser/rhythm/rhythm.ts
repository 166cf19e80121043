import { runsOnComputer, type Observation } from '../observation';
import { showsPrivacyMode } from '../privacy';
import { logTime, mean } from './features';
import { judgeTyping, LEAST_STROKES, type Typing } from './typing';

/** What the approach to the clicks adds to the log-likelihood ratio of the typing. Judgement. */
const APPROACH_WEIGHT = 1;
const KEYS_TO_JUDGE = 6;

/** The mean logarithms of a visit's holds and intervals. A replayed recording repeats them. */
export type Tempo = [hold: number, interval: number];

/** Phones' keyboards, dictation and autofill insert text in ways that vary too much to judge. */
export function hasJudgedInput(observation: Observation): boolean {
  const { evidence, traits } = observation;
  return runsOnComputer(observation) && !(evidence.engine === 'webkit' && traits.maxTouchPoints);
}

/** The little that a report without strokes tells. */
function typingByCounts({ evidence: { input } }: Observation): Typing {
  const { keys = 0, rushedKeys = 0, chainedKeys = 0, evenKeys = 0 } = input ?? {};
  if (keys < KEYS_TO_JUDGE) return 'unknown';
  if (chainedKeys > keys / 2) return evenKeys > keys / 2 ? 'scripted' : 'doubtful';
  return rushedKeys + chainedKeys > keys / 2 ? 'instant' : 'unknown';
}

export function typingOf(observation: Observation): Typing {
  const { input, strokes, engine } = observation.evidence;
  if (!input || !strokes) return typingByCounts(observation);
  const { clicks, abruptClicks, touches, keylessFields } = input;
  const leaning = clicks && APPROACH_WEIGHT * ((2 * abruptClicks) / clicks - 1);
  const typing = judgeTyping(strokes, leaning);
  // A touch keyboard makes up its keys' times, and Firefox's privacy mode rounds them.
  const hasTrueTimes = touches === 0 && !(engine === 'gecko' && showsPrivacyMode(observation));
  // Which aids insert letters with no key has been measured only in Chromium.
  const isMeasured = engine === 'blink' || keylessFields === 0;
  return (hasTrueTimes && isMeasured) || typing === 'instant' ? typing : 'unknown';
}

export function tempoOf(observation: Observation): Tempo | undefined {
  const { strokes = [] } = observation.evidence;
  if (strokes.length < LEAST_STROKES.short || !hasJudgedInput(observation)) return undefined;
  // An aid has one tempo for all its users.
  if (typingOf(observation) === 'instant') return undefined;
  const level = (part: 0 | 1): number =>
    Number(mean(strokes.map((stroke) => logTime(stroke[part]))).toFixed(2));
  return [level(0), level(1)];
}
