import type { NumberType } from './types';

export interface Allocation {
  type: NumberType;
  carrier: string;
}

const MOBILE = '中国移动';
const UNICOM = '中国联通';
const TELECOM = '中国电信';

/** The mainland numbering plan. The longest matching prefix wins. */
const PLAN: [NumberType, carrier: string, prefixes: string][] = [
  ['normal', MOBILE, '134 135 136 137 138 139 150 151 152 157 158 159 172 178'],
  ['normal', MOBILE, '182 183 184 187 188 195 197 198'],
  ['normal', UNICOM, '130 131 132 155 156 166 175 176 185 186 196'],
  ['normal', TELECOM, '133 153 173 177 180 181 189 190 191 193 199'],
  ['normal', '中国广电', '192'],
  ['mvno', '虚拟运营商', '162 165 167 170 171'],
  ['iot', MOBILE, '10647 10648 1440 1441 148'],
  ['iot', UNICOM, '10646 1400 146'],
  ['iot', TELECOM, '10649 1410'],
  ['iot', '', '1064'],
  ['data', MOBILE, '147'],
  ['data', UNICOM, '145'],
  ['data', TELECOM, '149'],
  ['satellite', TELECOM, '1349 174'],
  ['satellite', '海事卫星', '1749'],
];

const UNALLOCATED: Allocation = { type: 'unknown', carrier: '' };
const ALLOCATIONS = new Map<string, Allocation>(
  PLAN.flatMap(([type, carrier, prefixes]) =>
    prefixes.split(' ').map((prefix) => [prefix, { type, carrier }] as const),
  ),
);

export function allocationOf(digits: string): Allocation {
  return (
    ALLOCATIONS.get(digits.slice(0, 5)) ??
    ALLOCATIONS.get(digits.slice(0, 4)) ??
    ALLOCATIONS.get(digits.slice(0, 3)) ??
    UNALLOCATED
  );
}
