import { parseAgent } from '../agent/parse-agent';
import { familyOfSystem } from '../families';
import type { Observation } from '../observation';

/** Some apps send their WebView's requests through the phone's own HTTP stack. */
const PHONE_STACK = /okhttp|Dalvik|CFNetwork|Cronet/i;

/** Apps add and drop tokens between the two, so only a difference of kind counts. */
export function hasForeignAgentHeader({
  witness,
  traits,
  agent,
  claimedFamily,
}: Observation): boolean {
  if (!witness || witness.headers.userAgent === traits.ua) return false;
  const { userAgent } = witness.headers;
  if (!userAgent) return true;
  if (agent.browser.kind !== 'common' && PHONE_STACK.test(userAgent)) return false;

  const sender = parseAgent(userAgent);
  if (sender.robot && sender.robot.kind !== 'suspect') return true;
  const family = familyOfSystem(sender.system);
  const isComputer = agent.deviceType === 'Desktop' && agent.browser.kind === 'common';
  return isComputer && Boolean(family && claimedFamily) && family !== claimedFamily;
}

/** Old browsers and http pages send no fetch metadata, and a proxy may drop either header. */
export function lacksBrowserHeaders({ witness, agent }: Observation): boolean {
  if (!witness || agent.browser.kind !== 'common') return false;
  const { language = '*', fetchSite } = witness.headers;
  return language === '*' && fetchSite === undefined;
}
