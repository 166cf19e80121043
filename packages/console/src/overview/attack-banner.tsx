import type { VNode } from 'preact';
import type { Overview } from '../api/types';
import { linkTo } from '../app/location';
import { count, fromNow, percent } from '../i18n/format';
import { t } from '../i18n/language';
import { SCENES } from '../i18n/words';
import { dotted, Notice } from '../ui/layout';

export function AttackBanner({ attack }: { attack: Overview['attacks'][number] }): VNode {
  const { scene, attempts, failures, minutes, usual_share, started_at } = attack;
  const [name, share, usual] = [
    SCENES.of(scene),
    percent(failures / attempts),
    percent(usual_share),
  ];
  const events = (
    <a href={linkTo('events', { scene, only: 'failure' })}>
      {t('查看失败的尝试', 'See the failures')}
    </a>
  );
  return (
    <Notice tone="reject" action={events}>
      <strong>
        {dotted(
          t(`${name}正在遭受攻击`, `${name} is under attack`),
          started_at !== null &&
            t(`发现于${fromNow(started_at)}`, `noticed ${fromNow(started_at)}`),
        )}
      </strong>
      <p>
        {t(
          `近 ${minutes} 分钟，陌生设备的 ${count(attempts)} 次首次尝试中有 ${count(failures)} 次失败（${share}，正常水平约 ${usual}）。默认规则只对陌生设备加严，老用户的设备不受影响。`,
          `${count(failures)} of ${count(attempts)} first attempts from unknown devices failed in ${minutes} minutes: ${share}, against an expected ${usual}. The default rules raise the bar for unknown devices only.`,
        )}
      </p>
    </Notice>
  );
}
