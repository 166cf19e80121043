import type { Evidence, Traits } from '@riskgate/shared';
import { parseAgent, type Agent } from './agent/parse-agent';
import { familyOfSystem, isArmPlatform, type Family } from './families';
import { parseGpu, type Gpu } from './gpu';

/** What the server saw for itself while it took the script's report. */
export interface Witness {
  /** The request's `User-Agent`, `Accept-Language`, `Sec-Fetch-Site` and `Sec-CH-UA-Platform`. */
  headers: { userAgent?: string; language?: string; fetchSite?: string; platform?: string };
  /** The report is the one that was made for this challenge. */
  isSealed: boolean;
  solvedPuzzle: boolean;
  /** Measurements that never repeat were seen before. */
  isRecurring: boolean;
}

/** What is known of a browser that answered a challenge, beyond its flat traits. */
export interface Collected {
  evidence: Evidence;
  witness: Witness;
}

/** One browser as the rules see it: its traits, and what several rules derive from them. */
export interface Observation {
  traits: Traits;
  /** Empty, and `witness` absent, when a backend relays the flat traits. */
  evidence: Evidence;
  witness?: Witness;
  agent: Agent;
  gpu: Gpu;
  /** A touch screen with a phone's or tablet's chip. */
  isHandheld: boolean;
  /** The family of systems that the user agent commits to, if it commits to one. */
  claimedFamily?: Family;
  pluginCount?: number;
}

export function observationOf(traits: Traits, collected?: Collected): Observation {
  const agent = parseAgent(traits.ua);
  const gpu = parseGpu(traits.webglRenderer ?? '');
  const hasMobileChip = gpu.isMobile || isArmPlatform(traits.platform);
  const isHandheld = hasMobileChip && traits.maxTouchPoints !== 0;
  // "Desktop site" on Android says Linux, Windows or Mac; televisions and consoles say anything.
  const asksForDesktopSite = isHandheld && agent.deviceType === 'Desktop';
  const isAppliance = agent.deviceType === 'TV' || agent.deviceType === 'Console';
  return {
    traits,
    evidence: {},
    ...collected,
    agent,
    gpu,
    isHandheld,
    claimedFamily: asksForDesktopSite || isAppliance ? undefined : familyOfSystem(agent.system),
    pluginCount: traits.pluginCount ?? traits.plugins?.length,
  };
}

/** Chrome, Edge or Opera on a computer, of which more can be expected than of a WebView. */
export function isDesktopChromium({ agent, isHandheld }: Observation): boolean {
  const isCommonDesktop = agent.deviceType === 'Desktop' && agent.browser.kind === 'common';
  return isCommonDesktop && agent.engine === 'Blink' && !isHandheld;
}

/** Goes by the platform too, so that an odd user agent does not excuse a computer. */
export function runsOnComputer({ traits, agent, isHandheld }: Observation): boolean {
  if (isHandheld || agent.deviceType === 'Console') return false;
  const isComputerPlatform = /^(?:Win|Mac|Linux x86_64)/.test(traits.platform ?? '');
  return agent.deviceType === 'Desktop' || (isComputerPlatform && !traits.maxTouchPoints);
}
