import type { Category } from '@riskgate/shared';
import type { BrowserRule } from '../rule';
import { automationRules } from './automation';
import { consistencyRules } from './consistency';
import { environmentRules } from './environment';
import { hardwareRules } from './hardware';
import { headlessRules } from './headless';
import { localeRules } from './locale';
import { tamperingRules } from './tampering';
import { userAgentRules } from './user-agent';
import { virtualizationRules } from './virtualization';

export const RULES: Record<Category, BrowserRule[]> = {
  automation: automationRules,
  headless: headlessRules,
  user_agent: userAgentRules,
  virtualization: virtualizationRules,
  consistency: consistencyRules,
  locale: localeRules,
  hardware: hardwareRules,
  tampering: tamperingRules,
  environment: environmentRules,
};
