/** Made-up people. Each has a clean browser, so only history can tell them apart. */
import type { Chance } from '../../packages/server/src/entry/sample/chance';

/** Home and mobile networks: the first two numbers of an address, and a city that they serve. */
const NETWORKS = {
  hangzhou: ['115.192', '浙江省杭州市西湖区'],
  shanghai: ['101.80', '上海市徐汇区'],
  beijing: ['114.240', '北京市朝阳区'],
  shenzhen: ['113.88', '广东省深圳市南山区'],
  chengdu: ['171.212', '四川省成都市武侯区'],
  wuhan: ['58.48', '湖北省武汉市洪山区'],
} as const;
export type City = keyof typeof NETWORKS;
const CITIES = Object.keys(NETWORKS) as City[];

const MOBILE_NETWORKS = ['223.104', '117.136', '112.17'];
const FOREIGN_NETWORKS = ['105.112', '73.1', '126.1', '95.24', '177.32', '36.72'];
const PREFIXES = ['138', '139', '135', '150', '158', '186', '188', '133', '177', '199'];
const DOMAINS = ['qq.com', '163.com', '126.com', 'outlook.com', 'sina.com'];
const STREETS = ['人民路', '中山路', '解放路', '建设路', '和平路', '文化路', '新华路'];
/** A few phone models are very common, and identical phones share a fingerprint. */
const COMMON_MODELS = ['iphone-a', 'iphone-a', 'iphone-b', 'huawei-a'];

export interface Person {
  account: string;
  phone: string;
  email: string;
  device: string;
  fingerprint: string;
  ip: string;
  address: string;
  card: string;
  city: City;
  /** Fails every step-up. */
  isThief?: boolean;
  /** Uses a virtual desktop, which the browser checks hold. */
  isOnVirtualDesktop?: boolean;
}

export class Population {
  readonly #chance: Chance;

  constructor(chance: Chance) {
    this.#chance = chance;
  }

  homeIp(city: City = this.#chance.pick(CITIES)): string {
    return this.#ipIn(NETWORKS[city][0]);
  }

  mobileIp(): string {
    return this.#ipIn(this.#chance.pick(MOBILE_NETWORKS));
  }

  foreignIp(): string {
    return this.#ipIn(this.#chance.pick(FOREIGN_NETWORKS));
  }

  building(city: City = this.#chance.pick(CITIES)): string {
    const chance = this.#chance;
    return `${NETWORKS[city][1]}${chance.pick(STREETS)}${chance.between(1, 999)}号${chance.between(1, 30)}栋`;
  }

  roomIn(building: string): string {
    return `${building}${this.#chance.between(1, 30)}0${this.#chance.between(1, 9)}室`;
  }

  newDevice(): Pick<Person, 'device' | 'fingerprint'> {
    const chance = this.#chance;
    const fingerprint = chance.happens(0.4)
      ? chance.pick(COMMON_MODELS)
      : `model-${chance.between(1, 300)}`;
    return { device: `device-${chance.hex(8)}`, fingerprint };
  }

  person(traits: Partial<Person> = {}): Person {
    const chance = this.#chance;
    const city = traits.city ?? chance.pick(CITIES);
    return {
      account: `user-${chance.hex(8)}`,
      phone: chance.pick(PREFIXES) + chance.digits(8),
      email: `${chance.between(1, 9)}${chance.digits(8)}@${chance.pick(DOMAINS)}`,
      ...this.newDevice(),
      ip: this.homeIp(city),
      address: this.roomIn(this.building(city)),
      card: `card-${chance.hex(8)}`,
      city,
      ...traits,
    };
  }

  thief(traits: Partial<Person> = {}): Person {
    return this.person({ isThief: true, ...traits });
  }

  /** Has the owner's account and saved card, and lives in their city. */
  localThiefOf({ account, card, city }: Person): Person {
    return this.thief({ account, card, city });
  }

  people(count: number, traits: Partial<Person> = {}): Person[] {
    return Array.from({ length: count }, () => this.person(traits));
  }

  #ipIn(network: string): string {
    return `${network}.${this.#chance.between(0, 255)}.${this.#chance.between(1, 254)}`;
  }
}
