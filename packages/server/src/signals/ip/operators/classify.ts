import { RELAY_ASNS, VPN_ASNS, VPN_WORDS } from './anonymisers';
import {
  HOSTING_ASNS,
  HOSTING_BRANDS,
  HOSTING_WORDS,
  NAMED_CLOUDS,
  NOT_HOSTING_ASNS,
  NOT_HOSTING_WORDS,
} from './hosting';

export type OperatorKind = 'hosting' | 'vpn' | 'relay' | 'other';

/** Whoever announces an address. */
export interface Operator {
  asn: number;
  name: string;
  kind: OperatorKind;
}

function eachAsn<T>(asns: string, value: T): [number, T][] {
  return asns.split(' ').map((asn) => [Number(asn), value]);
}

function anyOf(patterns: string[], anchor = ''): RegExp {
  return new RegExp(`${anchor}(?:${patterns.join('|')})`, 'i');
}

const CLOUD_NAMES = new Map(
  Object.entries(NAMED_CLOUDS).flatMap(([name, asns]) => eachAsn(asns, name)),
);
const KINDS = new Map<number, OperatorKind>([
  ...eachAsn([HOSTING_ASNS, ...Object.values(NAMED_CLOUDS)].join(' '), 'hosting' as const),
  ...eachAsn(VPN_ASNS, 'vpn' as const),
  ...eachAsn(RELAY_ASNS, 'relay' as const),
  ...eachAsn(NOT_HOSTING_ASNS, 'other' as const),
]);
const KINDS_BY_NAME: [RegExp, OperatorKind][] = [
  [anyOf(HOSTING_BRANDS, '^'), 'hosting'],
  [anyOf(NOT_HOSTING_WORDS), 'other'],
  [anyOf(VPN_WORDS), 'vpn'],
  [anyOf(HOSTING_WORDS), 'hosting'],
];
const CARRIER_NAMES: [RegExp, string][] = [
  [/chinanet|china ?telecom/i, '中国电信'],
  [/china unicom|cncgroup/i, '中国联通'],
  [/china mobile/i, '中国移动'],
  [/china tietong/i, '中国铁通'],
  [/china broadcast/i, '中国广电'],
  [/cernet|china education and research/i, '教育网'],
];

function firstMatch<T>(choices: [RegExp, T][], name: string): T | undefined {
  return choices.find(([pattern]) => pattern.test(name))?.[1];
}

/** Takes a label of the ASN table: the number, a space and the registered name. */
export function classifyOperator(label: string): Operator {
  const asn = Number.parseInt(label, 10);
  const registered = label.slice(label.indexOf(' ') + 1);
  return {
    asn,
    name: CLOUD_NAMES.get(asn) ?? firstMatch(CARRIER_NAMES, registered) ?? registered,
    kind: KINDS.get(asn) ?? firstMatch(KINDS_BY_NAME, registered) ?? 'other',
  };
}
