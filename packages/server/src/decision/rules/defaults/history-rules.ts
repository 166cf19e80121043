import { OWNER_IS_BACK, type SceneRule } from './default-rule';

export const WAS_AUTOMATED: SceneRule = {
  id: 'DEVICE_WAS_AUTOMATED',
  name: '该设备近期被自动化程序操控',
  name_en: 'This device was recently automated',
  detail: '该设备7天内{device.bots_7d}次被判定为自动化',
  detail_en: 'This device was found automated {device.bots_7d} times in 7 days',
  when: 'device.bots_7d >= 1 && !browser.bot',
  weights: { register: 30, login: 20, order: 25, coupon: 30, sms: 30, other: 30 },
  at_most: 'pass',
};

export const USED_IN_TAKEOVER: SceneRule = {
  id: 'DEVICE_USED_IN_TAKEOVER',
  name: '该设备曾被确认用于盗号',
  name_en: 'This device was used in a confirmed takeover',
  when: 'device.takeovers >= 1',
  weights: { register: 60, login: 60, order: 60, coupon: 60, sms: 60, other: 60 },
  at_most: 'review',
};

export const HISTORY_RULES: SceneRule[] = [
  {
    id: 'DEVICE_MANY_ACCOUNTS',
    name: '同一设备使用多个账号',
    name_en: 'Many accounts from one device',
    detail: '该设备24小时内使用了{device.identities_24h}个账号，30天内{device.identities_30d}个',
    detail_en:
      'This device used {device.identities_24h} accounts in 24 hours and {device.identities_30d} in 30 days',
    when: 'device.identities_24h >= 5 || device.identities_30d >= 8',
    weights: { register: 50, login: 45, order: 45, coupon: 55 },
    at_most: 'review',
  },
  {
    id: 'DEVICE_MANY_CLAIMANTS',
    name: '同一设备多账号领券',
    name_en: 'Several accounts claiming coupons on one device',
    detail: '该设备24小时内有{device.claimants_24h}个账号领券',
    detail_en: '{device.claimants_24h} accounts claimed coupons on this device in 24 hours',
    when: 'device.claimants_24h >= 3',
    weights: { coupon: 30 },
    at_most: 'review',
  },
  WAS_AUTOMATED,
  {
    id: 'ACCOUNT_MANY_PLACES',
    name: '账号在多个设备或 IP 上使用',
    name_en: 'One account on many devices or IPs',
    detail: '该账号24小时内用过{account.devices_24h}台设备，1小时内用过{account.ips_1h}个 IP',
    detail_en:
      'This account used {account.devices_24h} devices in 24 hours and {account.ips_1h} IPs in an hour',
    when: 'account.devices_24h >= 6 || account.ips_1h >= 6',
    unless: OWNER_IS_BACK,
    weights: { login: 30, order: 20, coupon: 20 },
    at_most: 'pass',
  },
  {
    id: 'COUPON_REPEATED',
    name: '反复领券',
    name_en: 'Repeated coupon claims',
    detail:
      '24小时内领券次数：账号{account.coupons_24h}，手机号{phone.coupons_24h}，邮箱{email.coupons_24h}，设备{device.coupons_24h}',
    detail_en:
      'Claims in 24 hours: {account.coupons_24h} by account, {phone.coupons_24h} by phone, {email.coupons_24h} by mailbox, {device.coupons_24h} by device',
    when: 'account.coupons_24h >= 5 || phone.coupons_24h >= 5 || email.coupons_24h >= 5 || device.coupons_24h >= 8',
    // A sale brings several coupons at once, and a regular may take more than a newcomer.
    unless:
      'device.coupons_24h <= (device.trusted || account.established ? 20 : 7) && (device.known || (account.established && account.coupons_24h <= 20))',
    weights: { coupon: 45 },
    at_most: 'review',
  },
  {
    id: 'ACCOUNT_CONFIRMED_FRAUD',
    name: '账号有已确认的欺诈',
    name_en: 'The account has confirmed fraud',
    detail: '该账号有{account.fraud_orders}笔订单、{account.fraud_events}次其他操作被确认为欺诈',
    detail_en:
      '{account.fraud_orders} orders and {account.fraud_events} other events of this account were confirmed as fraud',
    when: 'account.fraud_orders >= 1 || account.fraud_events >= 1',
    weights: { login: 20, order: 50, coupon: 50, password_reset: 20 },
    at_most: 'review',
  },
  {
    id: 'LINKED_TO_FRAUD',
    name: '设备或手机号关联已确认的欺诈',
    name_en: 'The device or phone is linked to confirmed fraud',
    detail: '关联的欺诈账号：同设备{device.linked_frauds}个，同手机号{phone.linked_frauds}个',
    detail_en:
      'Fraudulent accounts: {device.linked_frauds} on this device, {phone.linked_frauds} on this phone',
    when: '(device.linked_frauds >= 1 || phone.linked_frauds >= 1) && device.takeovers == 0',
    weights: { register: 45, login: 20, order: 45, coupon: 45, sms: 20, other: 20 },
    at_most: 'review',
  },
  USED_IN_TAKEOVER,
];
