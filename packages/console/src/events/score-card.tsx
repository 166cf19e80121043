import type { VNode } from 'preact';
import type { ExplainedEvent, Hit } from '../api/types';
import { linkTo } from '../app/location';
import { NONE, signed } from '../i18n/format';
import { say, t, vocabulary } from '../i18n/language';
import { nameOfDecision } from '../i18n/words';
import { forcedDecisions, nameOfFlow, SHADOW } from '../rules/words';
import { Badge } from '../ui/badge';
import { Card, Properties } from '../ui/layout';

interface Props {
  event: ExplainedEvent;
}

const MODEL_REASONS_SHOWN = 6;

const SPARED = vocabulary({
  unless: ['属于例外，不计分', 'Excepted: no points'],
  verified: ['已验证过，不计分', 'Verified earlier: no points'],
});

/** What forced the decision comes first, and then what added most. */
function byImportance(left: Hit, right: Hit): number {
  const forces = ({ decision, shadow }: Hit): number => Number(decision !== undefined && !shadow);
  return forces(right) - forces(left) || right.points - left.points;
}

/** Each hit's points end to end, against the thresholds. */
function Meter({
  event: { api, thresholds, decision, score },
  hits,
}: Props & { hits: Hit[] }): VNode {
  const shares = hits.map(({ points }) => points).filter((points) => points > 0);
  return (
    <div class={`meter ${decision}`} aria-hidden="true">
      <div>
        {(shares.length > 0 ? shares : [score]).map((points) => (
          <i style={{ width: `${points}%` }} />
        ))}
      </div>
      {thresholds &&
        (['review', 'reject'] as const).map((step) => (
          <span key={step} style={{ left: `${thresholds[step]}%` }}>
            {nameOfDecision(step, api === 'order')} {thresholds[step]}
          </span>
        ))}
    </div>
  );
}

function Reason({ hit, isOrder }: { hit: Hit; isOrder: boolean }): VNode {
  const [name, detail] = [say(hit.name), say(hit.detail)];
  return (
    <li>
      <b>{hit.points > 0 ? signed(hit.points) : NONE}</b>
      <div>
        <div class="row close">
          <strong>{name}</strong>
          {hit.shadow && <Badge>{say(SHADOW)}</Badge>}
          {hit.spared && <Badge tone="pass">{SPARED.of(hit.spared)}</Badge>}
          {hit.decision && !hit.shadow && (
            <Badge tone={hit.decision}>{forcedDecisions(isOrder).of(hit.decision)}</Badge>
          )}
        </div>
        {detail !== name && <p class="muted">{detail}</p>}
      </div>
      <a
        class="code"
        href={linkTo('events', { rule: hit.code })}
        title={t('命中此规则的事件', 'Events that this hit')}
      >
        {hit.code}
      </a>
    </li>
  );
}

function ModelReasons({ event: { model } }: Props): VNode | null {
  const reasons = model?.reasons.filter(({ contribution }) => contribution !== 0) ?? [];
  if (!model || reasons.length === 0) return null;
  return (
    <details>
      <summary>
        {t(
          `当前买家模型给出 ${model.score} 分（基准 ${model.base}）`,
          `The buyer model now gives ${model.score}, from a base of ${model.base}`,
        )}
      </summary>
      <ul class="reasons">
        {reasons.slice(0, MODEL_REASONS_SHOWN).map(({ feature, contribution, desc, desc_en }) => (
          <li key={feature}>
            <b class="muted">{signed(contribution)}</b>
            <span>{t(desc, desc_en)}</span>
          </li>
        ))}
      </ul>
    </details>
  );
}

/** A phone look-up runs no rules. What it answered is its explanation. */
function LookUpAnswer({ event: { api, detail } }: Props): VNode {
  if (api === 'order' || !detail.answer) {
    return <p class="muted">{t('没有命中任何规则。', 'No rule hit.')}</p>;
  }
  return (
    <Properties of={Object.entries(detail.answer).map(([name, value]) => [name, String(value)])} />
  );
}

export function ScoreCard({ event }: Props): VNode {
  const { flow } = event.detail;
  const hits = [...event.detail.hits].sort(byImportance);
  const rules = flow && (
    <a class="small" href={linkTo(`rules/${flow.id}`)}>
      {nameOfFlow(flow.id)} · v{flow.version}
    </a>
  );
  return (
    <Card
      title={t(`为什么是 ${event.score} 分`, `Why the score is ${event.score}`)}
      actions={rules}
    >
      <Meter event={event} hits={hits} />
      {hits.length === 0 ? (
        <LookUpAnswer event={event} />
      ) : (
        <ul class="reasons">
          {hits.map((hit) => (
            <Reason key={hit.code} hit={hit} isOrder={event.api === 'order'} />
          ))}
        </ul>
      )}
      <ModelReasons event={event} />
    </Card>
  );
}
