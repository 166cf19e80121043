import { scriptedInputSigns } from '../evidence/input';
import { hidesWebdriver } from '../evidence/natives';
import { describeSigns } from '../evidence/signs';
import type { BrowserRule } from '../rule';

/** Globals of people's own software, which other collectors mistake for a tool's. */
const NOT_A_TOOL = /^(?:electron|cefsharp|cef|nw|process|buffer|devtools|solana|false)$/i;
const NAMES_SHOWN = 5;

export const automationRules: BrowserRule[] = [
  {
    name: 'webdriver',
    score: 30,
    strength: 'direct',
    find({ traits }) {
      if (traits.webdriver !== true) return;
      return { zh: 'WebDriver 标记为 true', en: 'navigator.webdriver is true' };
    },
  },
  {
    name: 'automation_tool',
    score: 40,
    strength: 'direct',
    find({ traits }) {
      const tools = traits.automation?.filter((name) => !NOT_A_TOOL.test(name));
      if (!tools?.length) return;
      const names = tools.slice(0, NAMES_SHOWN).join(', ');
      return { zh: `检测到自动化框架: ${names}`, en: `An automation tool left traces: ${names}` };
    },
  },
  {
    name: 'webdriver_hidden',
    score: 40,
    strength: 'strong',
    find(observation) {
      if (!hidesWebdriver(observation)) return;
      return {
        zh: 'WebDriver 标记被改写或删除',
        en: 'navigator.webdriver was replaced or removed',
      };
    },
  },
  {
    name: 'scripted_input',
    score: 45,
    strength: 'strong',
    find: (observation) =>
      describeSigns(
        { zh: '输入由脚本产生', en: 'The input came from a script' },
        scriptedInputSigns(observation),
      ),
  },
  {
    name: 'debugger_attached',
    score: 10,
    strength: 'weak',
    find({ evidence }) {
      if (!evidence.inspected) return;
      return { zh: '开发者工具或驱动程序已连接', en: 'DevTools or a driver is attached' };
    },
  },
];
