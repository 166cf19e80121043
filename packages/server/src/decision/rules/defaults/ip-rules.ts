import { PUBLIC_IP, type SceneRule } from './default-rule';

// Thousands of people share one carrier address, so counts by IP never lead past review.
export const IP_RULES: SceneRule[] = [
  {
    id: 'IP_INVALID',
    name: 'IP 格式不正确',
    name_en: 'Malformed IP address',
    when: 'ip.present && !ip.valid',
    weights: { register: 15, login: 15, order: 15, coupon: 15, sms: 15, other: 15 },
    at_most: 'pass',
  },
  {
    id: 'IP_DATACENTER',
    name: '机房或云主机 IP，不是家庭或移动网络',
    name_en: 'Hosting IP, not a home or mobile network',
    when: 'ip.is_datacenter && !ip.is_tor',
    weights: { register: 30, login: 20, order: 20, coupon: 30, sms: 25, other: 25 },
  },
  {
    id: 'IP_PROXY',
    name: '代理或 VPN 出口',
    name_en: 'Proxy or VPN exit',
    when: 'ip.is_proxy && !ip.is_datacenter && !ip.is_tor',
    weights: { register: 30, login: 20, order: 20, coupon: 30, sms: 25, other: 25 },
  },
  {
    id: 'IP_TOR',
    name: 'Tor 出口节点',
    name_en: 'Tor exit',
    when: 'ip.is_tor',
    weights: { register: 50, login: 45, order: 50, coupon: 50, sms: 50, other: 50 },
  },
  {
    id: 'IP_MANY_SIGN_UPS',
    name: '同一 IP 大量注册',
    name_en: 'Many sign-ups from one IP',
    detail: '该 IP 1小时内有{ip.registrants_1h}人注册',
    detail_en: '{ip.registrants_1h} identities signed up from this IP in an hour',
    when: `${PUBLIC_IP} && ip.registrants_1h >= 10`,
    weights: { register: 25, coupon: 15 },
    at_most: 'pass',
  },
  {
    id: 'IP_MANY_CLAIMS',
    name: '同一 IP 大量领券',
    name_en: 'Many coupon claims from one IP',
    detail: '该 IP 1小时内有{ip.claimants_1h}人领券',
    detail_en: '{ip.claimants_1h} identities claimed coupons from this IP in an hour',
    when: `${PUBLIC_IP} && ip.claimants_1h >= 10`,
    weights: { coupon: 25 },
    at_most: 'pass',
  },
  {
    // Identical phones share a fingerprint, so it must also be most of what this IP sends.
    id: 'COUPON_SAME_BROWSER',
    name: '同一 IP 上的同一浏览器换号领券',
    name_en: 'One browser at one IP claiming under many accounts',
    detail: '该 IP 24小时内有{ip.claimants_24h}人领券，其中{browser.claimants_24h}人指纹相同',
    detail_en:
      '{browser.claimants_24h} of the {ip.claimants_24h} claimants at this IP in 24 hours have this fingerprint',
    when: `!device.trusted && ${PUBLIC_IP} && browser.claimants_24h >= 5 && browser.claimants_24h >= 0.7 * ip.claimants_24h`,
    weights: { coupon: 45 },
    at_most: 'review',
  },
];
