import type { SceneRule } from './scene-rule';

// Thousands of people share one carrier address, so counts by IP never lead past review. A private
// address usually means an unconfigured proxy, behind which every visitor would be counted as one.
export const IP_RULES: SceneRule[] = [
  {
    id: 'IP_INVALID',
    name: 'IP 格式不正确',
    name_en: 'Malformed IP address',
    when: 'ip.present && !ip.valid',
    weights: [15, 15, 15, 15],
    at_most: 'pass',
  },
  {
    id: 'IP_DATACENTER',
    name: '机房或云主机 IP，不是家庭或移动网络',
    name_en: 'Hosting IP, not a home or mobile network',
    when: 'ip.is_datacenter && !ip.is_tor',
    weights: [30, 20, 20, 30],
  },
  {
    id: 'IP_PROXY',
    name: '代理或 VPN 出口',
    name_en: 'Proxy or VPN exit',
    when: 'ip.is_proxy && !ip.is_datacenter && !ip.is_tor',
    weights: [30, 20, 20, 30],
  },
  {
    id: 'IP_TOR',
    name: 'Tor 出口节点',
    name_en: 'Tor exit',
    when: 'ip.is_tor',
    weights: [50, 45, 50, 50],
  },
  {
    id: 'IP_CREDENTIAL_STUFFING',
    name: '同一 IP 尝试大量账号',
    name_en: 'One IP trying many accounts',
    detail: '该 IP 10分钟内尝试了{ip.people_10m}个账号',
    detail_en: 'This IP tried {ip.people_10m} accounts in 10 minutes',
    when: '!ip.is_private && !ip.is_relay && ip.people_10m >= 15',
    weights: [0, 40, 0, 0],
    at_most: 'review',
  },
  {
    id: 'IP_MANY_SIGN_UPS',
    name: '同一 IP 大量注册',
    name_en: 'Many sign-ups from one IP',
    detail: '该 IP 1小时内有{ip.registrants_1h}人注册',
    detail_en: '{ip.registrants_1h} identities signed up from this IP in an hour',
    when: '!ip.is_private && !ip.is_relay && ip.registrants_1h >= 10',
    weights: [25, 0, 0, 15],
    at_most: 'pass',
  },
  {
    id: 'IP_MANY_CLAIMS',
    name: '同一 IP 大量领券',
    name_en: 'Many coupon claims from one IP',
    detail: '该 IP 1小时内有{ip.claimants_1h}人领券',
    detail_en: '{ip.claimants_1h} identities claimed coupons from this IP in an hour',
    when: '!ip.is_private && !ip.is_relay && ip.claimants_1h >= 10',
    weights: [0, 0, 0, 25],
    at_most: 'pass',
  },
];
