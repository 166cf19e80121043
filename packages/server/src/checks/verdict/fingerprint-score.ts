import { RISK_LABELS, riskLevelOf } from '@riskgate/shared';
import type { Caller } from '../../platform/keys/caller';
import type { Context } from '../../platform/context/context';
import { recordEvent } from '../../decision/events/record';
import { LOOKUP_SCENE } from '../../decision/history/entry';
import { runCheck } from '../../decision/pipeline/run-check';
import { assessBrowser } from '../../signals/browser/assess';
import { readTraits } from '../../signals/browser/read-traits';
import { compileFlow } from '../../decision/rules/compile';
import { DEFAULT_THRESHOLDS } from '../../decision/rules/flow';
import { judge } from '../../decision/rules/judge';
import { SECOND } from '../../lib/clock';
import type { FingerprintScore } from './answers';

/** No rule and no history: only so that the event is recorded and explained like any other. */
const BROWSER_ONLY = compileFlow({
  id: 'browser-fingerprint',
  thresholds: DEFAULT_THRESHOLDS,
  browser_weight: 1,
  model_weight: 0,
  rules: [],
});

/** Scores a browser's traits as given, whoever relays them. */
export async function scoreFingerprint(
  context: Context,
  caller: Caller,
  input: unknown,
): Promise<FingerprintScore> {
  const traits = readTraits(input);
  const { factors, profile, ...assessment } = assessBrowser(traits);
  const facts = { browser: { risk: assessment.risk, bot: assessment.bot } };
  const { decision, score, hits } = judge(BROWSER_ONLY, { facts, factors });
  const detail = {
    facts,
    factors,
    hits,
    masks: {},
    browser: { ...assessment, profile, ua: traits.ua },
  };

  const at = await runCheck(context, caller, {
    needs: {},
    run(ledger) {
      const api = 'browser-fingerprint';
      recordEvent(ledger, context.secrets, {
        project: caller.project,
        at: ledger.now,
        api,
        scene: LOOKUP_SCENE,
        entities: [],
        decision,
        score,
        detail,
      });
      return ledger.now;
    },
  });
  const level = riskLevelOf(assessment.risk);
  return {
    ...assessment,
    risk_level: level,
    risk_label: RISK_LABELS[level],
    factors,
    device_profile: profile,
    timestamp: Math.floor(at / SECOND),
  };
}
