import type { VNode } from 'preact';
import type { CaseSort } from '../api/types';
import { go, linkTo, place, type Query } from '../app/location';
import { may } from '../app/session';
import { t, vocabulary } from '../i18n/language';
import { REVIEW_STATES } from '../i18n/words';
import { Filter, Options, SearchBox, Segments } from '../ui/controls';
import { PageHeader } from '../ui/layout';
import { Desk } from './desk';

const SORTS = vocabulary<CaseSort>({
  oldest: ['最早的在前', 'Oldest first'],
  newest: ['最新的在前', 'Newest first'],
  score: ['评分最高的在前', 'Highest score first'],
  amount: ['金额最大的在前', 'Largest amount first'],
  orders: ['订单最多的在前', 'Most orders first'],
});

const CLAIMS = vocabulary({
  mine: ['我认领的', 'Claimed by me'],
  nobody: ['无人认领', 'Unclaimed'],
});

/** The keys that have no button to show them. */
function Shortcuts(): VNode {
  return (
    <span class="shortcuts">
      <span>
        <kbd>J</kbd> <kbd>K</kbd> {t('切换案件', 'next and previous case')}
      </span>
      <span>
        <kbd>N</kbd> <kbd>P</kbd> {t('切换订单', 'order within it')}
      </span>
      {may('reviewer') && (
        <span>
          <kbd>X</kbd> {t('选择', 'select')} <kbd>*</kbd> {t('全选', 'all')}
        </span>
      )}
    </span>
  );
}

export function ReviewView(): VNode {
  const { id, query } = place.use();
  const { state = 'pending', q, sort, claimed } = query;
  const search = { state, q, sort, claimed };
  const change = (changes: Query): void =>
    go(linkTo('review', { ...search, ...changes }), 'replaceState');
  const states = (
    <Segments
      name={t('状态', 'State')}
      choices={REVIEW_STATES.options()}
      value={state}
      onChange={(chosen) => go(linkTo('review', { state: chosen, q }))}
    />
  );
  return (
    <>
      <PageHeader title={t('审核台', 'Review desk')} hint={<Shortcuts />} actions={states} />
      <div class="row">
        <SearchBox
          placeholder={t(
            '订单号、账号、手机号、设备或地址',
            'Order, account, phone, device or address',
          )}
          value={q}
          onSearch={(text) => change({ q: text })}
        />
        {state === 'pending' && (
          <Filter
            name={t('认领', 'Claims')}
            all={t('全部案件', 'All cases')}
            choices={CLAIMS.options()}
            value={claimed}
            onChange={(chosen) => change({ claimed: chosen })}
          />
        )}
        <select
          aria-label={t('排序', 'Sort')}
          value={sort ?? (state === 'pending' ? 'oldest' : 'newest')}
          onChange={(event) => change({ sort: event.currentTarget.value })}
        >
          <Options of={SORTS.options()} />
        </select>
      </div>
      <Desk key={JSON.stringify(search)} search={search} openId={id} />
    </>
  );
}
