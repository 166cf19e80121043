import type { Scene } from '@riskgate/shared';
import type { Rule } from '../flow-schema';

/** A scene that is not named has the weight `other`, or else does not have the rule. */
type Weights = Partial<Record<Scene | 'other', number>>;

export type SceneRule = Omit<Rule, 'weight'> & { weights: Weights };

/** An order rule with the condition and the texts of a scene rule. */
export function asOrderRule(id: string, weight: number, shared: SceneRule): Rule {
  const { name, name_en, detail, detail_en, when, unless } = shared;
  return { id, name, name_en, detail, detail_en, when, unless, weight, at_most: 'review' };
}

/** The owner is back on their own device, so what others typed in their name is not theirs. */
export const OWNER_IS_BACK = 'device.known && event.scene != "register"';

/** A customer with a record, on a device that is not new to them. */
export const REGULAR = '(account.established || device.trusted) && !account.new_device';

/** A private address usually means an unconfigured proxy, behind which all visitors look alike. */
export const PUBLIC_IP = '!ip.is_private && !ip.is_relay';
