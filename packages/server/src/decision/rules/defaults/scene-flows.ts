import { SCENES, type Scene } from '@riskgate/shared';
import { DEFAULT_THRESHOLDS, type Flow } from '../flow';
import { EMAIL_RULES } from './email-rules';
import { HISTORY_RULES } from './history-rules';
import { IP_RULES } from './ip-rules';
import { PHONE_RULES } from './phone-rules';

/** The flow that scores verdicts and risk scores in a scene, until an operator changes it. */
export function sceneFlow(scene: Scene): Flow {
  const column = SCENES.indexOf(scene);
  const rules = [...PHONE_RULES, ...EMAIL_RULES, ...IP_RULES, ...HISTORY_RULES]
    .map(({ weights, ...rule }) => ({ ...rule, weight: weights[column] }))
    .filter(({ weight }) => weight !== 0);
  return { id: scene, thresholds: DEFAULT_THRESHOLDS, browser_weight: 1, model_weight: 0, rules };
}
