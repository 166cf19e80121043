import type { Traits } from '@riskgate/shared';

const BLINK = 'AppleWebKit/537.36 (KHTML, like Gecko)';
const IN_CHINA = { language: 'zh-CN', timezone: 'Asia/Shanghai', timezoneOffset: -480 };

const WECHAT_ON_ANDROID: Traits = {
  ...IN_CHINA,
  ua: `Mozilla/5.0 (Linux; Android 14; V2309A Build/UP1A.231005.007; wv) ${BLINK} Version/4.0 Chrome/130.0.6723.103 Mobile Safari/537.36 MicroMessenger/8.0.56 NetType/WIFI`,
  platform: 'Linux aarch64',
  screenWidth: 393,
  screenHeight: 873,
  hardwareConcurrency: 8,
  deviceMemory: 8,
  maxTouchPoints: 5,
  webglRenderer: 'Adreno (TM) 735',
};

const WECHAT_ON_IPHONE: Traits = {
  ...IN_CHINA,
  ua: 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Mobile/15E148 MicroMessenger/8.0.56 NetType/4G',
  platform: 'iPhone',
  screenWidth: 390,
  screenHeight: 844,
  maxTouchPoints: 5,
  webglRenderer: 'Apple GPU',
};

const CHROME_ON_WINDOWS: Traits = {
  ...IN_CHINA,
  ua: `Mozilla/5.0 (Windows NT 10.0; Win64; x64) ${BLINK} Chrome/140.0.0.0 Safari/537.36`,
  platform: 'Win32',
  screenWidth: 1920,
  screenHeight: 1080,
  hardwareConcurrency: 12,
  deviceMemory: 8,
  maxTouchPoints: 0,
  webglRenderer: 'ANGLE (Intel, Intel(R) UHD Graphics 770 Direct3D11 vs_5_0 ps_5_0, D3D11)',
};

export const EVERYDAY_BROWSERS = [WECHAT_ON_ANDROID, WECHAT_ON_IPHONE, CHROME_ON_WINDOWS];

export const DRIVEN_BROWSER: Traits = {
  ...CHROME_ON_WINDOWS,
  webdriver: true,
  webglRenderer: 'ANGLE (Google, Vulkan 1.3.0 (SwiftShader Device (Subzero)))',
};
