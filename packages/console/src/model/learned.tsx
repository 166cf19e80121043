import type { VNode } from 'preact';
import type { Answer } from '../api/types';
import { useSlices } from '../api/use-pages';
import { count, percent } from '../i18n/format';
import { t } from '../i18n/language';
import { Card } from '../ui/layout';
import { Table } from '../ui/table';

type Summary = Answer<'GET model'>;
type Condition = Summary['patterns'][number]['conditions'][number];

function boundsOf({ isFlag, above, atMost }: Condition): string {
  if (isFlag) return above === undefined ? t('否', 'no') : t('是', 'yes');
  const bounds = [
    above !== undefined && `> ${count(above)}`,
    atMost !== undefined && `≤ ${count(atMost)}`,
  ];
  return bounds.filter(Boolean).join(', ');
}

export function Patterns({ patterns }: Pick<Summary, 'patterns'>): VNode {
  const title = t('学到的欺诈特征', 'Patterns of fraud that it found');
  const conditionsOf = ({ conditions }: Summary['patterns'][number]): VNode[] =>
    conditions.map((condition) => (
      <div title={condition.path}>
        {t(condition.zh, condition.en)} <strong>{boundsOf(condition)}</strong>
      </div>
    ));
  return (
    <Card
      flush
      title={title}
      hint={t('统计自训练所用的订单', 'Counted on the orders that it learned from')}
    >
      <Table
        name={title}
        rows={patterns}
        keyOf={(pattern) => patterns.indexOf(pattern)}
        columns={[
          { title: t('同时满足', 'All of'), cell: conditionsOf },
          { title: t('订单', 'Orders'), kind: 'number', cell: ({ orders }) => count(orders) },
          {
            title: t('欺诈占比', 'Fraud'),
            kind: 'number',
            cell: ({ orders, frauds }) => percent(frauds / orders),
          },
        ]}
      />
    </Card>
  );
}

export function Weights({ weights }: Pick<Summary, 'weights'>): VNode {
  const moved = ({ weight, prior }: Summary['weights'][number]): number => Math.abs(weight - prior);
  const { items, paging } = useSlices(
    [...weights].sort((a, b) => moved(b) - moved(a)),
    8,
  );
  const odds = (weight: number): string => `× ${Math.exp(weight).toFixed(2)}`;
  const title = t('通用信号', 'General signals');
  return (
    <Card
      flush
      title={title}
      hint={t(
        '信号出现或每翻一倍时，欺诈几率乘以多少。变化最大的排在前面',
        'What the odds of fraud are multiplied by when a signal is present or doubles. The most changed come first',
      )}
    >
      <Table
        name={title}
        rows={items}
        keyOf={({ name }) => name}
        paging={paging}
        columns={[
          { title: t('信号', 'Signal'), cell: ({ zh, en }) => t(zh, en) },
          { title: t('当前', 'In use'), kind: 'number', cell: ({ weight }) => odds(weight) },
          { title: t('内置经验值', 'Prior'), kind: 'number', cell: ({ prior }) => odds(prior) },
        ]}
      />
    </Card>
  );
}
