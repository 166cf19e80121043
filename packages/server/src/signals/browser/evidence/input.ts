import type { InputSummary } from '@riskgate/shared';
import { isDesktopChromium, type Observation } from '../observation';
import { hasJudgedInput, typingOf } from '../rhythm/rhythm';
import type { Typing } from '../rhythm/typing';
import { holding, type Sign } from './signs';

const MOVES_TO_JUDGE = 5;
/** A window that opens under a resting pointer sees a move or two. */
const MOVES_OF_A_HAND = 3;

/** Three common signs are needed, or two rare ones, or a rare one and two common ones. */
const COMMON_POINTS = 2;
const RARE_POINTS = 3;
const POINTS_NEEDED = 6;

function isMost(part: number, whole: number): boolean {
  return part > whole / 2;
}

function isUntouched({ gestures, touches, moves }: InputSummary): boolean {
  return gestures + touches === 0 && moves < MOVES_OF_A_HAND;
}

/** How Safari's autofill and its extensions insert text has not been measured. */
function keylessFieldsOf(input: InputSummary, { evidence }: Observation): number {
  return evidence.engine === 'webkit' ? 0 : input.keylessFields;
}

type Signs<Name extends string> = Record<Name, Sign>;
type CommonSign = 'centred' | 'weightless' | 'machineText';
type TextSign = 'rhythm' | 'shiftless' | 'hasty' | 'remote';
type PointerSign = 'offGrid' | 'pressureless';
type PageSign = 'filled' | 'injected' | 'activated' | 'defaultViewport';

/** Voice control clicks the centre, a touchpad's tap has no weight, a password manager types at once. */
function commonSigns(input: InputSummary, typing: Typing): Signs<CommonSign> {
  return {
    centred: {
      holds: isMost(input.centredClicks, input.clicks),
      zh: '点击正中心',
      en: 'clicks at the exact centre',
    },
    weightless: {
      holds: isMost(input.weightlessClicks, input.clicks),
      zh: '点击没有时长或压力',
      en: 'clicks with no duration or pressure',
    },
    machineText: {
      holds: typing === 'instant' || input.keylessFields > 0,
      zh: '文字不是逐键敲入的',
      en: 'text that no hand typed',
    },
  };
}

function textSigns(input: InputSummary, typing: Typing, observation: Observation): Signs<TextSign> {
  const keylessFields = keylessFieldsOf(input, observation);
  const isFilledAtOnce = keylessFields > 0 && input.hastyFields > 0;
  // Even with dictation, it takes a key or a click to reach each further field and to submit.
  const isUnreached = keylessFields > Math.max(1, input.gestures + input.touches);
  return {
    rhythm: {
      holds: typing === 'doubtful' || typing === 'scripted',
      zh: '按键节奏像脚本而不像人',
      en: "a rhythm of keys more like a script's than a person's",
    },
    shiftless: {
      holds: input.shiftlessKeys > 0 && input.touches === 0,
      zh: '未按 Shift 却输入大写',
      en: 'capitals without Shift',
    },
    hasty: {
      holds: isFilledAtOnce || ((typing === 'instant' || typing === 'scripted') && input.leaps > 0),
      zh: '瞬间从一个输入框跳到下一个',
      en: 'a leap from field to field',
    },
    remote: {
      // An extension for keyboard users focuses the first field, and Tab does the rest.
      holds: input.remoteFields > (keylessFields > 0 ? 0 : 1) || isUnreached,
      zh: '输入框由页面之外的程序聚焦',
      en: 'fields focused from outside the page',
    },
  };
}

function pointerSigns(input: InputSummary, observation: Observation): Signs<PointerSign> {
  const { traits, agent } = observation;
  // Touchpads on macOS and ChromeOS report finer positions, and scaling adds fractions of its own.
  const isPlainPointer =
    isDesktopChromium(observation) && ['Windows', 'Linux'].includes(agent.system);
  const hasMoved = traits.pixelRatio === 1 && input.moves >= MOVES_TO_JUDGE;
  return {
    offGrid: {
      holds: isPlainPointer && hasMoved && isMost(input.offGridMoves, input.moves),
      zh: '指针位置落在像素之间',
      en: 'pointer positions between pixels',
    },
    pressureless: {
      holds: isPlainPointer && isMost(input.pressurelessClicks, input.clicks),
      zh: '按下鼠标时没有压力',
      en: 'mouse presses with no pressure',
    },
  };
}

