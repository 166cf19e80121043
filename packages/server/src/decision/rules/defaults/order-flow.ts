import { DEFAULT_THRESHOLDS, type Flow, type Rule } from '../flow-schema';
import { asOrderRule } from './default-rule';
import { WAS_AUTOMATED } from './history-rules';
import { ORDER_PAYMENT_RULES } from './order-payment-rules';
import { ORDER_VELOCITY_RULES } from './order-velocity-rules';

const SIGNAL_RULES: Rule[] = [
  {
    id: 'R024',
    name: '虚拟运营商或上网卡号码',
    name_en: 'Virtual operator or data card number',
    detail: '手机号属于{phone.prefix}号段',
    detail_en: 'The phone has the prefix {phone.prefix}',
    when: 'phone.type in ["mvno", "data"]',
    weight: 15,
    at_most: 'pass',
  },
  {
    id: 'R025',
    name: '物联网卡号',
    name_en: 'IoT SIM',
    detail: '手机号属于{phone.prefix}物联网号段，不供个人使用',
    detail_en: 'The phone has the IoT prefix {phone.prefix}, which is not issued to people',
    when: 'phone.type == "iot"',
    weight: 40,
    at_most: 'review',
  },
  {
    id: 'R026',
    name: '一次性或无法收信的邮箱',
    name_en: 'Disposable or dead mailbox',
    detail: '邮箱域名为{email.domain}',
    detail_en: 'The email domain is {email.domain}',
    when: 'email.is_disposable || email.lacks_mx',
    weight: 25,
    at_most: 'review',
  },
  {
    id: 'R027',
    name: '机房、代理或 VPN 的 IP',
    name_en: 'Hosting, proxy or VPN IP',
    detail: 'IP 属于 AS{ip.asn} {ip.isp}',
    detail_en: 'The IP is in AS{ip.asn} {ip.isp}',
    when: '(ip.is_datacenter || ip.is_proxy) && !ip.is_tor',
    weight: 20,
    at_most: 'review',
  },
  {
    id: 'R028',
    name: 'Tor 出口节点',
    name_en: 'Tor exit',
    detail: 'IP 是位于 AS{ip.asn} 的 Tor 出口',
    detail_en: 'The IP is a Tor exit in AS{ip.asn}',
    when: 'ip.is_tor',
    weight: 45,
    at_most: 'review',
  },
  {
    id: 'R029',
    name: '浏览器令牌无效或已使用',
    name_en: 'The browser token is forged or was used',
    detail: '令牌状态为 {browser.token_status}',
    detail_en: 'The token is {browser.token_status}',
    when: 'browser.token_status in ["invalid", "replayed"]',
    // A cart that is split into several orders may send its one token with each of them.
    unless: 'browser.resent && order.is_split',
    weight: 50,
    at_most: 'review',
  },
  asOrderRule('R030', 30, WAS_AUTOMATED),
  {
    id: 'R031',
    name: '下单设备曾使用大量账号',
    name_en: 'The device has used many accounts',
    detail: '该设备30天内注册或登录过{device.identities_30d}个账号',
    detail_en: 'This device used {device.identities_30d} accounts in 30 days',
    when: 'device.identities_30d >= 5 && device.buyers_7d < 4',
    weight: 30,
    at_most: 'review',
  },
];

/** An operator sets the share of good orders that the model may hold by editing this rule. */
const MODEL_HOLD: Rule = {
  id: 'MODEL_HOLD',
  name: '已通过检验的模型判定为高风险',
  name_en: 'The proven model rates it among the riskiest',
  detail: '只有约{model.good_share}%的正常订单评分这么高',
  detail_en: 'Only about {model.good_share}% of good orders score as high',
  when: 'model.proven && model.good_share <= 0.5',
  decision: 'review',
};

export const ORDER_FLOW: Flow = {
  id: 'order_risk_v1',
  thresholds: DEFAULT_THRESHOLDS,
  browser_weight: 1,
  model_weight: 0.6,
  rules: [...ORDER_VELOCITY_RULES, ...ORDER_PAYMENT_RULES, ...SIGNAL_RULES, MODEL_HOLD],
};
