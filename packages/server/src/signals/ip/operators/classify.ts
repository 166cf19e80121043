import { RELAY_ASNS, VPN_ASNS, VPN_WORDS } from './anonymisers';
import { CARRIER_ASNS, CARRIER_NAMES } from './carriers';
import {
  HOSTING_ASNS,
  HOSTING_BRANDS,
  HOSTING_WORDS,
  NAMED_CLOUDS,
  NOT_HOSTING_ASNS,
  NOT_HOSTING_WORDS,
} from './hosting';

export type OperatorKind = 'hosting' | 'vpn' | 'relay' | 'other';

/** The organisation that announces an address in BGP. */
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

const NAMES = new Map(
  Object.entries({ ...CARRIER_ASNS, ...NAMED_CLOUDS }).flatMap(([name, asns]) =>
    eachAsn(asns, name),
  ),
);
/** A later entry overrides an earlier one, so a carrier's own cloud is hosting. */
const KINDS = new Map<number, OperatorKind>([
  ...eachAsn(Object.values(CARRIER_ASNS).join(' '), 'other' as const),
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

function firstMatch<T>(choices: [RegExp, T][], name: string): T | undefined {
  return choices.find(([pattern]) => pattern.test(name))?.[1];
}

/** Takes a label of the ASN table: the number, a space and the registered name. */
export function classifyOperator(label: string): Operator {
  const asn = Number.parseInt(label, 10);
  const registered = label.slice(label.indexOf(' ') + 1);
  return {
    asn,
    name: NAMES.get(asn) ?? firstMatch(CARRIER_NAMES, registered) ?? registered,
    kind: KINDS.get(asn) ?? firstMatch(KINDS_BY_NAME, registered) ?? 'other',
  };
}
