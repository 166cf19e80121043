import type { InputSummary } from '@riskgate/shared';
import { isDesktopChromium, runsOnComputer, type Observation } from '../observation';
import { holding, type Sign } from './signs';

const KEYS_TO_JUDGE = 6;
const KEYS_TO_JUDGE_RHYTHM = 8;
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

function hasMachinePace({ keys, rushedKeys, chainedKeys }: InputSummary): boolean {
  return keys >= KEYS_TO_JUDGE && isMost(rushedKeys + chainedKeys, keys);
}

type Signs<Name extends string> = Record<Name, Sign>;
type CommonSign = 'centred' | 'weightless' | 'machineText';
type TextSign = 'chained' | 'shiftless' | 'hasty' | 'remote';
type PointerSign = 'offGrid' | 'pressureless';
type PageSign = 'injected' | 'activated' | 'defaultViewport';

/** Voice control clicks the centre, a touchpad's tap has no weight, a password manager types at once. */
function commonSigns(input: InputSummary): Signs<CommonSign> {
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
      holds: hasMachinePace(input) || input.keylessFields > 0,
      zh: '文字不是逐键敲入的',
      en: 'text that no hand typed',
    },
  };
}

function textSigns(input: InputSummary, { evidence }: Observation): Signs<TextSign> {
  // How Safari's autofill and its extensions insert text has not been measured.
  const keylessFields = evidence.engine === 'webkit' ? 0 : input.keylessFields;
  const isFilledAtOnce = keylessFields > 0 && input.hastyFields > 0;
  // Even with dictation, it takes a key or a click to reach each further field and to submit.
  const isUnreached = keylessFields > Math.max(1, input.gestures + input.touches);
  return {
    chained: {
      holds: input.keys >= KEYS_TO_JUDGE && isMost(input.chainedKeys, input.keys),
      zh: '上一个键刚松开就按下一个',
      en: 'each key pressed as the last is released',
    },
    shiftless: {
      holds: input.shiftlessKeys > 0 && input.touches === 0,
      zh: '未按 Shift 却输入大写',
      en: 'capitals without Shift',
    },
    hasty: {
      holds: isFilledAtOnce || (hasMachinePace(input) && input.leaps > 0),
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
  const { input, engine, inspected } = observation.evidence;
  // Phones' keyboards, dictation and autofill insert text in ways that vary too much to judge.
  if (!input || !runsOnComputer(observation)) return [];
  if (engine === 'webkit' && observation.traits.maxTouchPoints) return [];

  const { centred, weightless, machineText } = commonSigns(input);
  const text = textSigns(input, observation);
  const pointer = pointerSigns(input, observation);
  const page = pageSigns(input, observation);

  // A rare sign replaces the common one that it implies, so that one fact counts once.
  const common = holding(
    centred,
    ...(pointer.pressureless.holds ? [] : [weightless]),
    ...(text.chained.holds ? [] : [machineText]),
  );
  const rare = holding(...[text, pointer, page].flatMap((signs) => Object.values<Sign>(signs)));
  // Open DevTools look the same as a driver, so this only ever backs another rare sign.
  if (inspected && rare.length > 0) {
    rare.push({ holds: true, zh: '已连接调试器', en: 'a debugger' });
  }

  const isUntouched = input.gestures + input.touches === 0 && input.moves < MOVES_OF_A_HAND;
  const hasFixedDelay =
    text.chained.holds && input.keys >= KEYS_TO_JUDGE_RHYTHM && isMost(input.evenKeys, input.keys);
  // Combinations that fall short on points, but that no aid produces.
  const isDecisive =
    hasFixedDelay ||
    (machineText.holds && (text.hasty.holds || text.shiftless.holds)) ||
    (input.keylessFields > 0 && text.remote.holds) ||
    (isUntouched && (page.injected.holds || page.activated.holds));
  const points = common.length * COMMON_POINTS + rare.length * RARE_POINTS;
  return isDecisive || points >= POINTS_NEEDED ? [...common, ...rare] : [];
}
