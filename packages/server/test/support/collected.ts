import { INPUT_COUNTS, type Evidence, type InputSummary, type Traits } from '@riskgate/shared';
import { assessBrowser } from '../../src/signals/browser/assess';
import type { Witness } from '../../src/signals/browser/observation';

export const noInput = Object.fromEntries(INPUT_COUNTS.map((name) => [name, 0])) as InputSummary;

/** What the script adds to `traits` in an ordinary window. */
export const ordinaryEvidence = (traits: Traits): Evidence => ({
  engine: traits.ua.includes('Chrome/') ? 'blink' : 'webkit',
  natives: { replaced: [], disguised: [] },
  scrollbarWidth: 15,
  display: {
    hasPointer: true,
    viewport: [1200, 700],
    window: [1200, 840],
    workArea: [traits.screenWidth!, traits.screenHeight! - 40],
  },
  input: noInput,
});

/** Assesses a browser that answered its challenge honestly, but for the given changes. */
export function assessCollected(
  traits: Traits,
  evidence: Evidence = {},
  witness: Partial<Witness> = {},
) {
  const assessment = assessBrowser(traits, {
    evidence: { ...ordinaryEvidence(traits), ...evidence },
    witness: {
      headers: { userAgent: traits.ua, language: 'zh-CN', fetchSite: 'same-site' },
      isSealed: true,
      solvedPuzzle: true,
      isRecurring: false,
      ...witness,
    },
  });
  return { ...assessment, names: assessment.factors.map(({ name }) => name) };
}
