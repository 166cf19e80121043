import type { DeviceProfile } from '@riskgate/shared';
import type { Observation } from './observation';

const UNKNOWN = 'Unknown';
/** The shorter side in CSS pixels, from which Android too counts a device as a tablet. */
const TABLET_WIDTH = 600;

/** Sees through "desktop site", which iPads ask for by default. */
function deviceOf({ traits, agent, gpu }: Observation): Pick<DeviceProfile, 'os' | 'device_type'> {
  if (agent.robot?.kind === 'crawler' || agent.robot?.kind === 'library') {
    return { os: agent.system, device_type: 'Bot' };
  }
  const isTouchDesktop = agent.deviceType === 'Desktop' && (traits.maxTouchPoints ?? 0) > 1;
  const shortSide = Math.min(traits.screenWidth ?? Infinity, traits.screenHeight ?? Infinity);
  const device_type = shortSide < TABLET_WIDTH ? 'Mobile' : 'Tablet';
  if (
    isTouchDesktop &&
    gpu.isMobile &&
    agent.system !== 'HarmonyOS' &&
    agent.system !== 'ChromeOS'
  ) {
    return { os: 'Android', device_type };
  }
  if (isTouchDesktop && agent.system === 'macOS' && agent.engine === 'WebKit') {
    return { os: 'iOS', device_type };
  }
  return { os: agent.system, device_type: agent.deviceType };
}

export function profileOf(observation: Observation): DeviceProfile {
  const { traits, agent, pluginCount } = observation;
  const { name, major } = agent.browser;
  const { screenWidth, screenHeight, deviceMemory } = traits;
  const { os, device_type } = deviceOf(observation);
  return {
    os,
    browser: major === undefined ? name : `${name} ${major}`,
    device_type,
    screen: screenWidth && screenHeight ? `${screenWidth}x${screenHeight}` : UNKNOWN,
    gpu: traits.webglRenderer ?? UNKNOWN,
    cores: traits.hardwareConcurrency ?? 0,
    memory: deviceMemory === undefined ? UNKNOWN : `${deviceMemory}GB`,
    fonts_count: traits.fontCount ?? traits.fonts?.length ?? 0,
    plugins_count: pluginCount ?? 0,
    touch: (traits.maxTouchPoints ?? 0) > 0,
  };
}
