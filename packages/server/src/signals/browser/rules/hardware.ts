import type { Traits } from '@riskgate/shared';
import { isX86Platform } from '../families';
import type { BrowserRule } from '../rule';
import type { Observation } from '../observation';

/** Far beyond any real device: zoom, video walls and workstations all fit within these. */
const POSSIBLE_RANGES = [
  ['screenWidth', 50, 50_000],
  ['screenHeight', 50, 50_000],
  ['colorDepth', 1, 64],
  ['pixelRatio', 0.1, 50],
  ['hardwareConcurrency', 1, 2048],
  ['deviceMemory', 0.1, 8192],
  ['maxTouchPoints', 0, 1024],
] as const;
const LAPTOP_WIDTH = 1024;

function impossibleValue(traits: Traits): string | undefined {
  for (const [field, least, most] of POSSIBLE_RANGES) {
    const value = traits[field];
    if (value !== undefined && (value < least || value > most)) return `${field} = ${value}`;
  }
  const { hardwareConcurrency: cores = 1, battery: { level = 1 } = {} } = traits;
  if (!Number.isInteger(cores)) return `hardwareConcurrency = ${cores}`;
  return level > 1 ? `battery.level = ${level}` : undefined;
}

function isPhoneWithoutTouch({ traits, agent }: Observation): boolean {
  return agent.deviceType === 'Mobile' && traits.maxTouchPoints === 0;
}

/** Television boxes also say "Mobile" and have no touch, but they have ARM chips. */
function showsComputer({ traits, agent, gpu }: Observation): boolean {
  // A Mac runs iPhone apps, and only Apple's own WebView reports this renderer.
  if (agent.browser.kind === 'app' && traits.webglRenderer === 'Apple GPU') return false;
  if (agent.system === 'iOS') return (traits.screenWidth ?? 0) >= LAPTOP_WIDTH;
  return agent.system === 'Android' && isX86Platform(traits.platform) && !gpu.isMobile;
}

export const hardwareRules: BrowserRule[] = [
  {
    name: 'impossible_hardware',
    score: 25,
    strength: 'strong',
    find({ traits }) {
      const value = impossibleValue(traits);
      if (!value) return;
      return { zh: `硬件参数不可能存在: ${value}`, en: `No device has this hardware: ${value}` };
    },
  },
  {
    name: 'computer_as_phone',
    score: 25,
    strength: 'strong',
    find(observation) {
      if (!isPhoneWithoutTouch(observation) || !showsComputer(observation)) return;
      return {
        zh: 'UA 声称手机，但硬件是没有触摸屏的电脑',
        en: 'The user agent claims a phone, but the hardware is a computer without touch',
      };
    },
  },
  {
    name: 'phone_without_touch',
    score: 10,
    strength: 'weak',
    find(observation) {
      if (!isPhoneWithoutTouch(observation)) return;
      return { zh: '手机不支持触摸', en: 'The phone has no touch screen' };
    },
  },
  {
    name: 'unrounded_memory',
    score: 10,
    strength: 'weak',
    find({ traits: { deviceMemory } }) {
      if (deviceMemory === undefined || Number.isInteger(Math.log2(deviceMemory))) return;
      return {
        zh: `内存 ${deviceMemory}GB 不是浏览器会报告的 2 的幂`,
        en: `Browsers round memory to a power of two, not to ${deviceMemory} GB`,
      };
    },
  },
];
