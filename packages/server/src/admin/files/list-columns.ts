import type { ListType } from '../../decision/lists/list-types';
import type { ListName } from '../../platform/store/tables';
import type { Headings } from './header';
import type { Choices } from './row-reader';

export const LIST_WORDS: Choices<ListName> = {
  black: ['blacklist', 'black list', '黑', '黑名单'],
  white: ['whitelist', 'white list', '白', '白名单'],
  grey: ['gray', 'greylist', 'graylist', '灰', '灰名单'],
};

/** Each names a type in the `type` column, or heads a column that holds values of that type. */
export const TYPE_WORDS: Choices<ListType> = {
  buyer: [
    'buyer_id',
    'account',
    'account_id',
    'user',
    'user_id',
    '买家',
    '买家id',
    '账号',
    '用户',
    '用户id',
  ],
  address: ['地址', '收货地址'],
  phone: ['mobile', '手机', '手机号', '手机号码', '电话', '号码'],
  email: ['邮箱', '电子邮箱'],
  ip: ['cidr', 'ip address', 'ip地址', 'ip段'],
  device: ['device_id', '设备', '设备id', '设备号'],
  email_domain: ['email domain', 'domain', '邮箱域名', '域名'],
  phone_prefix: ['phone prefix', 'prefix', '号段', '手机号段'],
  payment: ['payment_id', 'card', '支付账号', '卡号', '银行卡号'],
  openid: ['open_id', '微信openid'],
  unionid: ['union_id', '微信unionid'],
  text: ['文本'],
};

const OWN_HEADINGS = {
  list: ['名单', '名单类型', '名单类别'],
  type: ['类型', '值类型', '对象类型'],
  value: ['值', '内容', '名单值'],
  reason: ['note', 'remark', '原因', '理由', '备注'],
  created_at: ['创建时间', '添加时间'],
  expires_at: [
    'expires',
    '过期时间',
    '到期时间',
    '失效时间',
    '有效期至',
    '有效期',
    '截止日期',
    'valid until',
  ],
  entry_key: [],
};

export const EXPORTED_COLUMNS = Object.keys(OWN_HEADINGS);

export type ListField = keyof typeof OWN_HEADINGS | ListType;
export const LIST_HEADINGS: Headings<ListField> = { ...OWN_HEADINGS, ...TYPE_WORDS };
