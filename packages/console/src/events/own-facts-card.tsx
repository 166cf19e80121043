import type { VNode } from 'preact';
import type { ExplainedEvent } from '../api/types';
import { t } from '../i18n/language';
import { Card } from '../ui/layout';

function Values({ title, values }: { title: string; values: object | undefined }): VNode | null {
  const entries = Object.entries(values ?? {});
  if (entries.length === 0) return null;
  return (
    <Card title={title}>
      <dl class="own-facts">
        {entries.map(([name, value]) => (
          <div key={name}>
            <dt>
              <code class="muted">{name}</code>
            </dt>
            {/* Isolated, so that direction marks in a site's text cannot reorder what is around it. */}
            <dd>
              <bdi>{String(value)}</bdi>
            </dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}

/** The site's own attributes, and the flow's counters as they stood. */
export function OwnFactsCards({ event }: { event: ExplainedEvent }): VNode {
  const { attributes, counters } = event.detail.facts;
  return (
    <>
      <Values title={t('自定义字段', 'Attributes')} values={attributes} />
      <Values title={t('计数器', 'Counters')} values={counters} />
    </>
  );
}
