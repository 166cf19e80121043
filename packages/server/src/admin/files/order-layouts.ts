/** The exports of known platforms. Only what differs from the usual headings stands here. */
import type { Layout } from './header';
import type { OrderField } from './order-columns';

export interface OrderLayout extends Layout<OrderField> {
  /** Whether each row of an order holds its own amount, or repeats the order's. */
  lineAmounts?: LineAmounts;
  /** The `status` of a row that is a refund or a transfer, and no order. */
  notAnOrder?: RegExp;
}

export const LINE_AMOUNTS = ['sum', 'once'] as const;
export type LineAmounts = (typeof LINE_AMOUNTS)[number];

export const ORDER_LAYOUTS: OrderLayout[] = [
  {
    name: 'WeChat Pay',
    signatures: [['微信订单号', '商户订单号', '用户标识']],
    // 设备号 is the shop's own till, or `WEB`.
    headings: {
      order_id: ['商户订单号'],
      buyer_id: ['用户标识'],
      amount: ['订单金额', '总金额', '应结订单金额'],
      payment_method: ['付款银行'],
      status: ['交易状态'],
      device_id: [],
    },
    endsAt: /^\s*总交易单数/,
    lineAmounts: 'once',
    notAnOrder: /^(?:refund|revoked)$/i,
  },
  {
    name: 'Alipay',
    signatures: [['支付宝交易号', '商户订单号', '业务类型']],
    headings: {
      order_id: ['商户订单号'],
      buyer_id: ['对方账户', '对方账号'],
      status: ['业务类型'],
    },
    lineAmounts: 'once',
    notAnOrder: /退款|提现|转账/,
  },
  {
    name: 'Douyin',
    signatures: [['主订单编号', '选购商品']],
    lineAmounts: 'sum',
  },
  {
    name: 'Taobao',
    signatures: [
      ['订单编号', '买家应付货款'],
      ['主订单编号', '买家应付货款'],
      ['订单编号', '宝贝总数量'],
    ],
  },
  {
    name: 'JD',
    signatures: [['订单号', '京东价']],
    headings: { amount: ['订单金额', '应付金额'] },
    lineAmounts: 'once',
  },
  { name: 'Pinduoduo', signatures: [['订单号', '用户实付金额', '商家实收金额']] },
  {
    name: 'Youzan',
    signatures: [
      ['订单号', '收货人/提货人'],
      ['订单号', '详细收货地址/提货地址'],
    ],
  },
  {
    name: 'Shopify',
    signatures: [['Name', 'Lineitem quantity']],
    // `Id` is only on an order's first row, and `Device ID` is the shop's own till.
    headings: { order_id: ['Name'], device_id: [], platform: ['Source'] },
    lineAmounts: 'once',
  },
  {
    name: 'Stripe',
    signatures: [
      ['id', 'Amount', 'Amount Refunded'],
      ['id', 'Amount', 'Card Fingerprint'],
    ],
    headings: { order_id: ['id'], status: ['Status'] },
    notAnOrder: /^(?:requires_|canceled|incomplete)/i,
  },
  {
    name: 'WooCommerce',
    signatures: [
      ['Order Number', 'Order Total Amount'],
      ['order_total', 'billing_email'],
      ['Order #', 'Customer type'],
    ],
    lineAmounts: 'once',
  },
];
