import { SCENES, type Bilingual, type Decision } from '@riskgate/shared';
import type { Flow, Rule } from '../api/types';
import { t, vocabulary, type Vocabulary } from '../i18n/language';
import { SCENES as SCENE_NAMES } from '../i18n/words';
import type { Setting } from './changes';

export const SHADOW: Bilingual = { zh: '试运行', en: 'Shadow' };

export const nameOfRule = ({ name, name_en }: Rule): string => t(name, name_en || name);

/** Both decide orders, so their names tell them apart. Any other flow is called as its scene is. */
const ORDER_FLOWS = vocabulary<string>({
  order_risk_v1: ['订单风控', 'Orders'],
  order: ['下单页', 'Checkout page'],
});

export const nameOfFlow = (id: string): string =>
  (ORDER_FLOWS.values.includes(id) ? ORDER_FLOWS : SCENE_NAMES).of(id);

export const forcedDecisions = (isOrder: boolean): Vocabulary<Decision> =>
  vocabulary({
    pass: ['直接通过', 'Forces pass'],
    review: isOrder ? ['至少人工审核', 'At least review'] : ['至少二次验证', 'At least step-up'],
    reject: ['直接拒绝', 'Forces reject'],
  });

/** Such rules add their points, but without a stronger rule they stay below that threshold. */
export const CEILINGS = vocabulary({
  pass: ['计分，不单独拦截', 'Scores, never holds alone'],
  review: ['计分，不单独拒绝', 'Scores, never rejects alone'],
});

export const settingNames = (isOrder: boolean): Vocabulary<Setting> =>
  vocabulary({
    review: isOrder ? ['人工审核阈值', 'Review from'] : ['二次验证阈值', 'Step-up from'],
    reject: ['拒绝阈值', 'Reject from'],
    browser_weight: ['浏览器风险权重', 'Browser weight'],
    model_weight: ['买家模型权重', 'Model weight'],
  });

/** A flow scores orders unless it is a scene's. */
export const isOrderFlow = ({ id, kind }: Flow): boolean =>
  kind ? kind === 'order' : !(SCENES as readonly string[]).includes(id);

/** The scene of the events that a flow scores. */
export const sceneOf = (flow: Flow): string => (isOrderFlow(flow) ? 'order' : flow.id);
