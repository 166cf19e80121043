import { claimsPhoneOrTablet, type Engine } from '../agent/parse-agent';
import { familyOfPlatform } from '../families';
import { foreignFontFamily, hasComputerFonts } from '../fonts';
import type { BrowserRule } from '../rule';
import type { Observation } from '../observation';

const ENGINE_NAMES = { blink: 'Blink', gecko: 'Gecko', webkit: 'WebKit', none: undefined } as const;

function hasForeignGpu({ agent, gpu, claimedFamily }: Observation): boolean {
  // A guest driver or an emulator names its host's GPU, and is a finding of its own.
  if (!claimedFamily || gpu.guest || gpu.emulator) return false;
  if (gpu.stack) return gpu.stack !== claimedFamily;
  if (agent.system === 'iOS') return gpu.isMobile && gpu.maker !== undefined;
  return gpu.maker === 'Apple' && (claimedFamily === 'windows' || agent.system === 'Android');
}

/** Only Blink has `deviceMemory`, and only Blink draws with SwiftShader. */
function actualEngine({ traits, gpu, evidence }: Observation): Engine | undefined {
  if (traits.deviceMemory !== undefined || gpu.software === 'SwiftShader') return 'Blink';
  return evidence.engine && ENGINE_NAMES[evidence.engine];
}

function foreignEngine(observation: Observation): Engine | undefined {
  const { agent, traits, claimedFamily } = observation;
  const actual = actualEngine(observation);
  if (!actual || !agent.engine || !claimedFamily || actual === agent.engine) return undefined;
  // Apps on other systems drop the Chrome token from a WebView that is still Blink.
  if (agent.engine === 'WebKit' && claimedFamily !== 'apple') return undefined;
  // Apple's WebView is always WebKit, whatever an app or its "desktop site" says.
  const isAppleWebView = agent.browser.kind !== 'common' || Boolean(traits.maxTouchPoints);
  return actual === 'WebKit' && isAppleWebView ? undefined : actual;
}

/** Checks the client hints of the page and of the request. Either may be absent. */
function foreignHint({ evidence, witness, claimedFamily }: Observation): string | undefined {
  return [evidence.hints?.platform, witness?.headers.platform].find((platform) => {
    const family = familyOfPlatform(platform);
    return claimedFamily && family && family !== claimedFamily;
  });
}

export const consistencyRules: BrowserRule[] = [
  {
    name: 'platform_mismatch',
    score: 25,
    strength: 'strong',
    find({ traits: { platform }, agent: { system }, claimedFamily }) {
      const family = familyOfPlatform(platform);
      if (!claimedFamily || !family || family === claimedFamily) return;
      return {
        zh: `UA 声称 ${system} 但 platform 不匹配`,
        en: `The user agent claims ${system}, but the platform is ${platform}`,
      };
    },
  },
  {
    name: 'gpu_mismatch',
    score: 25,
    strength: 'strong',
    find(observation) {
      if (!hasForeignGpu(observation)) return;
      const { system } = observation.agent;
      return {
        zh: `UA 声称 ${system} 但 WebGL 渲染器属于其他系统`,
        en: `The user agent claims ${system}, but the WebGL renderer belongs to another system`,
      };
    },
  },
  {
    name: 'engine_mismatch',
    score: 25,
    strength: 'strong',
    find(observation) {
      const [claimed, actual] = [observation.agent.engine, foreignEngine(observation)];
      if (!actual) return;
      return {
        zh: `UA 声称 ${claimed} 内核但具有 ${actual} 独有的特征`,
        en: `The user agent claims ${claimed}, but the browser has traits of ${actual}`,
      };
    },
  },
  {
    name: 'font_mismatch',
    score: 20,
    strength: 'strong',
    find({ traits: { fonts }, agent: { system }, claimedFamily }) {
      // Linux has no font that is always there, and its users install those of other systems.
      if (!fonts || !claimedFamily || claimedFamily === 'linux') return;
      if (!foreignFontFamily(fonts, claimedFamily)) return;
      return {
        zh: `UA 声称 ${system} 但只有其他系统的字体`,
        en: `The user agent claims ${system}, but the fonts are those of another system`,
      };
    },
  },
  {
    name: 'computer_fonts',
    score: 20,
    strength: 'strong',
    find({ traits: { fonts = [] }, agent, witness, gpu }) {
      // Font aliases fool other collectors, so this rule reads only reports from our own script.
      if (!witness || gpu.isMobile || !claimsPhoneOrTablet(agent)) return;
      if (!['Android', 'HarmonyOS'].includes(agent.system) || !hasComputerFonts(fonts)) return;
      return {
        zh: 'UA 声称手机或平板但装有电脑的字体',
        en: "The user agent claims a phone or a tablet, but the fonts are a computer's",
      };
    },
  },
  {
    name: 'client_hints_mismatch',
    score: 25,
    strength: 'strong',
    find(observation) {
      const [{ system }, platform] = [observation.agent, foreignHint(observation)];
      if (!platform) return;
      return {
        zh: `UA 声称 ${system} 但 Client Hints 是 ${platform}`,
        en: `The user agent claims ${system}, but the client hints say ${platform}`,
      };
    },
  },
];
