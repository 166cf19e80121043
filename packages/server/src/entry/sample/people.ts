import type { Traits } from '@riskgate/shared';
import { EVERYDAY_BROWSERS } from './browsers';
import { Chance } from './chance';

/** Someone made up, as a site would know them. */
export interface Person {
  account: string;
  phone: string;
  email: string;
  ip: string;
  address: string;
  device: string;
  payment: string;
  browser: Traits;
  /** What they usually spend. */
  budget: number;
}

const PLACES = [
  { district: '北京市朝阳区', network: '123.116' },
  { district: '上海市浦东新区', network: '101.80' },
  { district: '广东省深圳市南山区', network: '113.88' },
  { district: '浙江省杭州市西湖区', network: '115.196' },
  { district: '四川省成都市武侯区', network: '171.212' },
  { district: '湖北省武汉市洪山区', network: '27.17' },
  { district: '江苏省南京市鼓楼区', network: '114.221' },
];
const STREETS = ['人民路', '建设路', '解放路', '滨江路', '文化路'];
const PHONE_PREFIXES = ['135', '138', '150', '159', '176', '186', '189'];
const MAIL_PROVIDERS = ['qq.com', '163.com', '126.com'];
const CLOUD_NETWORKS = ['47.96', '39.104', '120.26'];

const addressIn = (chance: Chance, network: string): string =>
  `${network}.${chance.between(1, 250)}.${chance.between(1, 250)}`;

export const cloudIp = (chance: Chance): string => addressIn(chance, chance.pick(CLOUD_NETWORKS));

export function newPerson(chance: Chance): Person {
  const { district, network } = chance.pick(PLACES);
  const room = `${chance.between(1, 30)}栋${chance.between(1, 25)}0${chance.between(1, 4)}室`;
  return {
    account: `u${chance.between(1_000_000, 9_999_999)}`,
    phone: chance.pick(PHONE_PREFIXES) + chance.digits(8),
    email: `${chance.between(100_000_000, 999_999_999)}@${chance.pick(MAIL_PROVIDERS)}`,
    ip: addressIn(chance, network),
    address: `${district}${chance.pick(STREETS)}${chance.between(1, 400)}号${room}`,
    device: chance.hex(16),
    payment: `62${chance.digits(14)}`,
    browser: chance.pick(EVERYDAY_BROWSERS),
    budget: chance.between(40, 260),
  };
}

const CUSTOMERS = 120;

/** One of the shop's regulars, who come back and so build up a history. */
export function customer(chance: Chance): Person {
  return newPerson(new Chance(`customer ${chance.between(1, CUSTOMERS)}`));
}
