import type { DisplayReport, Size } from '@riskgate/shared';
import { isDesktopChromium, runsOnComputer, type Observation } from '../observation';
import { holding, type Sign } from './signs';

const SIGNS_NEEDED = 3;
/** From this version, Chromium with a window no longer falls back to SwiftShader by itself. */
const NO_SWIFTSHADER_FALLBACK = 140;
/** The least that a tab strip and an address bar add to a window's height. */
const TOOLBAR_HEIGHT = 50;
/** A real mouse sends more move events than this on its way to one button. */
const MOVES_OF_A_MOUSE = 10;

function isSame(left: Size, right: Size): boolean {
  return left[0] > 0 && left[0] === right[0] && left[1] === right[1];
}

function screenOf({ traits }: Observation): Size {
  return [traits.screenWidth ?? 0, traits.screenHeight ?? 0];
}

/** Chromium empties its hints, or keeps the true version there, when its user agent is replaced. */
function hasReplacedAgent({ evidence: { hints }, agent }: Observation): boolean {
  if (!hints) return false;
  return hints.fullVersions === 0 || !hints.brands.includes(`Chromium/${agent.chromium}`);
}

/** Rare among people: a keyboard-only PC, a vendor's browser that passes for Chrome. */
function rareSigns(observation: Observation, display: DisplayReport): Sign[] {
  const isChromium = isDesktopChromium(observation);
  const screen = screenOf(observation);
  // Some Linux desktops and remote sessions report no pointer while a mouse is in use.
  const usesMouse = (observation.evidence.input?.moves ?? 0) >= MOVES_OF_A_MOUSE;
  return holding(
    { holds: !display.hasPointer && !usesMouse, zh: '没有指针设备', en: 'no pointing device' },
    {
      holds: isChromium && hasReplacedAgent(observation),
      zh: 'UA 被替换',
      en: 'a replaced user agent',
    },
    { holds: isSame(screen, [800, 600]), zh: '800x600 屏幕', en: 'an 800x600 screen' },
  );
}

/** Ordinary on old PCs, under Wayland and with overlay scrollbars. They count only beside a rare sign. */
function commonSigns(observation: Observation, display: DisplayReport): Sign[] {
  const { traits, agent, gpu, evidence } = observation;
  const hasScrollbars =
    isDesktopChromium(observation) && ['Windows', 'Linux'].includes(agent.system);
  return holding(
    { holds: !traits.webglRenderer || Boolean(gpu.software), zh: '没有 GPU', en: 'no GPU' },
    {
      holds: gpu.software === 'SwiftShader' && (agent.chromium ?? 0) >= NO_SWIFTSHADER_FALLBACK,
      zh: 'SwiftShader',
      en: 'SwiftShader',
    },
    { holds: isSame(display.workArea, screenOf(observation)), zh: '没有任务栏', en: 'no taskbar' },
    {
      holds: hasScrollbars && evidence.scrollbarWidth === 0,
      zh: '没有滚动条',
      en: 'no scrollbars',
    },
  );
}

/** Returns the signs of headless mode, if there are more than a real computer would show. */
export function headlessSigns(observation: Observation): Sign[] {
  const { display } = observation.evidence;
  if (!display || !runsOnComputer(observation)) return [];
  const rare = rareSigns(observation, display);
  const signs = [...rare, ...commonSigns(observation, display)];
  return rare.length > 0 && signs.length >= SIGNS_NEEDED ? signs : [];
}

/** Zoom and full screen can each meet one of these conditions, not both. Brave fakes its screen. */
export function hasEmulatedScreen(observation: Observation): boolean {
  const { display, brave } = observation.evidence;
  if (!display || brave || !isDesktopChromium(observation)) return false;
  const screen = screenOf(observation);
  return isSame(display.viewport, screen) && display.window[1] >= screen[1] + TOOLBAR_HEIGHT;
}
