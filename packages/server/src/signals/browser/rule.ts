import type { Bilingual, DeviceLabel } from '@riskgate/shared';
import type { Observation } from './observation';

/**
 * - `weak`: real people show it too. No number of these leads to review.
 * - `strong`: a virtual machine, or a combination that people do not show. Leads to review.
 * - `direct`: evidence of automation itself. Makes the browser a bot.
 */
export type Strength = 'weak' | 'strong' | 'direct';

export interface BrowserRule {
  /** The factor's name. Callers match on it, so it never changes. */
  name: string;
  score: number;
  strength: Strength;
  /** A label that the device gets when the rule fires. */
  label?: DeviceLabel;
  /** Describes what it found. Returns undefined if it finds nothing, or a value is unknown. */
  find(observation: Observation): Bilingual | undefined;
}
