/** The answer for whoever decides to go live: how many people are stopped, and who they are. */
import type { VNode } from 'preact';
import type { People } from '../api/types';
import { useLoad } from '../api/use-load';
import { linkTo } from '../app/location';
import { count, percent, plural, toTheMinute } from '../i18n/format';
import { say, t } from '../i18n/language';
import { Card } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table, type Column } from '../ui/table';

type Stopped = NonNullable<People['monitored']>;
type Row = Stopped['rules'][number];

interface Props {
  range: string;
  scene: string | undefined;
}

function columns(scene: string | undefined): Column<Row>[] {
  const figure = (
    title: string,
    name: 'people' | 'established' | 'good' | 'fraud',
  ): Column<Row> => ({
    title,
    kind: 'number',
    cell: (row) => count(row[name]),
  });
  return [
    {
      title: t('命中的规则', 'Rule that hit them'),
      cell: ({ code, name }) => (
        <a href={linkTo('events', { rule: code, scene })}>
          {say(name)} <code class="muted small">{code}</code>
        </a>
      ),
    },
    figure(t('人数', 'People'), 'people'),
    figure(t('老客户', 'Established'), 'established'),
    figure(t('事后证实正常', 'Proved good'), 'good'),
    figure(t('确认欺诈', 'Fraud'), 'fraud'),
  ];
}

function StoppedCard({
  all,
  mode,
  scene,
}: {
  all: People;
  mode: 'monitored' | 'enforced';
  scene?: string;
}): VNode | null {
  const stopped = all[mode];
  if (!stopped) return null;
  const { people, established, good, fraud, rules } = stopped;
  const [total, share] = [count(all.total), percent(people / all.total)];
  const title =
    mode === 'monitored'
      ? t(
          `若开始拦截，${count(people)} 人会被拦下`,
          `${plural(people, 'person', 'people')} would have been stopped`,
        )
      : t(`${count(people)} 人被拦下`, `${plural(people, 'person was', 'people were')} stopped`);
  const since = all.read_since && toTheMinute(all.read_since);
  const hint = t(
    `占全部 ${total} 人的 ${share}，包括二次验证和人工审核。其中老客户 ${count(established)} 人，事后证实正常 ${count(good)} 人，确认欺诈 ${count(fraud)} 人。${since ? `事件过多，只统计了 ${since} 以来的。` : ''}`,
    `${share} of ${total}, counting step-ups and reviews. Established customers: ${count(established)}. Later proved good: ${count(good)}. Fraud: ${count(fraud)}.${since ? ` Only the events since ${since} were read.` : ''}`,
  );
  return (
    <Card flush title={title} hint={hint}>
      {rules.length > 0 && (
        <div class="compact">
          <Table name={title} rows={rules} keyOf={({ code }) => code} columns={columns(scene)} />
        </div>
      )}
    </Card>
  );
}

/** It reads the events themselves, so it does not refresh with the charts. */
export function PeopleCards({ range, scene }: Props): VNode {
  return (
    <Loaded from={useLoad('GET overview/people', { range, scene })}>
      {(all) => (
        <>
          <StoppedCard all={all} mode="monitored" scene={scene} />
          <StoppedCard all={all} mode="enforced" scene={scene} />
        </>
      )}
    </Loaded>
  );
}
