import type { Rule } from '../flow-schema';
import { asOrderRule, PUBLIC_IP, REGULAR } from './default-rule';
import { NEW_COUNTRY } from './login-rules';
import { USED_IN_TAKEOVER } from './history-rules';

/** Account takeover, stolen cards and card testing: amounts and payments against the buyer's past. */
export const ORDER_PAYMENT_RULES: Rule[] = [
  {
    id: 'R013',
    name: '金额远高于历史水平',
    name_en: "Far above the buyer's usual amount",
    detail: '本单{order.amount}元，是历史均值{account.average_amount}元的{account.amount_ratio}倍',
    detail_en: '{order.amount} is {account.amount_ratio} times the usual {account.average_amount}',
    when: 'account.past_orders >= 3 && account.amount_ratio >= 5 && order.amount >= 500',
    weight: 20,
    at_most: 'pass',
  },
  {
    id: 'R014',
    name: '老账号换设备、换地址下大单',
    name_en: 'A large order from a new device to a new address',
    detail: '新设备、新地址，金额是历史均值{account.average_amount}元的{account.amount_ratio}倍',
    detail_en:
      'A new device and address, at {account.amount_ratio} times the usual {account.average_amount}',
    when: 'account.past_orders >= 2 && account.new_device && account.new_address && account.amount_ratio >= 3 && order.amount >= 200',
    weight: 45,
    at_most: 'review',
  },
  {
    id: 'R015',
    name: '新注册账号高额订单',
    name_en: 'A large order from a new account',
    detail: '账号注册{account.age_days}天（不足7天），订单金额{order.amount}元（超过200元）',
    detail_en:
      'The account is {account.age_days} days old (under 7) and the amount is {order.amount} (over 200)',
    when: 'account.age_known && account.age_days < 7 && order.amount > 200',
    weight: 20,
    at_most: 'review',
  },
  {
    id: 'R016',
    name: '买家频繁更换支付方式',
    name_en: 'One buyer with many cards',
    detail: '该买家24小时内使用{account.payments_24h}种支付方式，30天内{account.payments_30d}种',
    detail_en:
      'This buyer used {account.payments_24h} cards or wallets in 24 hours and {account.payments_30d} in 30 days',
    when: 'account.payments_24h >= 3 || account.payments_30d >= 5',
    weight: 35,
    at_most: 'review',
  },
  {
    id: 'R017',
    name: '同一设备试用大量支付方式',
    name_en: 'One device trying many cards',
    detail: '该设备24小时内使用{device.payments_24h}种支付方式',
    detail_en: 'This device used {device.payments_24h} cards or wallets in 24 hours',
    when: 'device.payments_24h >= 5',
    weight: 45,
  },
  {
    id: 'R018',
    name: '连续小额试卡',
    name_en: 'A run of tiny payments',
    detail:
      '1小时内小额订单：该买家{account.small_orders_1h}单，该支付方式{payment.small_orders_1h}单',
    detail_en:
      'Tiny orders in an hour: {account.small_orders_1h} by this buyer, {payment.small_orders_1h} on this card',
    when: '(account.small_orders_1h >= 4 && account.payments_24h >= 3) || payment.small_orders_1h >= 6',
    weight: 45,
  },
  {
    id: 'R019',
    name: '同一支付方式多个买家',
    name_en: 'Many buyers on one card',
    detail: '该支付方式30天内被{payment.buyers_30d}个买家使用',
    detail_en: '{payment.buyers_30d} buyers used this card or wallet in 30 days',
    when: 'payment.buyers_30d >= 4',
    weight: 40,
  },
  {
    id: 'R020',
    name: '同一支付方式高频使用',
    name_en: 'One card used in a burst',
    detail: '该支付方式1小时内支付{payment.orders_1h}单，24小时内{payment.orders_24h}单',
    detail_en:
      'This card paid {payment.orders_1h} orders in an hour and {payment.orders_24h} in 24 hours',
    when: 'payment.orders_1h >= 4 || payment.orders_24h >= 8',
    unless: `account.orders_1h >= payment.orders_1h && (order.is_split || (${REGULAR} && !account.new_payment))`,
    weight: 20,
    at_most: 'review',
  },
  {
    id: 'R021',
    name: '商户遭遇小额试卡',
    name_en: 'Card testing at one merchant',
    detail:
      '该商户1小时内有{merchant.small_orders_1h}笔小额订单，来自{merchant.payments_1h}种支付方式',
    detail_en:
      'This merchant took {merchant.small_orders_1h} tiny orders from {merchant.payments_1h} cards in an hour',
    when: 'order.amount <= 10 && merchant.small_orders_1h >= 15 && merchant.payments_1h >= 10',
    weight: 25,
    at_most: 'pass',
  },
  {
    id: 'R022',
    name: '买家有已确认的欺诈订单',
    name_en: 'The buyer has confirmed fraud',
    detail: '该买家有{account.fraud_orders}笔订单、{account.fraud_events}次其他操作被确认为欺诈',
    detail_en:
      '{account.fraud_orders} orders and {account.fraud_events} other events of this buyer were confirmed as fraud',
    when: 'account.fraud_orders >= 1 || account.fraud_events >= 1',
    weight: 50,
  },
  {
    id: 'R023',
    name: '关联已确认的欺诈',
    name_en: 'Linked to confirmed fraud',
    detail:
      '关联的欺诈账号：设备{device.linked_frauds}个，支付方式{payment.linked_frauds}个，手机号{phone.linked_frauds}个，地址{address.linked_frauds}个',
    detail_en:
      'Fraudulent accounts linked: {device.linked_frauds} by device, {payment.linked_frauds} by card, {phone.linked_frauds} by phone, {address.linked_frauds} by address',
    when: 'device.linked_frauds >= 1 || payment.linked_frauds >= 1 || phone.linked_frauds >= 1 || address.linked_frauds >= 1',
    weight: 35,
    at_most: 'review',
  },
  {
    id: 'R033',
    name: '短时间内试用大量支付方式',
    name_en: 'Card after card',
    detail: '本订单已试用{order.payments}种支付方式，该买家24小时内{account.payments_24h}种',
    detail_en:
      'This order was sent with {order.payments} cards or wallets, and this buyer used {account.payments_24h} in 24 hours',
    when: 'order.payments >= 5 || account.payments_24h >= 5',
    weight: 50,
    limit: true,
  },
  {
    id: 'R034',
    name: '同一 IP 的支付大多失败',
    name_en: 'Most payments from this IP are declined',
    detail: '该 IP 1小时内有{ip.declined_payers_1h}种支付方式或买家支付失败',
    detail_en: '{ip.declined_payers_1h} cards or buyers were declined at this IP in an hour',
    when: `!device.trusted && ${PUBLIC_IP} && ip.declined_payers_1h >= 5 && ip.declined_payers_1h >= 0.6 * ip.payments_1h && ip.declined_payers_1h >= 0.6 * ip.buyers_1h`,
    weight: 50,
    at_most: 'review',
    limit: true,
  },
  asOrderRule('R035', 60, USED_IN_TAKEOVER),
  asOrderRule('R036', 40, NEW_COUNTRY),
];
