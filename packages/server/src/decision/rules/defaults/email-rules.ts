import { OWNER_IS_BACK, type SceneRule } from './default-rule';

export const MANY_ALIASES: SceneRule = {
  id: 'EMAIL_MANY_ALIASES',
  name: '同一邮箱使用多个别名',
  name_en: 'One mailbox under many aliases',
  detail: '该邮箱30天内使用了{email.own_aliases_30d}个别名',
  detail_en: 'This mailbox used {email.own_aliases_30d} aliases in 30 days',
  when: 'email.own_aliases_30d >= 4',
  unless: OWNER_IS_BACK,
  weights: { register: 45, login: 15, order: 30, coupon: 50 },
  at_most: 'review',
};

export const EMAIL_RULES: SceneRule[] = [
  {
    id: 'EMAIL_INVALID',
    name: '邮箱格式不正确',
    name_en: 'Malformed email address',
    when: 'email.present && !email.valid',
    weights: { register: 30, login: 15, order: 15, coupon: 30, password_reset: 15 },
    at_most: 'review',
  },
  {
    id: 'EMAIL_DISPOSABLE',
    name: '一次性邮箱，用完即弃',
    name_en: 'Disposable mailbox',
    when: 'email.is_disposable',
    weights: { register: 35, login: 15, order: 25, coupon: 35, password_reset: 15 },
  },
  {
    id: 'EMAIL_NO_MX',
    name: '邮箱域名无法收信',
    name_en: 'The email domain takes no mail',
    when: 'email.lacks_mx',
    weights: { register: 30, login: 10, order: 15, coupon: 30, password_reset: 10 },
    at_most: 'review',
  },
  {
    id: 'EMAIL_MACHINE_MADE',
    name: '邮箱用户名像程序生成',
    name_en: 'The mailbox name looks generated',
    when: 'email.is_machine_made && !email.is_relay',
    weights: { register: 15, order: 10, coupon: 15 },
    at_most: 'pass',
  },
  MANY_ALIASES,
  {
    id: 'EMAIL_DOMAIN_SURGE',
    name: '陌生邮箱域名集中注册',
    name_en: 'A surge of sign-ups at a little-known mail domain',
    detail:
      '1小时内有{email_domain.registrants_1h}人用 {email.domain} 注册，30天内共{email_domain.registrations_30d}次',
    detail_en:
      '{email_domain.registrants_1h} identities signed up at {email.domain} in an hour, of {email_domain.registrations_30d} sign-ups in 30 days',
    // More in this hour than in the month before today. A school may enrol a whole class.
    when: 'email_domain.registrants_1h >= 10 && email_domain.registrants_1h > email_domain.registrations_30d - email_domain.registrations_24h',
    unless: ['.edu.cn', '.edu', '.ac.cn', '.gov.cn']
      .map((end) => `email.domain.endsWith("${end}")`)
      .join(' || '),
    weights: { register: 45 },
    at_most: 'review',
  },
];
