import type { VNode } from 'preact';
import { call } from '../api/client';
import type { Answer } from '../api/types';
import { useLoad } from '../api/use-load';
import { linkTo } from '../app/location';
import { may } from '../app/session';
import { count, dayOfYear, fromNow, NONE } from '../i18n/format';
import { t } from '../i18n/language';
import { Button } from '../ui/button';
import { Card, Notice, PageHeader, Stat } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { Patterns, Weights } from './learned';

type Summary = Answer<'GET model'>;

function statusOf({ outcome, minExamples }: Summary): string {
  if (outcome === 'too_few_labels') {
    return t(
      `正在使用内置经验值。欺诈和正常订单各有 ${minExamples} 单后开始学习。`,
      `The built-in priors are in use. Learning starts at ${minExamples} frauds and ${minExamples} good orders.`,
    );
  }
  if (outcome === 'priors') {
    return t(
      '正在使用内置经验值：学到的模型在最近的订单上并不更准。',
      'The built-in priors are in use: what was learned predicts the latest orders no better.',
    );
  }
  return t(
    '正在使用从本项目标注中学到的模型。',
    'A model learned from this project’s labels is in use.',
  );
}

function Status({ summary }: { summary: Summary }): VNode {
  const isLearned = summary.outcome === 'kept' || summary.outcome === 'promoted';
  const link = isLearned ? (
    <a href={linkTo('rules')}>{t('在规则中调整', 'Change it in the rules')}</a>
  ) : (
    may('admin') && <a href={linkTo('import')}>{t('导入历史订单', 'Import past orders')}</a>
  );
  const holding = summary.isProven
    ? t(
        '它已通过检验，规则 MODEL_HOLD 可据此把订单转入审核。',
        ' It is proven, so the rule MODEL_HOLD can hold orders for review.',
      )
    : t('它尚未通过检验，目前只加分。', ' It is not proven yet, and only adds points.');
  return (
    <Notice tone="pass" action={link}>
      {statusOf(summary)}
      {isLearned && holding}
    </Notice>
  );
}

function Catches({ test }: { test: NonNullable<Summary['test']> }): VNode {
  const caught = (value?: number): string => (value === undefined ? NONE : `${value.toFixed(0)}%`);
  const title = t('能拦住多少欺诈', 'How much fraud it catches');
  const [since, frauds, good] = [dayOfYear(test.since), count(test.frauds), count(test.goodOrders)];
  return (
    <Card
      flush
      title={title}
      hint={t(
        `用 ${since} 以来的 ${frauds} 单欺诈和 ${good} 单正常订单检验，每单都由只见过更早订单的模型来判断`,
        `Tested on the ${frauds} frauds and ${good} good orders since ${since}, each by a model that had seen only earlier orders`,
      )}
    >
      <Table
        name={title}
        rows={test.learned.catches.filter(({ share }) => share <= 10)}
        keyOf={({ share }) => share}
        columns={[
          { title: t('误拦正常订单', 'Good orders held'), cell: ({ share }) => `${share}%` },
          { title: t('学到的模型', 'Learned'), kind: 'number', cell: (row) => caught(row.caught) },
          {
            title: t('内置经验值', 'Priors'),
            kind: 'number',
            cell: (row) =>
              caught(test.priors.catches.find(({ share }) => share === row.share)?.caught),
          },
        ]}
      />
    </Card>
  );
}

function Figures({
  summary: { frauds, goodOrders, test, trainedAt },
}: {
  summary: Summary;
}): VNode {
  const priors = test?.priors.auc.toFixed(3) ?? NONE;
  return (
    <div class="stats">
      <Stat
        name={t('欺诈订单', 'Frauds')}
        value={count(frauds)}
        note={t('最近 180 天的标注', 'Labelled, in the last 180 days')}
      />
      <Stat
        name={t('正常订单', 'Good orders')}
        value={count(goodOrders)}
        note={t('已标注，或长期无人举报', 'Labelled, or long unreported')}
      />
      <Stat
        name="AUC"
        value={test?.learned.auc.toFixed(3) ?? NONE}
        note={t(`内置经验值 ${priors}；1 为满分`, `The priors get ${priors}; 1 is perfect`)}
      />
      <Stat
        name={t('上次更新', 'Last updated')}
        value={trainedAt === null ? NONE : fromNow(trainedAt)}
        note={t('有新标注时自动训练', 'It trains as labels come in')}
      />
    </div>
  );
}

export function ModelView(): VNode {
  const load = useLoad('GET model');
  const train = (): Promise<void> => call('POST model/train').then(load.reload);
  return (
    <>
      <PageHeader
        title={t('模型', 'Model')}
        hint={t(
          '从你标注的订单中学到了什么，效果如何',
          'What it learned from your labelled orders, and how well it does',
        )}
        actions={may('admin') && <Button onClick={train}>{t('立即训练', 'Train now')}</Button>}
      />
      <Loaded from={load}>
        {(summary) => (
          <>
            <Status summary={summary} />
            <Figures summary={summary} />
            {summary.patterns.length > 0 && <Patterns patterns={summary.patterns} />}
            {summary.test && <Catches test={summary.test} />}
            <Weights weights={summary.weights} />
          </>
        )}
      </Loaded>
    </>
  );
}
