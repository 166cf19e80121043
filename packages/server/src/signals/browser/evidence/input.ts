import type { InputSummary } from '@riskgate/shared';
import { isDesktopChromium, runsOnComputer, type Observation } from '../observation';
import { holding, type Sign } from './signs';

const KEYS_TO_JUDGE = 6;
const SIGNS_NEEDED = 3;

type SignName =
  'centred' | 'weightless' | 'machineText' | 'shiftless' | 'hasty' | 'injected' | 'inspected';

function hasMachinePace({
  keys,
  briskKeys,
  rushedKeys,
  chainedKeys,
  leaps,
}: InputSummary): boolean {
  if (keys < KEYS_TO_JUDGE) return false;
  // A busy machine slows a driver to the pace of a quick typist, so that counts only with a leap.
  return rushedKeys + chainedKeys > keys / 2 || (leaps > 0 && briskKeys > keys / 2);
}

/**
 * Each sign is one that some people show: voice control clicks the centre, a touchpad's tap has no
 * weight, a password manager types at once. They come from different aids, so three do not meet.
 */
function signsOf(input: InputSummary, observation: Observation): Record<SignName, Sign> {
  const { evidence } = observation;
  const { clicks } = input;
  const isMachinePaced = hasMachinePace(input);
  // How Safari's autofill and its extensions insert text has not been measured.
  const isFilledAtOnce = input.hastyFields > 0 && evidence.engine !== 'webkit';
  return {
    centred: {
      holds: clicks > 0 && input.centredClicks > clicks / 2,
      zh: '点击正中心',
      en: 'clicks at the exact centre',
    },
    weightless: {
      holds: clicks > 0 && input.weightlessClicks > clicks / 2,
      zh: '点击没有时长或压力',
      en: 'clicks with no duration or pressure',
    },
    machineText: {
      holds: isMachinePaced || input.keylessFields > 0,
      zh: '文字不是逐键敲入的',
      en: 'text that no hand typed',
    },
    shiftless: {
      holds: input.shiftlessKeys > 0 && input.touches === 0,
      zh: '未按 Shift 却输入大写',
      en: 'capitals without Shift',
    },
    hasty: {
      holds: isFilledAtOnce || (isMachinePaced && input.leaps > 0),
      zh: '瞬间从一个输入框跳到下一个',
      en: 'a leap from field to field',
    },
    injected: {
      // An app submits its WebView's forms in this way, but nothing does so in Chrome itself.
      holds: evidence.injectedSubmit === true && isDesktopChromium(observation),
      zh: '表单由注入的脚本提交',
      en: 'a form submitted by an injected script',
    },
    inspected: { holds: evidence.inspected === true, zh: '已连接调试器', en: 'a debugger' },
  };
}

/** The signs of scripted input, if together they are more than people show. Absence is no sign. */
export function scriptedInputSigns(observation: Observation): Sign[] {
  const { input } = observation.evidence;
  // Phones' keyboards, dictation and autofill insert text in ways that vary too much to judge.
  if (!input || !runsOnComputer(observation)) return [];
  if (observation.evidence.engine === 'webkit' && observation.traits.maxTouchPoints) return [];

  const signs = signsOf(input, observation);
  const found = holding(...Object.values(signs));
  const { machineText, shiftless, hasty, injected } = signs;
  // No aid gives these pairs either.
  const hasTellingPair =
    (machineText.holds && (hasty.holds || shiftless.holds || injected.holds)) ||
    (injected.holds && input.gestures === 0);
  return hasTellingPair || found.length >= SIGNS_NEEDED ? found : [];
}
