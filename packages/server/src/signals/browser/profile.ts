import type { DeviceProfile } from '@riskgate/shared';
import { hasPhoneScreen } from './handheld';
import type { Observation } from './observation';

const UNKNOWN = 'Unknown';

/** The real device, also in "desktop site" mode, which iPads use by default. */
function deviceOf({
  traits,
  agent,
  handheldSystem,
}: Observation): Pick<DeviceProfile, 'os' | 'device_type'> {
  if (agent.robot?.kind === 'crawler' || agent.robot?.kind === 'library') {
    return { os: agent.system, device_type: 'Bot' };
  }
  if (agent.deviceType === 'Desktop' && handheldSystem && agent.system !== 'HarmonyOS') {
    return { os: handheldSystem, device_type: hasPhoneScreen(traits) ? 'Mobile' : 'Tablet' };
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
