import type { Scene } from '@riskgate/shared';
import { DEFAULT_THRESHOLDS, type Flow } from '../flow-schema';
import { EMAIL_RULES } from './email-rules';
import { HISTORY_RULES } from './history-rules';
import { IP_RULES } from './ip-rules';
import { LOGIN_RULES } from './login-rules';
import { PHONE_RULES } from './phone-rules';
import { SMS_RULES } from './sms-rules';

const RULES = [
  ...PHONE_RULES,
  ...EMAIL_RULES,
  ...IP_RULES,
  ...HISTORY_RULES,
  ...LOGIN_RULES,
  ...SMS_RULES,
];

/** The flow that scores verdicts and risk scores in a scene, until an operator changes it. */
export function sceneFlow(scene: Scene): Flow {
  const rules = RULES.flatMap(({ weights, ...rule }) => {
    const weight = weights[scene] ?? weights.other;
    return weight === undefined ? [] : [{ ...rule, weight }];
  });
  return { id: scene, thresholds: DEFAULT_THRESHOLDS, browser_weight: 1, model_weight: 0, rules };
}
