import type { Rule } from '../flow-schema';
import { asOrderRule, PUBLIC_IP, REGULAR } from './default-rule';
import { MANY_ALIASES } from './email-rules';

/** Order brushing and coupon farming: many orders or accounts behind one address, phone or device. */
export const ORDER_VELOCITY_RULES: Rule[] = [
  {
    id: 'R001',
    name: '同一地址24小时内多单',
    name_en: 'Many orders to one address in 24 hours',
    detail: '该地址24小时内已下{address.orders_24h}单',
    detail_en: '{address.orders_24h} orders to this address in 24 hours',
    when: 'address.orders_24h >= 3',
    unless: `address.is_hub || (${REGULAR}) || (order.is_split && account.same_amount_orders_24h == 1)`,
    weight: 30,
    at_most: 'pass',
  },
  {
    id: 'R002',
    name: '同一门牌多个买家',
    name_en: 'Many buyers at one address',
    detail: '该地址7天内有{address.buyers_7d}个买家，使用{address.phones_7d}个手机号',
    detail_en:
      '{address.buyers_7d} buyers with {address.phones_7d} phones ordered to this address in 7 days',
    when: 'address.has_door && !address.is_hub && address.buyers_7d >= 5',
    // An office or a family: its accounts were not made for this.
    unless:
      'account.established || (device.trusted && !account.age_known) || address.unproven_buyers_7d < 5',
    weight: 30,
    at_most: 'review',
  },
  {
    id: 'R003',
    name: '新账号集中寄往同一门牌',
    name_en: 'New accounts flooding one address',
    detail: '该地址24小时内有{address.buyers_24h}个买家下单，本账号注册{account.age_days}天',
    detail_en:
      '{address.buyers_24h} buyers ordered to this address in 24 hours; this account is {account.age_days} days old',
    when: 'address.has_door && !address.is_hub && address.buyers_24h >= 8 && account.age_known && account.age_days < 7',
    unless: 'address.unproven_buyers_7d < 5',
    weight: 40,
  },
  {
    id: 'R004',
    name: '买家短时间内连续下单',
    name_en: 'A burst of orders from one buyer',
    detail: '该买家10分钟内下{account.orders_10m}单，1小时内{account.orders_1h}单',
    detail_en:
      'This buyer placed {account.orders_10m} orders in 10 minutes and {account.orders_1h} in an hour',
    when: 'account.orders_10m >= 4 || account.orders_1h >= 6',
    unless: `(account.checkouts_10m < 4 && account.checkouts_1h < 6 && account.orders_10m <= 8) || (${REGULAR} && !account.new_payment && account.checkouts_1h < 10 && account.orders_1h <= 20)`,
    weight: 25,
    at_most: 'review',
  },
  {
    id: 'R005',
    name: '买家24小时内大量下单',
    name_en: 'Very many orders from one buyer in 24 hours',
    detail: '该买家24小时内下{account.orders_24h}单，共{account.amount_24h}元',
    detail_en:
      'This buyer placed {account.orders_24h} orders in 24 hours, for {account.amount_24h} in all',
    when: 'account.orders_24h >= 10',
    // No more than this buyer's usual day.
    unless: `${REGULAR} && account.orders_24h <= 0.4 * account.orders_7d`,
    weight: 30,
    at_most: 'review',
  },
  {
    id: 'R006',
    name: '在同一商户反复下单',
    name_en: 'Repeated orders at one merchant',
    detail: '该买家24小时内在该商户下{merchant.buyer_orders_24h}单',
    detail_en: 'This buyer placed {merchant.buyer_orders_24h} orders at this merchant in 24 hours',
    when: 'merchant.buyer_orders_24h >= 4',
    unless: `order.is_split || (${REGULAR})`,
    weight: 15,
    at_most: 'pass',
  },
  {
    id: 'R007',
    name: '相同金额反复下单',
    name_en: 'The same amount again and again',
    detail: '该买家24小时内有{account.same_amount_orders_24h}单金额均为{order.amount}元',
    detail_en:
      'This buyer placed {account.same_amount_orders_24h} orders of {order.amount} in 24 hours',
    when: 'account.same_amount_orders_24h >= 4',
    unless: `${REGULAR} && !account.new_payment`,
    weight: 15,
    at_most: 'pass',
  },
  {
    id: 'R008',
    name: '同一手机号多个买家',
    name_en: 'Many buyers on one phone',
    detail: '该手机号7天内被{phone.buyers_7d}个买家使用',
    detail_en: '{phone.buyers_7d} buyers used this phone in 7 days',
    when: 'phone.buyers_7d >= 4',
    unless: 'device.trusted',
    weight: 40,
    at_most: 'review',
  },
  {
    id: 'R009',
    name: '同一设备多个买家',
    name_en: 'Many buyers on one device',
    detail: '该设备7天内被{device.buyers_7d}个买家使用',
    detail_en: '{device.buyers_7d} buyers used this device in 7 days',
    when: 'device.buyers_7d >= 4',
    weight: 45,
  },
  asOrderRule('R010', 40, MANY_ALIASES),
  {
    id: 'R011',
    name: '同一 IP 多个买家',
    name_en: 'Many buyers from one IP',
    detail: '该 IP 1小时内有{ip.buyers_1h}个买家下单',
    detail_en: '{ip.buyers_1h} buyers ordered from this IP in an hour',
    when: `${PUBLIC_IP} && ip.buyers_1h >= 10`,
    weight: 15,
    at_most: 'pass',
  },
  {
    id: 'R012',
    name: '买家寄往多个地址',
    name_en: 'One buyer shipping to many addresses',
    detail: '该买家7天内寄往{account.addresses_7d}个地址',
    detail_en: 'This buyer shipped to {account.addresses_7d} addresses in 7 days',
    when: 'account.addresses_7d >= 5',
    weight: 25,
    at_most: 'review',
  },
  {
    id: 'R032',
    name: '新账号集中寄往同一楼栋',
    name_en: 'New accounts flooding one building',
    detail:
      '24小时内有{building.buyers_24h}个新账号寄往该楼栋，其中{building.same_amount_orders_24h}单金额均为{order.amount}元',
    detail_en:
      '{building.buyers_24h} new accounts ordered to this building in 24 hours, {building.same_amount_orders_24h} times for {order.amount}',
    when: 'building.buyers_24h >= 12 || (building.buyers_24h >= 5 && building.same_amount_orders_24h >= 5)',
    weight: 45,
    at_most: 'review',
  },
];
