import { PUBLIC_IP, type SceneRule } from './default-rule';

export const NEW_COUNTRY: SceneRule = {
  id: 'NEW_DEVICE_NEW_COUNTRY',
  name: '陌生设备，且来自从未用过的国家或地区',
  name_en: 'A new device in a new country',
  detail: '此人从未在本设备上、也从未在 {ip.country} 成功过',
  detail_en: 'This person was never let in on this device, nor from {ip.country}',
  when: 'person.new_device && person.new_country',
  weights: { login: 50, password_reset: 50, order: 45, coupon: 30 },
  at_most: 'review',
};

/** A new phone alone is ordinary, and so is a journey. Together they are how a takeover looks. */
const TAKEOVER_RULES: SceneRule[] = [
  NEW_COUNTRY,
  {
    id: 'IMPOSSIBLE_TRAVEL',
    name: '陌生设备，且2小时内刚在另一国家或地区出现',
    name_en: 'A new device, within 2 hours of a visit from another country',
    when: 'person.new_device && person.impossible_travel',
    weights: { login: 40, password_reset: 40, order: 40 },
    at_most: 'review',
  },
  {
    id: 'NEW_DEVICE_NEW_NETWORK',
    name: '陌生设备，且来自从未用过的网络和地区',
    name_en: 'A new device on a new network, away from home',
    detail: '此人从未在本设备上、也从未经 AS{ip.asn} {ip.isp} {ip.province} 成功过',
    detail_en:
      'This person was never let in on this device, nor through AS{ip.asn} {ip.isp} {ip.province}',
    when: 'person.new_device && person.new_network && !person.new_country && (person.new_province || ip.is_datacenter || ip.is_proxy)',
    weights: { login: 40, password_reset: 45, order: 25 },
    at_most: 'review',
  },
  {
    id: 'NEW_DEVICE',
    name: '陌生设备',
    name_en: 'A new device',
    detail: '此人从未在本设备上成功过',
    detail_en: 'This person was never let in on this device',
    when: 'person.new_device && (person.new_network || person.new_province) && !person.new_country',
    weights: { login: 15, password_reset: 20 },
    at_most: 'pass',
  },
];

