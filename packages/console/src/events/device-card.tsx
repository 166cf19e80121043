import type { DeviceLabel, TokenStatus } from '@riskgate/shared';
import type { VNode } from 'preact';
import type { ExplainedEvent } from '../api/types';
import { linkTo } from '../app/location';
import { percent } from '../i18n/format';
import { t, vocabulary } from '../i18n/language';
import { Badge } from '../ui/badge';
import { Card, dotted, Properties } from '../ui/layout';

const DEVICE_LABELS = vocabulary<DeviceLabel>({
  privacy: ['隐私保护模式', 'Privacy mode'],
  vm: ['虚拟机', 'Virtual machine'],
  emulator: ['模拟器', 'Emulator'],
  in_app: ['App 内置浏览器', 'In-app browser'],
});

const DEVICE_TYPES = vocabulary({
  Desktop: ['电脑', 'Desktop'],
  Mobile: ['手机', 'Phone'],
  Tablet: ['平板', 'Tablet'],
  TV: ['电视', 'TV'],
  Console: ['游戏机', 'Games console'],
  Bot: ['程序', 'Program'],
});

const WHY_UNKNOWN = vocabulary<Exclude<TokenStatus, 'valid'>>({
  missing: [
    '请求没有带令牌，因此没有设备信息。',
    'The call had no token, so nothing is known of the device.',
  ],
  expired: [
    '令牌已过期，因此没有设备信息。',
    'The token had expired, so nothing is known of the device.',
  ],
  invalid: [
    '令牌无效，因此没有设备信息。',
    'The token was not valid, so nothing is known of the device.',
  ],
  replayed: [
    '令牌已被使用过，因此没有设备信息。',
    'The token was already used, so nothing is known of the device.',
  ],
});

const known = (text: string | undefined): string => (text && text !== 'Unknown' ? text : '');

export function DeviceCard({ event: { detail } }: { event: ExplainedEvent }): VNode {
  const title = t('设备', 'Device');
  if (!detail.browser) {
    return (
      <Card title={title}>
        <p class="muted">
          {detail.masks.device
            ? t(
                '设备 ID 由你的后端提供，因此没有浏览器信息。',
                'Your backend named the device, so nothing is known of its browser.',
              )
            : WHY_UNKNOWN.of(detail.facts.browser?.token_status ?? 'missing')}
        </p>
      </Card>
    );
  }
  const {
    profile,
    labels = [],
    bot,
    risk,
    ua,
    likelyId,
    confidence = 1,
    fingerprint_id,
  } = detail.browser;
  const badges = [
    bot && <Badge tone="reject">{t('自动化程序', 'Automated')}</Badge>,
    ...labels.map((label) => <Badge>{DEVICE_LABELS.of(label)}</Badge>),
  ];
  const cores = profile?.cores ? t(`${profile.cores} 核`, `${profile.cores} cores`) : '';
  return (
    <Card title={title} actions={badges}>
      <Properties
        of={[
          [
            t('环境', 'Runs'),
            dotted(
              DEVICE_TYPES.of(known(profile?.device_type)),
              known(profile?.os),
              known(profile?.browser),
            ),
          ],
          [
            t('硬件', 'Hardware'),
            dotted(
              known(profile?.screen),
              cores,
              known(profile?.memory),
              profile?.touch && t('触屏', 'touch'),
            ),
          ],
          [t('显卡', 'Graphics'), known(profile?.gpu)],
          [t('环境风险分', 'Browser risk'), risk],
          [
            t('疑似曾用 ID', 'Likely earlier id'),
            likelyId && (
              <a href={linkTo('events', { q: likelyId })}>
                {likelyId} ({percent(confidence)})
              </a>
            ),
          ],
          [
            t('指纹', 'Fingerprint'),
            fingerprint_id && <code title={fingerprint_id}>{fingerprint_id.slice(0, 16)}…</code>,
          ],
          ['User-Agent', ua && <code class="muted">{ua}</code>],
        ]}
      />
    </Card>
  );
}
