import { simplify } from '../../signals/address/simplify';
import { invalidInput } from '../../lib/errors';
import { runAtOnce } from '../../lib/steps';
import { cleanTypedText } from '../../lib/typed-text';
import { splitRecords, type CsvRecord } from './records';

/** For each field, the headings that it goes by besides its own name, the most exact first. */
export type Headings<Field extends string> = Record<Field, string[]>;

export interface Header<Field extends string> {
  record: CsvRecord;
  delimiter: string;
  positions: Map<Field, number>;
}

const DELIMITERS = [',', '\t', ';', '|', '，'];
/** Exports put a title, a date range or an account above the header. */
const MAX_LINES_ABOVE = 50;
const SAMPLE_LENGTH = 256 * 1024;
/** Remarks that do not change what a column means. `(分)` and `(万元)` would, so they stay. */
const HARMLESS_REMARK = /\((?:元|[¥$]|rmb|cny|usd|yuan|件|个|必填|选填|可选|required|optional)\)/g;

function foldHeading(heading: string): string {
  const text = simplify(cleanTypedText(heading.slice(0, 100))).toLowerCase();
  return text.replace(HARMLESS_REMARK, '').replace(/[^\p{L}\p{N}]/gu, '');
}

export function isSameHeader(a: string[], b: string[]): boolean {
  return a.every((cell, at) => cell.trim() === b[at]?.trim());
}

function locate<Field extends string>(
  cells: string[],
  headings: Headings<Field>,
): Map<Field, number> {
  const folded = cells.map(foldHeading);
  const positions = new Map<Field, number>();
  for (const [field, names] of Object.entries(headings) as [Field, string[]][]) {
    const at = names.map((name) => folded.indexOf(foldHeading(name))).find((found) => found >= 0);
    if (at !== undefined) positions.set(field, at);
  }
  return positions;
}

/** A quote that stays open under the wrong delimiter says nothing about the file. */
function firstRecords(text: string, delimiter: string): CsvRecord[] {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split(/\r\n|\r|\n/, MAX_LINES_ABOVE)
    .join('\n');
  try {
    return runAtOnce(splitRecords(lines, delimiter));
  } catch {
    return runAtOnce(splitRecords(lines.replaceAll('"', ''), delimiter));
  }
}

function refuseRepeats<Field extends string>({ record, positions }: Header<Field>): void {
  const folded = record.cells.map(foldHeading);
  for (const at of positions.values()) {
    if (folded.lastIndexOf(folded[at] ?? '') === at) continue;
    throw invalidInput(
      `Line ${record.line} has two columns named "${record.cells[at]}". Rename one.`,
    );
  }
}

/**
 * The line and delimiter that give the most known columns, the earliest if several tie. `named`
 * takes the place of a field's usual headings.
 */
export function findHeader<Field extends string>(
  text: string,
  known: Headings<Field>,
  named: Record<string, string> = {},
): Header<Field> | undefined {
  const fields = Object.keys(known) as Field[];
  const stranger = Object.keys(named).find((field) => !Object.hasOwn(known, field));
  if (stranger) {
    throw invalidInput(`There is no field "${stranger}". Choose from: ${fields.join(', ')}.`);
  }
  const headings = Object.fromEntries(
    fields.map((field) => [field, named[field] ? [named[field]] : [field, ...known[field]]]),
  ) as Headings<Field>;

  let best: Header<Field> | undefined;
  for (const delimiter of DELIMITERS) {
    for (const record of firstRecords(text, delimiter)) {
      const positions = locate(record.cells, headings);
      if (positions.size > (best?.positions.size ?? 0)) best = { record, delimiter, positions };
    }
  }
  const absent = fields.find((field) => named[field] && !best?.positions.has(field));
  if (absent) throw invalidInput(`The header has no column "${named[absent]}".`);
  if (best) refuseRepeats(best);
  return best;
}
