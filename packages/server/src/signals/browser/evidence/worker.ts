import { claimsPhoneOrTablet, parseAgent } from '../agent/parse-agent';
import { familyOfPlatform, isArmPlatform } from '../families';
import { parseGpu } from '../gpu';
import type { Observation } from '../observation';
import { patchedNatives } from './natives';
import { holding, type Sign } from './signs';

function differ<T>(left: T | undefined, right: T | undefined): boolean {
  return left !== undefined && right !== undefined && left !== right;
}

/**
 * Apps change the page's user agent and leave the worker's, and privacy extensions do the same to
 * cores and GPU. So a difference counts only if the system or device type differs, or if both occur.
 */
export function workerContradictions({ traits, evidence, agent, gpu }: Observation): Sign[] {
  const { worker } = evidence;
  if (!worker) return [];
  const workerAgent = parseAgent(worker.ua);
  const workerGpu = worker.webglRenderer ? parseGpu(worker.webglRenderer) : undefined;
  // "Desktop site" on a phone or a tablet disguises the page or the worker, and not always both.
  const hasMobileChip = isArmPlatform(worker.platform) || workerGpu?.isMobile;
  if (workerAgent.deviceType !== 'Desktop' || hasMobileChip) return [];

  // Unpatched, a laptop with two GPUs may use a different one in the worker.
  const masksGpu =
    patchedNatives(evidence).includes('getParameter') &&
    differ(gpu.stableName, workerGpu?.stableName);
  const masksCores = differ(traits.hardwareConcurrency, worker.hardwareConcurrency);

  return holding(
    {
      holds: differ(familyOfPlatform(traits.platform), familyOfPlatform(worker.platform)),
      zh: '操作系统不同',
      en: 'another system',
    },
    {
      holds: claimsPhoneOrTablet(agent),
      zh: '页面是手机而 Worker 是电脑',
      en: 'a phone in the page and a computer in the worker',
    },
    {
      holds: traits.ua !== worker.ua && (masksGpu || masksCores),
      zh: 'UA 与硬件均不同',
      en: 'another user agent and other hardware',
    },
  );
}
