import { hash } from 'node:crypto';
import type { System } from './agent/system';
import { isArmPlatform } from './families';
import { hasPhoneScreen } from './handheld';
import { showsPrivacyMode } from './privacy';
import type { Observation } from './observation';

/** Fonts that pages commonly load themselves, and that would then look installed. */
const WEB_FONTS =
  /^(?:roboto|open sans|lato|montserrat|inter$|poppins|source |noto |ubuntu|fira |pt s|raleway|nunito|oswald|harmonyos|misans|alibaba)/i;

interface Device {
  system: System;
  model?: string;
  platform?: string;
}

/** What Chrome gives every Android device: https://www.chromium.org/updates/ua-reduction/ */
const ANY_ANDROID_MODEL = 'K';

/** "Desktop site" hides the model, so browsers that offer it are hashed as if they never had one. */
function androidDeviceOf({ traits, agent }: Observation): Device {
  const usualPlatform = agent.browser.kind === 'common' ? 'Linux armv81' : 'Linux aarch64';
  const hidesPlatform =
    agent.deviceType === 'Desktop' &&
    traits.platform !== undefined &&
    !isArmPlatform(traits.platform);
  return {
    system: 'Android',
    model: agent.engine === 'Gecko' ? undefined : ANY_ANDROID_MODEL,
    platform: hidesPlatform ? usualPlatform : traits.platform,
  };
}

/** The device as its browser describes it by default: a phone as mobile, and an iPad as a Mac. */
function deviceOf(observation: Observation): Device {
  const { traits, agent, handheldSystem } = observation;
  // Apps have no such mode, and OpenHarmony names itself in both.
  const hasOneMode = agent.browser.kind === 'app' || /OpenHarmony/i.test(traits.ua);
  if (!handheldSystem || hasOneMode) {
    return { system: agent.system, model: agent.model, platform: traits.platform };
  }
  if (handheldSystem === 'Android') return androidDeviceOf(observation);
  if (traits.platform?.startsWith('iPod')) return { system: 'iOS', platform: traits.platform };
  const isPhone = traits.platform === 'iPhone' || hasPhoneScreen(traits);
  return isPhone
    ? { system: 'iOS', platform: 'iPhone' }
    : { system: 'macOS', platform: 'MacIntel' };
}

/** Safari, Firefox and Samsung Internet add noise to each read or each launch. */
function hasSteadyCanvas({ agent, handheldSystem }: Observation): boolean {
  if (handheldSystem === 'iOS') return false;
  return agent.engine === 'Blink' && agent.browser.name !== 'Samsung Internet';
}

/** Privacy modes randomise these for each session. */
function randomizableTraits(observation: Observation): unknown[] {
  const { traits } = observation;
  if (showsPrivacyMode(observation)) return [];
  return [
    traits.hardwareConcurrency,
    traits.deviceMemory,
    hasSteadyCanvas(observation) ? traits.canvasHash : undefined,
    traits.fonts?.filter((font) => !WEB_FONTS.test(font)).sort(),
  ];
}

/**
 * The sha256 of the traits that survive zoom, another monitor, travel, updates and "desktop site".
 * So it leaves out the screen's size, the time zone, versions, the raw user agent, and audio, whose
 * probe can time out.
 */
export function fingerprintIdOf(observation: Observation): string {
  const { traits, agent, gpu } = observation;
  const { system, model, platform } = deviceOf(observation);
  const stable = [
    system,
    agent.browser.name,
    model,
    agent.robot?.token,
    platform,
    traits.language?.toLowerCase(),
    gpu.stableName,
    ...randomizableTraits(observation),
  ];
  return hash('sha256', JSON.stringify(stable));
}
