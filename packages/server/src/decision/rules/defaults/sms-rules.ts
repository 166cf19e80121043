import { PUBLIC_IP, type SceneRule } from './default-rule';

/** Flooding a victim with codes, and pumping codes to numbers whose fees the sender shares. */
export const SMS_RULES: SceneRule[] = [
  {
    id: 'SMS_NUMBER_FLOOD',
    name: '向同一号码反复发送验证码',
    name_en: 'Many codes to one number',
    detail:
      '陌生设备为该号码请求了验证码：1小时内{phone.stranger_codes_1h}次，24小时内{phone.stranger_codes_24h}次',
    detail_en:
      'Unknown devices asked for {phone.stranger_codes_1h} codes to this number in an hour, and {phone.stranger_codes_24h} in 24 hours',
    when: '!device.known && (phone.stranger_codes_1h >= 6 || phone.stranger_codes_24h >= 12)',
    weights: { sms: 60 },
    at_most: 'review',
    limit: true,
  },
  {
    id: 'SMS_DEVICE_FLOOD',
    name: '同一设备大量请求验证码',
    name_en: 'One device asking for many codes',
    detail:
      '该设备1小时内请求{device.codes_1h}次，24小时内有{device.unverified_phones_24h}个号码未验证',
    detail_en:
      'This device asked for {device.codes_1h} codes in an hour, and left {device.unverified_phones_24h} numbers unverified in 24 hours',
    when: 'device.codes_1h >= 8 || (!device.known && device.unverified_phones_24h >= 5)',
    weights: { sms: 55 },
    at_most: 'review',
    limit: true,
  },
  {
    id: 'SMS_IP_FLOOD',
    name: '同一 IP 向大量号码发送验证码',
    name_en: 'One IP sending codes to many numbers',
    detail:
      '该 IP 10分钟内有{ip.unverified_phones_10m}个号码未验证，1小时内{ip.unverified_phones_1h}个',
    detail_en:
      'This IP left {ip.unverified_phones_10m} numbers unverified in 10 minutes, and {ip.unverified_phones_1h} in an hour',
    when: `!device.known && ${PUBLIC_IP} && (ip.unverified_phones_10m >= 25 || ip.unverified_phones_1h >= 90 || ((ip.is_datacenter || ip.is_proxy) && ip.unverified_phones_1h >= 8))`,
    weights: { sms: 45 },
    at_most: 'review',
    limit: true,
  },
  {
    id: 'SMS_RANGE_FLOOD',
    name: '向同一号段的大量号码发送验证码',
    name_en: 'Codes to many numbers of one range',
    detail:
      '相邻一万个号码中，1小时内有{phone_range.unverified_phones_1h}个未验证，24小时内{phone_range.unverified_phones_24h}个',
    detail_en:
      'Of ten thousand neighbouring numbers, {phone_range.unverified_phones_1h} were left unverified in an hour and {phone_range.unverified_phones_24h} in 24 hours',
    when: '!device.known && (phone_range.unverified_phones_1h >= (phone.country == "CN" ? 10 : 5) || phone_range.unverified_phones_24h >= (phone.country == "CN" ? 40 : 12))',
    weights: { sms: 55 },
    at_most: 'review',
    limit: true,
  },
  {
    id: 'SMS_COUNTRY_SURGE',
    name: '发往某境外国家或地区的验证码激增',
    name_en: 'A surge of codes to one foreign country',
    detail:
      '1小时内有{phone_country.unverified_phones_1h}个 {phone.country} 号码未验证，7天内共请求{phone_country.codes_7d}次',
    detail_en:
      '{phone_country.unverified_phones_1h} numbers in {phone.country} were left unverified in an hour, against {phone_country.codes_7d} codes in 7 days',
    // More in this hour than on an average day of the six before. Locals need many more.
    when: '!device.known && phone_country.unverified_phones_1h >= (phone.country == ip.country ? 30 : 10) && 6 * phone_country.unverified_phones_1h > phone_country.codes_7d - phone_country.codes_24h',
    weights: { sms: 45 },
    at_most: 'review',
    limit: true,
  },
];
