import { hash } from 'node:crypto';
import { showsPrivacyMode } from './privacy';
import type { Observation } from './observation';

/** Fonts that pages commonly load themselves, and that would then look installed. */
const WEB_FONTS =
  /^(?:roboto|open sans|lato|montserrat|inter$|poppins|source |noto |ubuntu|fira |pt s|raleway|nunito|oswald|harmonyos|misans|alibaba)/i;

/** Safari, Firefox and Samsung Internet add noise to each read or each launch. */
function hasSteadyCanvas({ agent }: Observation): boolean {
  return agent.engine === 'Blink' && agent.browser.name !== 'Samsung Internet';
}

/** Privacy modes make these up afresh for each session. */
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
 * The sha256 of the traits that outlast zoom, another monitor, travel and updates. So it leaves out
 * the screen, the time zone, versions, the raw user agent, and audio, whose probe can time out.
 */
export function fingerprintIdOf(observation: Observation): string {
  const { traits, agent, gpu } = observation;
  const stable = [
    agent.system,
    agent.browser.name,
    agent.model,
    agent.robot?.token,
    traits.platform,
    traits.language?.toLowerCase(),
    gpu.stableName,
    ...randomizableTraits(observation),
  ];
  return hash('sha256', JSON.stringify(stable));
}
