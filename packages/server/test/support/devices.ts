import type { Traits } from '@riskgate/shared';
import { assessBrowser } from '../../src/signals/browser/assess';

const BLINK = 'AppleWebKit/537.36 (KHTML, like Gecko)';
const WEBKIT = 'AppleWebKit/605.1.15 (KHTML, like Gecko)';

export const chromeOn = (system: string, tail = 'Safari/537.36') =>
  `Mozilla/5.0 (${system}) ${BLINK} Chrome/138.0.0.0 ${tail}`;
export const androidWebView = (tail: string, model = 'V2309A') =>
  `Mozilla/5.0 (Linux; Android 14; ${model} Build/UP1A.231005.007; wv) ${BLINK} Version/4.0 Chrome/78.0.3904.108 Mobile Safari/537.36 ${tail}`;
export const iosWebView = (tail: string) =>
  `Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) ${WEBKIT} Mobile/15E148 ${tail}`;

export const SWIFTSHADER = 'ANGLE (Google, Vulkan 1.3.0 (SwiftShader Device (Subzero)))';

const inChina = {
  language: 'zh-CN',
  timezone: 'Asia/Shanghai',
  timezoneOffset: -480,
  webdriver: false,
  automation: [],
  cookieEnabled: true,
  storageAvailable: ['localStorage', 'sessionStorage', 'indexedDB'],
  canvasHash: 'c1',
  audioHash: 'a1',
};

export const windowsPc: Traits = {
  ...inChina,
  ua: chromeOn('Windows NT 10.0; Win64; x64'),
  platform: 'Win32',
  screenWidth: 2560,
  screenHeight: 1440,
  pixelRatio: 1,
  hardwareConcurrency: 12,
  deviceMemory: 8,
  maxTouchPoints: 0,
  webglVendor: 'Google Inc. (NVIDIA)',
  webglRenderer: 'ANGLE (NVIDIA, NVIDIA GeForce RTX 4060 Direct3D11 vs_5_0 ps_5_0, D3D11)',
  fonts: ['Arial', 'Calibri', 'Microsoft YaHei', 'Segoe UI'],
  plugins: ['PDF Viewer', 'Chrome PDF Viewer'],
};

export const linuxPc: Traits = {
  ...windowsPc,
  ua: chromeOn('X11; Linux x86_64'),
  platform: 'Linux x86_64',
  webglVendor: 'Intel',
  webglRenderer: 'Mesa Intel(R) Xe Graphics (TGL GT2)',
  fonts: ['DejaVu Sans', 'Liberation Sans'],
};

export const wechatPhone: Traits = {
  ...inChina,
  ua: androidWebView('MicroMessenger/8.0.50.2701(0x2800323D) Process/tools NetType/WIFI'),
  platform: 'Linux aarch64',
  screenWidth: 393,
  screenHeight: 873,
  hardwareConcurrency: 8,
  deviceMemory: 8,
  maxTouchPoints: 5,
  webglVendor: 'Qualcomm',
  webglRenderer: 'Adreno (TM) 735',
  fonts: ['Arial'],
  plugins: [],
  connection: { effectiveType: '4g', rtt: 0 },
};

export const iphone: Traits = {
  ...inChina,
  ua: iosWebView('Version/17.4 Safari/604.1'),
  platform: 'iPhone',
  screenWidth: 390,
  screenHeight: 844,
  maxTouchPoints: 5,
  webglVendor: 'Apple Inc.',
  webglRenderer: 'Apple GPU',
  fonts: ['Helvetica Neue', 'PingFang SC'],
};

export const ipad: Traits = {
  ...iphone,
  ua: `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) ${WEBKIT} Version/17.4 Safari/605.1.15`,
  platform: 'MacIntel',
  screenWidth: 820,
  screenHeight: 1180,
};

export const factorsOf = (traits: Traits) => assessBrowser(traits).factors.map(({ name }) => name);
