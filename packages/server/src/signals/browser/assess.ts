import {
  CATEGORIES,
  type Bilingual,
  type BrowserAssessment,
  type Category,
  type DeviceLabel,
  type Factor,
  type Traits,
} from '@riskgate/shared';
import { fingerprintIdOf } from './fingerprint-id';
import { showsPrivacyMode } from './privacy';
import { profileOf } from './profile';
import type { BrowserRule } from './rule';
import { RULES } from './rules';
import { riskOf } from './score';
import { subjectOf, type Collected, type Subject } from './observation';

interface Finding extends BrowserRule {
  category: Category;
  desc: Bilingual;
}

function findingsOf(subject: Subject): Finding[] {
  const findings: Finding[] = [];
  for (const category of CATEGORIES) {
    for (const rule of RULES[category]) {
      const desc = rule.find(subject);
      if (desc) findings.push({ ...rule, category, desc });
    }
  }
  return findings;
}

function labelsOf(subject: Subject, findings: Finding[]): DeviceLabel[] {
  const labels = new Set(findings.flatMap(({ label }) => label ?? []));
  if (showsPrivacyMode(subject)) labels.add('privacy');
  if (subject.agent.browser.kind === 'app') labels.add('in_app');
  return [...labels];
}

function toFactor({ name, category, score, desc }: Finding): Factor {
  return { name, category, score, desc: desc.zh, desc_en: desc.en };
}

/** Runs the nine categories of rules over one browser. */
export function assessBrowser(traits: Traits, collected?: Collected): BrowserAssessment {
  const subject = subjectOf(traits, collected);
  const findings = findingsOf(subject);
  return {
    fingerprint_id: fingerprintIdOf(subject),
    risk: riskOf(findings),
    bot: findings.some(({ strength }) => strength === 'direct'),
    factors: findings.map(toFactor),
    anomalies: findings.filter(({ strength }) => strength !== 'weak').map(({ desc }) => desc.zh),
    labels: labelsOf(subject, findings),
    profile: profileOf(subject),
  };
}
