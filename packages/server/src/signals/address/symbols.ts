import { NUMERAL } from './numerals';

const SYMBOL = '[^\\p{L}\\p{N}]';
const DASH_LIKE = /[\p{Pd}\u2212─━ー/\\#,、;]/gu;
/** Input methods offer these for a dash. */
const SPELT_DASH = /(?<=\d)[一杠](?=\d)/g;
/** Digits with something other than a dash between them: `1*3*8` or `4 1 302`. */
const BROKEN_DIGITS = /(?<!\d)\d+(?:[^\p{L}\p{N}-]+\d+)+/gu;
const SYMBOL_RUN = new RegExp(`${SYMBOL}+`, 'gu');
const IS_NUMERAL = new RegExp(NUMERAL);
const ROOM_DIGITS = 3;

/** Tells a number with symbols pushed into it from several numbers with symbols between them. */
function mendDigits(broken: string): string {
  const pieces = broken.split(/\D+/);
  const isOneNumber = /^[\d\s]+$/.test(broken)
    ? pieces.length >= ROOM_DIGITS && pieces.every((piece) => piece.length === 1)
    : (pieces.at(-1) ?? '').length < ROOM_DIGITS;
  return pieces.join(isOneNumber ? '' : '-');
}

/** Leaves letters and numbers, and a dash wherever two numbers must stay apart. */
export function removeSymbols(text: string): string {
  const dashed = text
    .replace(/# ?(?=[楼栋幢])/g, '号')
    .replace(DASH_LIKE, '-')
    .replace(SPELT_DASH, '-')
    .replace(BROKEN_DIGITS, mendDigits);
  return dashed.replace(SYMBOL_RUN, (run: string, at: number) => {
    const partsNumbers =
      run.includes('-') &&
      IS_NUMERAL.test(dashed.charAt(at - 1)) &&
      IS_NUMERAL.test(dashed.charAt(at + run.length));
    return partsNumbers ? '-' : '';
  });
}
