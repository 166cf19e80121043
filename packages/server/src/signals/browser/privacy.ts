import { patchesCanvas } from './evidence/natives';
import type { Observation } from './observation';

/** What collectors send in place of a hash when reading is blocked or differs each time. */
const WITHHELD = /^(?:blocked|denied|disabled|noised?|noisy|unstable|randomi[sz]ed)$/i;
const MASKED_GPU = /^(?:Brave|Mozilla)$/;

export function isWithheld(hash: string | undefined): boolean {
  return hash !== undefined && WITHHELD.test(hash);
}

/** A privacy mode or extension hides traits. People choose that, so it is a label, not a risk. */
export function showsPrivacyMode({ traits, evidence }: Observation): boolean {
  if (evidence.brave || patchesCanvas(evidence)) return true;
  const hashes = [traits.canvasHash, traits.webglHash, traits.audioHash];
  return hashes.some(isWithheld) || MASKED_GPU.test(traits.webglRenderer ?? '');
}
