import type { SceneRule } from './scene-rule';

export const EMAIL_RULES: SceneRule[] = [
  {
    id: 'EMAIL_INVALID',
    name: '邮箱格式不正确',
    name_en: 'Malformed email address',
    when: 'email.present && !email.valid',
    weights: [30, 15, 15, 30],
    at_most: 'review',
  },
  {
    id: 'EMAIL_DISPOSABLE',
    name: '一次性邮箱，用完即弃',
    name_en: 'Disposable mailbox',
    when: 'email.is_disposable',
    weights: [35, 15, 25, 35],
  },
  {
    id: 'EMAIL_NO_MX',
    name: '邮箱域名无法收信',
    name_en: 'The email domain takes no mail',
    when: 'email.lacks_mx',
    weights: [30, 10, 15, 30],
    at_most: 'review',
  },
  {
    id: 'EMAIL_MACHINE_MADE',
    name: '邮箱用户名像程序生成',
    name_en: 'The mailbox name looks generated',
    when: 'email.is_machine_made && !email.is_relay',
    weights: [15, 0, 10, 15],
    at_most: 'pass',
  },
  {
    id: 'EMAIL_MANY_ALIASES',
    name: '同一邮箱使用多个别名',
    name_en: 'One mailbox under many aliases',
    detail: '该邮箱30天内使用了{email.aliases_30d}个别名',
    detail_en: 'This mailbox used {email.aliases_30d} aliases in 30 days',
    when: 'email.aliases_30d >= 4',
    weights: [45, 15, 30, 50],
    at_most: 'review',
  },
];