/** Failures weigh on the device, the network and the project, and never on the owner's device. */
const GUESSING_RULES: SceneRule[] = [
  {
    id: 'ACCOUNT_LOGIN_BURST',
    name: '陌生设备反复尝试登录该账号',
    name_en: 'Unknown devices keep trying this account',
    detail:
      '陌生设备1小时内尝试登录{person.stranger_logins_1h}次，24小时内失败{person.stranger_failures_24h}次',
    detail_en:
      'Unknown devices tried it {person.stranger_logins_1h} times in an hour, and failed {person.stranger_failures_24h} times in 24 hours',
    when: '!device.known && (person.stranger_logins_10m >= 12 || person.stranger_logins_1h >= 20 || person.stranger_failures_1h >= 9 || person.stranger_failures_24h >= 20)',
    weights: { login: 45 },
    at_most: 'review',
    limit: true,
  },
  {
    id: 'DEVICE_GUESSING',
    name: '该设备反复尝试登录',
    name_en: 'This device keeps trying to log in',
    detail:
      '该设备1小时内尝试登录{device.unconfirmed_logins_1h}次，失败{device.failed_logins_1h}次',
    detail_en:
      'This device tried {device.unconfirmed_logins_1h} logins in an hour, and {device.failed_logins_1h} failed',
    when: 'device.unconfirmed_logins_10m >= 12 || device.unconfirmed_logins_1h >= 24 || device.failed_logins_1h >= 9',
    weights: { login: 45 },
    at_most: 'review',
    limit: true,
  },
  {
    id: 'DEVICE_SPRAYING',
    name: '该设备在多个账号上登录失败',
    name_en: 'This device failed at many accounts',
    detail: '该设备1小时内在{device.failed_accounts_1h}个账号上登录失败',
    detail_en: 'This device failed at {device.failed_accounts_1h} accounts in an hour',
    when: '!device.trusted && device.failed_accounts_1h >= 5',
    weights: { login: 50, password_reset: 40 },
    at_most: 'review',
    limit: true,
  },
  {
    id: 'IP_CREDENTIAL_STUFFING',
    name: '同一 IP 用陌生设备快速尝试大量账号',
    name_en: 'One IP quickly trying many accounts from unknown devices',
    detail:
      '该 IP 10分钟内尝试了{ip.stranger_accounts_10m}个账号，确认成功的登录仅{ip.confirmed_logins_10m}次',
    detail_en:
      'This IP tried {ip.stranger_accounts_10m} accounts in 10 minutes, with {ip.confirmed_logins_10m} logins known to have succeeded',
    when: `!device.known && ${PUBLIC_IP} && (ip.stranger_accounts_2m >= 15 || ip.stranger_accounts_10m >= 45) && ip.stranger_accounts_10m > ip.confirmed_logins_10m`,
    weights: { login: 40 },
    at_most: 'review',
    limit: true,
  },
  {
    id: 'IP_SPRAYING',
    name: '同一 IP 的登录大多失败',
    name_en: 'Most logins from this IP fail',
    detail:
      '该 IP 1小时内登录{ip.logins_1h}次，失败{ip.failed_logins_1h}次，涉及{ip.failed_accounts_1h}个账号',
    detail_en:
      '{ip.failed_logins_1h} of {ip.logins_1h} logins from this IP failed in an hour, at {ip.failed_accounts_1h} accounts',
    when: `!device.known && ${PUBLIC_IP} && ip.failed_accounts_1h >= 8 && ip.failed_logins_1h >= 0.6 * ip.logins_1h`,
    weights: { login: 45, password_reset: 40 },
    at_most: 'review',
    limit: true,
  },
  {
    id: 'LOGIN_WAVE',
    name: '撞库进行中，且设备陌生',
    name_en: 'An unknown device during a wave of failed logins',
    detail:
      '全项目1小时内陌生设备首次登录{project.first_logins_1h}次，失败{project.first_failures_1h}次',
    detail_en:
      "{project.first_failures_1h} of the project's {project.first_logins_1h} first logins from unknown devices failed in an hour",
    when: '!device.known && project.login_wave',
    weights: { login: 40 },
    at_most: 'review',
    limit: true,
  },
];

const RESET_RULES: SceneRule[] = [
  {
    id: 'RESET_FLOOD',
    name: '反复找回密码',
    name_en: 'Repeated password resets',
    detail:
      '1小时内陌生设备对该账号找回{person.stranger_resets_1h}次，本设备找回{device.resets_1h}次',
    detail_en:
      'In an hour, unknown devices asked for {person.stranger_resets_1h} resets of this account, and this device for {device.resets_1h}',
    when: '(!device.known && (person.stranger_resets_1h >= 5 || person.stranger_resets_24h >= 10)) || device.resets_1h >= 7',
    weights: { password_reset: 50 },
    at_most: 'review',
    limit: true,
  },
  {
    id: 'RESET_MANY_ACCOUNTS',
    name: '对大量账号找回密码',
    name_en: 'Password resets for many accounts',
    detail:
      '1小时内被找回密码的账号数：本设备{device.reset_accounts_1h}个，该 IP {ip.reset_accounts_1h}个',
    detail_en:
      'Accounts reset in an hour: {device.reset_accounts_1h} from this device, {ip.reset_accounts_1h} from this IP',
    when: `!device.known && (device.reset_accounts_1h >= 4 || (${PUBLIC_IP} && ip.reset_accounts_1h >= 12))`,
    weights: { password_reset: 45 },
    at_most: 'review',
    limit: true,
  },
];

export const LOGIN_RULES = [...TAKEOVER_RULES, ...GUESSING_RULES, ...RESET_RULES];
