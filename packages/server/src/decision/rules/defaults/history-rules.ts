import type { SceneRule } from './scene-rule';

export const HISTORY_RULES: SceneRule[] = [
  {
    id: 'DEVICE_MANY_ACCOUNTS',
    name: '同一设备使用多个账号',
    name_en: 'Many accounts from one device',
    detail: '该设备24小时内使用了{device.people_24h}个账号，30天内{device.people_30d}个',
    detail_en:
      'This device used {device.people_24h} accounts in 24 hours and {device.people_30d} in 30 days',
    when: 'device.people_24h >= 5 || device.people_30d >= 8',
    weights: [50, 45, 45, 55],
    at_most: 'review',
  },
  {
    id: 'DEVICE_MANY_CLAIMANTS',
    name: '同一设备多账号领券',
    name_en: 'Several accounts claiming coupons on one device',
    detail: '该设备24小时内有{device.claimants_24h}个账号领券',
    detail_en: '{device.claimants_24h} accounts claimed coupons on this device in 24 hours',
    when: 'device.claimants_24h >= 3',
    weights: [0, 0, 0, 30],
    at_most: 'review',
  },
  {
    id: 'DEVICE_WAS_AUTOMATED',
    name: '该设备近期被自动化程序操控',
    name_en: 'This device was recently automated',
    detail: '该设备7天内{device.bots_7d}次被判定为自动化',
    detail_en: 'This device was found automated {device.bots_7d} times in 7 days',
    when: 'device.bots_7d >= 1 && !browser.bot',
    weights: [30, 20, 25, 30],
    at_most: 'pass',
  },
  {
    id: 'ACCOUNT_LOGIN_BURST',
    name: '账号短时间内频繁登录',
    name_en: 'A burst of logins to one account',
    detail: '该账号10分钟内登录{account.logins_10m}次',
    detail_en: 'This account had {account.logins_10m} logins in 10 minutes',
    when: 'account.logins_10m >= 15',
    weights: [0, 40, 0, 0],
    at_most: 'review',
  },
  {
    id: 'ACCOUNT_MANY_PLACES',
    name: '账号在多个设备或 IP 上使用',
    name_en: 'One account on many devices or IPs',
    detail: '该账号24小时内用过{account.devices_24h}台设备，1小时内用过{account.ips_1h}个 IP',
    detail_en:
      'This account used {account.devices_24h} devices in 24 hours and {account.ips_1h} IPs in an hour',
    when: 'account.devices_24h >= 6 || account.ips_1h >= 6',
    weights: [0, 30, 20, 20],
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
    weights: [0, 0, 0, 45],
    at_most: 'review',
  },
  {
    id: 'ACCOUNT_CONFIRMED_FRAUD',
    name: '账号有已确认的欺诈订单',
    name_en: 'The account has confirmed fraud',
    detail: '该账号有{account.fraud_orders}笔订单被确认为欺诈',
    detail_en: '{account.fraud_orders} orders of this account were confirmed as fraud',
    when: 'account.fraud_orders >= 1',
    weights: [0, 20, 50, 50],
    at_most: 'review',
  },
  {
    id: 'LINKED_TO_FRAUD',
    name: '设备或手机号关联已确认的欺诈',
    name_en: 'The device or phone is linked to confirmed fraud',
    detail: '关联的欺诈账号：同设备{device.linked_frauds}个，同手机号{phone.linked_frauds}个',
    detail_en:
      'Fraudulent accounts: {device.linked_frauds} on this device, {phone.linked_frauds} on this phone',
    when: 'device.linked_frauds >= 1 || phone.linked_frauds >= 1',
    weights: [45, 20, 45, 45],
    at_most: 'review',
  },
];
