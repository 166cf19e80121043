import { GROUPED_DIGITS, SCIENTIFIC, type Cell } from './cell';
import { fault } from './fault';

/** A spreadsheet keeps this many digits of a number, and turns the others into zeros. */
const KEPT_DIGITS = 15;
/** One id in ten thousand ends in this many zeros by chance. */
const MIN_TELLING_ZEROS = 4;
const ZERO_DECIMALS = /^([\d,]+)\.0+$/;
const ADVICE = 'a spreadsheet dropped digits. Export it again, with the column formatted as text';

/** Undoes a number format: `13,800,138,000.00` is 13800138000. */
function unformat(text: string): string {
  const whole = text.replace(ZERO_DECIMALS, '$1');
  return GROUPED_DIGITS.test(whole) ? whole.replace(/\D/g, '') : whole;
}

/** Databases and Java write a number that they hold as a float like `1.3805711234E10`. */
function readScientific(text: string): string {
  const [, first = '', rest = '', exponent] = /^([1-9])[.,](\d+)e\+?(\d+)$/i.exec(text) ?? [];
  if (rest.length === Number(exponent) && rest.length < KEPT_DIGITS) return first + rest;
  throw fault(`is in scientific notation: ${ADVICE}`, { code: 'cell.lost_digits' });
}

function lostDigits({ text, isLiteral }: Cell): string {
  const digits = unformat(text);
  return !isLiteral && /^\d+$/.test(digits) ? digits.slice(KEPT_DIGITS) : '';
}

/** Whether all of a column's long numbers end in zeros from their sixteenth digit on. */
export function wasRounded(column: Cell[]): boolean {
  const endings = column.map(lostDigits).join('');
  return endings.length >= MIN_TELLING_ZEROS && !/[1-9]/.test(endings);
}

/** Throws an error whose message follows the cell's text. */
export function readIdentifier(cell: Cell, isColumnRounded: boolean): string {
  if (cell.isLiteral) return cell.text;
  if (SCIENTIFIC.test(cell.text)) return readScientific(cell.text);
  if (isColumnRounded && lostDigits(cell) !== '') {
    throw fault(`ends in zeros: ${ADVICE}`, { code: 'cell.lost_digits' });
  }
  return unformat(cell.text);
}
