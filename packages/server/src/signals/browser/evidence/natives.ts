import type { Evidence } from '@riskgate/shared';
import type { Observation } from '../observation';

const CANVAS_READERS = ['toDataURL', 'getImageData'];
/** Stealth plugins pretend to have a retail Chrome's codecs and a real GPU. */
const STEALTH_TARGETS = ['canPlayType', 'getParameter'];

export function patchedNatives({ natives }: Evidence): string[] {
  return natives ? [...natives.replaced, ...natives.disguised] : [];
}

/** Nearly every privacy extension patches these. */
export function patchesCanvas(evidence: Evidence): boolean {
  return patchedNatives(evidence).some((name) => CANVAS_READERS.includes(name));
}

export function hasStealthPatches(evidence: Evidence): boolean {
  const disguised = evidence.natives?.disguised ?? [];
  return STEALTH_TARGETS.every((name) => disguised.includes(name)) && !patchesCanvas(evidence);
}

/** The flag is false for people, so only automation gains from touching it. */
export function hidesWebdriver({ traits, evidence }: Observation): boolean {
  if (traits.webdriver === true) return false;
  // Every Chromium that has client hints has the flag. Older ones define it only when driven.
  const wasRemoved = evidence.hints && traits.automation && traits.webdriver === undefined;
  return Boolean(wasRemoved) || patchedNatives(evidence).includes('webdriver');
}
