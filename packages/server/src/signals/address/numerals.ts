const DIGITS = [
  '0零〇',
  '1一壹幺',
  '2二贰两',
  '3三叁',
  '4四肆',
  '5五伍',
  '6六陆',
  '7七柒',
  '8八捌',
  '9九玖',
];
const DIGIT_VALUES = new Map(
  DIGITS.flatMap((forms, value) => [...forms].map((form) => [form, value] as const)),
);
const MULTIPLIERS = new Map(
  Object.entries({ 十: 10, 拾: 10, 百: 100, 佰: 100, 千: 1000, 仟: 1000 }),
);

/** A regular-expression class of every character that can be part of a number. */
export const NUMERAL = `[${DIGITS.join('')}${[...MULTIPLIERS.keys()].join('')}]`;

/** Arabic digits for `302`, `三零二`, `三百零二` or a mixture, without leading zeros. */
export function readNumber(numerals: string): string {
  let total = 0;
  let digits = '';
  for (const numeral of numerals) {
    const multiplier = MULTIPLIERS.get(numeral);
    if (multiplier === undefined) {
      const value = DIGIT_VALUES.get(numeral);
      digits = digits === '0' ? String(value) : digits + String(value);
    } else {
      total += (Number(digits) || 1) * multiplier;
      digits = '';
    }
  }
  return total === 0 ? digits : String(total + Number(digits));
}
