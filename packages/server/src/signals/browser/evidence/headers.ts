import { parseAgent, type Agent } from '../agent/parse-agent';
import { familyOfPlatform, familyOfSystem } from '../families';
import type { Observation } from '../observation';
import { showsPrivacyMode } from '../privacy';

/** Some apps send their WebView's requests through the phone's own HTTP stack. */
const PHONE_STACK = /okhttp|Dalvik|CFNetwork|Cronet/i;

/**
 * Firefox's resistFingerprinting says Windows in the header and the true system in the page:
 * https://github.com/arkenfox/user.js/issues/713. Extensions do the same in Chromium, where the
 * client hint still names the page's system.
 */
function masksHeaderOnly(observation: Observation, sender: Agent): boolean {
  const { agent, witness, claimedFamily } = observation;
  if (agent.engine === 'Gecko' && sender.engine === 'Gecko') return true;
  return (
    familyOfPlatform(witness?.headers.platform) === claimedFamily || showsPrivacyMode(observation)
  );
}

/** Apps add and drop tokens between the two, so only a robot's or another system's header counts. */
export function hasForeignAgentHeader(observation: Observation): boolean {
  const { witness, traits, agent, claimedFamily, isHandheld } = observation;
  if (!witness || witness.headers.userAgent === traits.ua) return false;
  const { userAgent } = witness.headers;
  if (!userAgent) return true;
  if (agent.browser.kind !== 'common' && PHONE_STACK.test(userAgent)) return false;

  const sender = parseAgent(userAgent);
  if (sender.robot && sender.robot.kind !== 'suspect') return true;
  const family = familyOfSystem(sender.system);
  const isComputer = agent.deviceType === 'Desktop' && agent.browser.kind === 'common';
  if (!isComputer || isHandheld || !family || !claimedFamily) return false;
  return family !== claimedFamily && !masksHeaderOnly(observation, sender);
}

/** Old browsers and http pages send no fetch metadata, and a proxy may drop either header. */
export function lacksBrowserHeaders({ witness, agent }: Observation): boolean {
  if (!witness || agent.browser.kind !== 'common') return false;
  const { language = '*', fetchSite } = witness.headers;
  return language === '*' && fetchSite === undefined;
}
