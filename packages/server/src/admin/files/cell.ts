/** Undoes what spreadsheets do to a cell, and protects exported cells from it. */

export interface Cell {
  text: string;
  /** Marked as text, by a leading mark or as `="…"`, and so exactly what was meant. */
  isLiteral: boolean;
}

/** Spreadsheets use an apostrophe, and WeChat Pay's statements a backtick. */
const TEXT_MARK = /^['`]/;
const TEXT_FORMULA = /^="([^"]*)"$/;
/** How databases, scripts and people write "nothing". Taken as an id, it would link strangers. */
const NOTHING = /^(?:null|\(null\)|\\n|n\/a|nan|none|-{1,3}|—{1,2}|\/|无)$/i;
export const SPREADSHEET_ERROR = /^#(?:#+|N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!)$/;
/** With neither a decimal mark nor a sign, as in `12e45`, it is more likely a hexadecimal id. */
export const SCIENTIFIC = /^[+-]?\d+(?:[.,]\d+e[+-]?|e[+-])\d{1,3}$/i;
/** A long number in a cell that shows thousands. An IPv4 address only looks like one. */
export const GROUPED_DIGITS =
  /^(?!(?:[0-2]?\d?\d\.){3}[0-2]\d\d$)[1-9]\d{0,2}(?:(?:[,\u00a0\u202f]\d{3})+|(?:\.\d{3}){2,})$/;

/** Several lines with delimiters would be taken for rows that a stray quote swallowed. */
const LINES = /[\r\n]/;
const FORMULA_START = /^[\s=+\-@#＝＋－＠]/;
/** Numbers that lose digits or zeros, and what is taken for a decimal or a date. */
const REWRITTEN =
  /^(?:0\d+|\d{11,}|\d+(?:[.,]\d+)?e[+-]?\d+|\d+(?:,\d+)*\.\d+|\d+(?:[,/:-]\d+)+|true|false)$/i;

export function readCell(raw: string): Cell {
  const text = raw.trim();
  const literal = TEXT_MARK.test(text) ? text.slice(1) : TEXT_FORMULA.exec(text)?.[1];
  if (literal !== undefined) return { text: literal, isLiteral: true };
  // macOS tools write an accent apart from its letter, and keyboards do not.
  return { text: NOTHING.test(text) ? '' : text.normalize(), isLiteral: false };
}

/** Marks as text whatever a spreadsheet would run or rewrite. `readCell` undoes it. */
export function protectCell(text: string): string {
  const isAtRisk = [FORMULA_START, LINES, TEXT_MARK, REWRITTEN, GROUPED_DIGITS, NOTHING].some(
    (pattern) => pattern.test(text),
  );
  return isAtRisk || text !== text.normalize() ? `'${text}` : text;
}
