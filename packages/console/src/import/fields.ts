import { serverMessage } from '../i18n/errors';
import { vocabulary } from '../i18n/language';

/** The fields that a column can be picked for, the most needed first. */
const ORDER_FIELDS = vocabulary({
  order_id: ['订单号', 'Order id'],
  amount: ['金额', 'Amount'],
  created_at: ['下单时间', 'Time'],
  buyer_id: ['买家', 'Buyer'],
  buyer_phone: ['手机号', 'Phone'],
  buyer_email: ['邮箱', 'Email'],
  shipping_address: ['收货地址', 'Address'],
  label: ['是否欺诈', 'Fraud label'],
  payment_id: ['支付账号', 'Card or wallet'],
  device_id: ['设备', 'Device'],
  ip: ['IP', 'IP'],
  currency: ['币种', 'Currency'],
  converted_amount: ['折算金额', 'Converted amount'],
  converted_currency: ['折算币种', 'Converted currency'],
  item_count: ['商品件数', 'Quantity'],
  labelled_at: ['标注时间', 'Time of the label'],
  buyer_registered_at: ['注册时间', 'Time of sign-up'],
  merchant_id: ['商户', 'Merchant'],
  payment_method: ['支付方式', 'Payment method'],
  platform: ['平台', 'Platform'],
  created_on: ['下单日期', 'Date'],
  paid_at: ['支付时间', 'Time of payment'],
  item_name: ['商品名称', 'Item'],
  sub_order_id: ['子订单号', 'Line id'],
  other_phone: ['备用电话', 'Second phone'],
  corrected_address: ['修改后的地址', 'Corrected address'],
  shipping_address_2: ['地址第二行', 'Address, line 2'],
  shipping_town: ['街道或乡镇', 'Town'],
  shipping_district: ['区县', 'District'],
  shipping_city: ['城市', 'City'],
  shipping_province: ['省份', 'State or province'],
  shipping_postcode: ['邮编', 'Postcode'],
  shipping_country: ['国家', 'Country'],
  status: ['交易状态', 'Status'],
  dispute_reason: ['争议原因', 'Dispute reason'],
});

const EVENT_FIELDS = vocabulary({
  scene: ['场景', 'Scene'],
  account_id: ['账号', 'Account'],
  created_at: ['时间', 'Time'],
  outcome: ['结果', 'Outcome'],
  ip: ['IP', 'IP'],
  mobile: ['手机号', 'Phone'],
  email: ['邮箱', 'Email'],
  device_id: ['设备', 'Device'],
  created_on: ['日期', 'Date'],
});

const LIST_FIELDS = vocabulary({
  value: ['值', 'Value'],
  list: ['名单', 'List'],
  type: ['类型', 'Type'],
  reason: ['原因', 'Reason'],
  expires_at: ['过期时间', 'Expiry'],
});

export const LAYOUTS = vocabulary({
  Taobao: ['淘宝', 'Taobao'],
  JD: ['京东', 'JD'],
  Pinduoduo: ['拼多多', 'Pinduoduo'],
  Douyin: ['抖音', 'Douyin'],
  Youzan: ['有赞', 'Youzan'],
  'WeChat Pay': ['微信支付', 'WeChat Pay'],
  Alipay: ['支付宝', 'Alipay'],
  generic: ['通用', 'a generic table'],
});

export const FIELDS_OF = { orders: ORDER_FIELDS, events: EVENT_FIELDS, lists: LIST_FIELDS };
export type Kind = keyof typeof FIELDS_OF;

/** A message about the file, with the fields that it is about named as their pickers are. */
export function noteInWords(kind: Kind, note: Parameters<typeof serverMessage>[0]): string {
  const about = String(note.field ?? note.params?.field ?? note.params?.fields ?? '').split(', ');
  const known = about.filter((field) => FIELDS_OF[kind].values.some((one) => one === field));
  return known.reduce(
    (message, field) => message.replace(field, `“${FIELDS_OF[kind].of(field)}”`),
    serverMessage(note),
  );
}
