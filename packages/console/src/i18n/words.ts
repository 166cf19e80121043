/** Terms that several views share. */
import type { Decision } from '@riskgate/shared';
import type { Label, ListName, ListType, Plan, ReviewState, Role } from '../api/types';
import { t, vocabulary } from './language';

/** For orders and other scenes together. */
export const DECISIONS = vocabulary<Decision>({
  pass: ['通过', 'Pass'],
  review: ['审核或验证', 'Review or step-up'],
  reject: ['拒绝', 'Reject'],
});

/** Only an order's `review` reaches the desk. In any other scene the site asks for a step-up. */
export function nameOfDecision(decision: Decision, isOrder: boolean): string {
  if (decision !== 'review') return DECISIONS.of(decision);
  return isOrder ? t('人工审核', 'Review') : t('二次验证', 'Step-up');
}

export const MODES = vocabulary({
  enforce: ['拦截模式', 'Enforcing'],
  monitor: ['观察模式', 'Monitoring'],
});

export const SCENES = vocabulary({
  register: ['注册', 'Sign-up'],
  login: ['登录', 'Login'],
  order: ['下单', 'Order'],
  coupon: ['领券', 'Coupon'],
  sms: ['短信验证码', 'SMS code'],
  password_reset: ['找回密码', 'Password reset'],
  amendment: ['订单变更', 'Changed order'],
  lookup: ['查询', 'Look-up'],
  logout: ['退出', 'Logout'],
  post: ['发帖', 'Post'],
});

export const ENTITIES = vocabulary({
  account: ['账号', 'Account'],
  device: ['设备', 'Device'],
  phone: ['手机号', 'Phone'],
  mailbox: ['邮箱', 'Email'],
  ip: ['IP', 'IP'],
  address: ['收货地址', 'Address'],
  payment: ['支付方式', 'Payment'],
  openid: ['OpenID', 'OpenID'],
  unionid: ['UnionID', 'UnionID'],
  merchant: ['商户', 'Merchant'],
});

/** Of numbers, networks and mailboxes, which are also the values of some traits. */
export const KINDS = vocabulary({
  mvno: ['虚拟运营商', 'Virtual operator'],
  iot: ['物联网卡', 'IoT SIM'],
  landline: ['固定电话', 'Landline'],
  privacy: ['隐私号', 'Privacy number'],
  data: ['上网卡', 'Data card'],
  satellite: ['卫星电话', 'Satellite'],
  international: ['境外号码', 'International'],
  unknown: ['未知号段', 'Unknown prefix'],
  hosting: ['机房', 'Hosting'],
  disposable: ['一次性邮箱', 'Disposable'],
  generated: ['疑似程序生成', 'Generated'],
});

export const LISTS = vocabulary<ListName>({
  black: ['黑名单', 'Black list'],
  grey: ['灰名单', 'Grey list'],
  white: ['白名单', 'White list'],
});

export const LIST_TYPES = vocabulary<ListType>({
  phone: ['手机号', 'Phone'],
  buyer: ['账号', 'Account'],
  email: ['邮箱', 'Email'],
  ip: ['IP 或网段', 'IP or range'],
  device: ['设备', 'Device'],
  address: ['收货地址', 'Address'],
  email_domain: ['邮箱域名', 'Email domain'],
  phone_prefix: ['号段', 'Phone prefix'],
  payment: ['支付账号', 'Payment account'],
  openid: ['微信 OpenID', 'WeChat OpenID'],
  unionid: ['微信 UnionID', 'WeChat UnionID'],
  text: ['文本（自定义名单）', 'Text (named lists)'],
});

export const REVIEW_STATES = vocabulary<ReviewState>({
  pending: ['待审核', 'Waiting'],
  approved: ['已放行', 'Approved'],
  rejected: ['已拒绝', 'Rejected'],
});

/** What the site reported of an attempt. */
export const OUTCOMES = vocabulary({
  success: ['成功', 'Succeeded'],
  verified: ['验证通过', 'Verified'],
  failure: ['失败', 'Failed'],
});

export const LABELS = vocabulary<Label>({
  fraud: ['确认欺诈', 'Fraud'],
  legit: ['确认正常', 'Legitimate'],
});

/** From the fewest rights to the most. */
export const ROLES = vocabulary<Role>({
  viewer: ['只读', 'Viewer'],
  reviewer: ['审核员', 'Reviewer'],
  admin: ['管理员', 'Admin'],
});

export const PLANS = vocabulary<Plan>({
  trial: ['试用版', 'Trial'],
  free: ['免费版', 'Free'],
  standard: ['标准版', 'Standard'],
  pro: ['专业版', 'Pro'],
  enterprise: ['企业版', 'Enterprise'],
});

/** Who made a change, where it was not a user. */
export const ACTORS = vocabulary({
  'command line': ['命令行', 'Command line'],
  'library call': ['库调用', 'Library call'],
});
