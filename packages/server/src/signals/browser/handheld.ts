/** Tells a phone or a tablet by its hardware, which "desktop site" leaves as it is. */
import type { Evidence, Traits } from '@riskgate/shared';
import type { Agent } from './agent/parse-agent';
import type { Gpu } from './gpu';

export type HandheldSystem = 'Android' | 'iOS';

/** The shorter side in CSS pixels, from which Android too counts a device as a tablet. */
const TABLET_WIDTH = 600;

export function hasPhoneScreen({ screenWidth, screenHeight }: Traits): boolean {
  return Math.min(screenWidth ?? Infinity, screenHeight ?? Infinity) < TABLET_WIDTH;
}

/** No Mac has a touch screen. Every browser on iOS runs on WebKit, which has no `deviceMemory`. */
function isAppleHandheld(traits: Traits, agent: Agent, gpu: Gpu, evidence: Evidence): boolean {
  const hasApplePlatform =
    traits.platform === undefined
      ? agent.system === 'macOS' && agent.engine === 'WebKit'
      : /^(?:iP|Mac)/.test(traits.platform);
  const hasAppleGpu = traits.webglRenderer === undefined || (gpu.maker === 'Apple' && !gpu.stack);
  const isWebKit = traits.deviceMemory === undefined && (evidence.engine ?? 'webkit') === 'webkit';
  return hasApplePlatform && hasAppleGpu && isWebKit;
}

/** Chromebooks and ARM computers have such chips too, but draw through Mesa or name their system. */
function isAndroidHandheld({ system }: Agent, gpu: Gpu): boolean {
  return gpu.isMobile && !gpu.stack && !gpu.guest && system !== 'ChromeOS';
}

/** HarmonyOS devices count as Android here, since their hardware is the same. */
export function handheldSystemOf(
  traits: Traits,
  agent: Agent,
  gpu: Gpu,
  evidence: Evidence,
): HandheldSystem | undefined {
  if ((traits.maxTouchPoints ?? 0) < 2) return undefined;
  if (isAppleHandheld(traits, agent, gpu, evidence)) return 'iOS';
  return isAndroidHandheld(agent, gpu) ? 'Android' : undefined;
}
