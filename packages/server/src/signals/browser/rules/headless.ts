import { parseAgent } from '../agent/parse-agent';
import { hasEmulatedScreen, headlessSigns } from '../evidence/display';
import { describeSigns } from '../evidence/signs';
import type { BrowserRule } from '../rule';
import { isDesktopChromium, type Observation } from '../observation';

function hasDefaultHeadlessScreen(observation: Observation): boolean {
  const { screenWidth, screenHeight } = observation.traits;
  return screenWidth === 800 && screenHeight === 600 && isDesktopChromium(observation);
}

export const headlessRules: BrowserRule[] = [
  {
    name: 'headless_ua',
    score: 40,
    strength: 'direct',
    find({ agent: { robot } }) {
      if (robot?.kind !== 'headless') return;
      return {
        zh: `UA 含无头浏览器特征: ${robot.token}`,
        en: `The user agent names a headless browser: ${robot.token}`,
      };
    },
  },
  {
    name: 'headless_screen',
    score: 10,
    strength: 'weak',
    find(observation) {
      if (!hasDefaultHeadlessScreen(observation)) return;
      return {
        zh: '屏幕为无头模式默认的 800x600',
        en: 'The screen is 800x600, the default of headless mode',
      };
    },
  },
  {
    name: 'headless_display',
    score: 30,
    strength: 'strong',
    find(observation) {
      if (!hasDefaultHeadlessScreen(observation) || observation.gpu.software !== 'SwiftShader') {
        return;
      }
      return {
        zh: '800x600 屏幕且使用 SwiftShader 渲染，符合无头 Chrome 特征',
        en: 'An 800x600 screen drawn by SwiftShader, as in headless Chrome',
      };
    },
  },
  {
    name: 'headless_worker',
    score: 40,
    strength: 'direct',
    find({ evidence: { worker } }) {
      const robot = worker && parseAgent(worker.ua).robot;
      if (robot?.kind !== 'headless') return;
      return {
        zh: `Worker 的 UA 含无头浏览器特征: ${robot.token}`,
        en: `A worker's user agent names a headless browser: ${robot.token}`,
      };
    },
  },
  {
    name: 'no_rendering_engine',
    score: 40,
    strength: 'direct',
    find({ evidence }) {
      if (evidence.engine !== 'none') return;
      return { zh: '脚本运行在模拟的 DOM 中', en: 'The script ran in an imitation of the DOM' };
    },
  },
  {
    name: 'headless_traits',
    score: 35,
    strength: 'strong',
    find: (observation) =>
      describeSigns(
        { zh: '浏览器没有显示器', en: 'The browser has no display' },
        headlessSigns(observation),
      ),
  },
  {
    name: 'emulated_screen',
    score: 30,
    strength: 'strong',
    find(observation) {
      if (!hasEmulatedScreen(observation)) return;
      return {
        zh: '屏幕与视口等大却小于窗口，是驱动程序模拟的',
        en: 'The screen equals the viewport and is smaller than the window, as drivers emulate it',
      };
    },
  },
];
