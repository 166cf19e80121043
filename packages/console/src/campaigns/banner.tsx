import type { VNode } from 'preact';
import { useLoad } from '../api/use-load';
import { linkTo } from '../app/location';
import { count, fromNow, plural } from '../i18n/format';
import { t } from '../i18n/language';
import { KINDS } from '../i18n/words';
import { SECOND } from '../support/time';
import { useInterval } from '../support/use-interval';
import { dotted, Notice } from '../ui/layout';
import { useTraitNames } from './words';

/** Announces the latest campaign that nobody has dealt with. */
export function CampaignBanner(): VNode | null {
  const load = useLoad('GET campaigns', { status: 'open' });
  useInterval(load.reload, 15 * SECOND);
  const names = useTraitNames();
  const [latest, ...others] = load.data?.items ?? [];
  if (!latest) return null;

  const { campaign_id, accounts, shared, last_seen } = latest;
  const [seen, more] = [
    fromNow(Date.parse(last_seen)),
    `${others.length}${load.data?.next ? '+' : ''}`,
  ];
  const links = (
    <span class="row">
      <a href={linkTo(`campaigns/${campaign_id}`)}>{t('查看团伙', 'See the campaign')}</a>
      {others.length > 0 && (
        <a href={linkTo('campaigns', { status: 'open' })}>{t(`另有 ${more} 个`, `${more} more`)}</a>
      )}
    </span>
  );
  return (
    <Notice action={links}>
      <strong>
        {dotted(
          t(`发现 ${count(accounts)} 个账号的团伙`, `A campaign of ${plural(accounts, 'account')}`),
          t(`最近出现于${seen}`, `last seen ${seen}`),
        )}
      </strong>
      <p>
        {dotted(
          ...shared.map(({ trait, value }) => `${names.get(trait) ?? ''} ${KINDS.of(value)}`),
        )}
      </p>
    </Notice>
  );
}