function pageSigns(input: InputSummary, observation: Observation): Signs<PageSign> {
  const { injectedSubmit, display } = observation.evidence;
  // An app runs scripts in its WebView in these ways, but nothing does so in Chrome itself.
  const isChromium = isDesktopChromium(observation);
  return {
    filled: {
      holds: isUntouched(input) && input.scriptedSteps > 1,
      zh: '无人操作，表单却被脚本填写并提交',
      en: 'a form filled and sent by a script, with nobody at the page',
    },
    injected: {
      holds: isChromium && injectedSubmit === true,
      zh: '表单由注入的脚本提交',
      en: 'a form submitted by an injected script',
    },
    activated: {
      holds: isChromium && input.unpromptedActivation > 0,
      zh: '没有任何操作，页面却获得了用户激活',
      en: 'user activation with no gesture',
    },
    defaultViewport: {
      holds: isChromium && display?.viewport.join() === '800,600',
      zh: '视口为 Puppeteer 默认的 800x600',
      en: "Puppeteer's default viewport of 800x600",
    },
  };
}

/** The signs of scripted input, if together they are more than people show. */
export function scriptedInputSigns(observation: Observation): Sign[] {
  const { input, inspected } = observation.evidence;
  if (!input || !hasJudgedInput(observation)) return [];

  const typing = typingOf(observation);
  const { centred, weightless, machineText } = commonSigns(input, typing);
  const text = textSigns(input, typing, observation);
  const pointer = pointerSigns(input, observation);
  const page = pageSigns(input, observation);

  // A rare sign replaces the common one that it implies, so that one fact counts once.
  const common = holding(centred, ...(pointer.pressureless.holds ? [] : [weightless]), machineText);
  const rare = holding(...[text, pointer, page].flatMap((signs) => Object.values<Sign>(signs)));
  // Open DevTools look the same as a driver, so this only ever backs another rare sign.
  if (inspected && rare.length > 0) {
    rare.push({ holds: true, zh: '已连接调试器', en: 'a debugger' });
  }

  // Combinations that fall short on points, but that next to no aid produces.
  const isDecisive =
    typing === 'scripted' ||
    page.filled.holds ||
    (keylessFieldsOf(input, observation) > 1 && isMost(input.abruptClicks, input.clicks)) ||
    (machineText.holds && (text.hasty.holds || text.shiftless.holds)) ||
    (input.keylessFields > 0 && text.remote.holds) ||
    (isUntouched(input) && (page.injected.holds || page.activated.holds));
  const points = common.length * COMMON_POINTS + rare.length * RARE_POINTS;
  return isDecisive || points >= POINTS_NEEDED ? [...common, ...rare] : [];
}

export const USUAL_STYLE = 'usual';

/**
 * Habits that one visit may show innocently, and many from one kind of machine do not. Those that
 * come with some hardware, such as a touchpad's taps, are left out. Unknown on a phone in use.
 */
export function inputStyleOf(observation: Observation): string | undefined {
  const { input } = observation.evidence;
  if (input ? isUntouched(input) : !observation.witness?.miniProgram) return 'no input';
  if (!input || !hasJudgedInput(observation)) return undefined;
  const typing = typingOf(observation);
  // One style for all of these, as a program's timing drifts between them with its machine's load.
  const isByHand = typing === 'unknown' || (typing === 'human' && input.instantTabs === 0);
  if (!isByHand) return 'machine-made keys';
  if (isMost(input.abruptClicks, input.clicks)) return 'abrupt clicks';
  return keylessFieldsOf(input, observation) > 0 ? 'inserted text' : USUAL_STYLE;
}
