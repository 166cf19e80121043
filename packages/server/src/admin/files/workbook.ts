/**
 * Reads the cells of an .xlsx workbook. The workbook libraries parse a file in one go and turn long
 * ids into floats; this keeps a number's digits, and pauses so that a server stays responsive.
 */
import { DAY, SECOND } from '../../lib/clock';
import type { Steps } from '../../lib/steps';
import { SERIAL_OF_1970 } from './dates';
import { Grid } from './grid';
import { parseMarkup, withoutPrefix, type Sheet } from './markup';

type Files = Map<string, Buffer>;
type Attributes = Record<string, string>;

interface Lookups {
  strings: string[];
  /** For each cell style, whether it shows a date or time. */
  dateStyles: boolean[];
  /** Days to add to a serial number: old Mac workbooks count from 1904. */
  epochShift: number;
}

const WORKBOOK = 'xl/workbook.xml';
const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_466;
/** The ids of the built-in date and time formats, with the East Asian ones. */
const BUILT_IN_DATE = /^(?:1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;
const NOT_A_PLACEHOLDER = /"[^"]*"|\[[^[\]]*\]|\\./g;
/** A spreadsheet shows this many digits. A float's further ones are noise: 28.899999999999999. */
const SHOWN_DIGITS = 15;

export function isWorkbook(files: Files): boolean {
  return files.has(WORKBOOK);
}

function textOf(files: Files, path: string): string {
  return files.get(path)?.toString() ?? '';
}

/** Returns the elements of a small part, in order. */
function* elementsOf(files: Files, path: string): Steps<[tag: string, Attributes][]> {
  const elements: [string, Attributes][] = [];
  yield* parseMarkup(textOf(files, path), {
    onopentag: (tag, attributes) => elements.push([withoutPrefix(tag), attributes]),
  });
  return elements;
}

function* readDateStyles(files: Files): Steps<boolean[]> {
  const elements = yield* elementsOf(files, 'xl/styles.xml');
  const formats = new Map(
    elements.filter(([tag]) => tag === 'numFmt').map(([, one]) => [one.numFmtId, one.formatCode]),
  );
  return elements
    .slice(elements.findIndex(([tag]) => tag === 'cellXfs'))
    .filter(([tag]) => tag === 'xf')
    .map(([, { numFmtId = '' }]) => {
      const format = formats.get(numFmtId)?.replace(NOT_A_PLACEHOLDER, '');
      return format === undefined ? BUILT_IN_DATE.test(numFmtId) : /[ydh]/i.test(format);
    });
}

/** Calls `onEnd` with the text within each `container`, without phonetic guides and formulas. */
function* readTexts(
  xml: string,
  container: string,
  onEnd: (text: string, attributes: Attributes) => void,
  onRow?: (attributes: Attributes) => void,
): Steps<void> {
  let [text, attributes, isText, isGuide] = ['', {} as Attributes, false, false];
  yield* parseMarkup(xml, {
    onopentag(name, own) {
      const tag = withoutPrefix(name);
      if (tag === container) [text, attributes] = ['', own];
      if (tag === 'row') onRow?.(own);
      if (tag === 'rPh') isGuide = true;
      isText = (tag === 't' || tag === 'v') && !isGuide;
    },
    ontext(content) {
      if (isText) text += content;
    },
    onclosetag(name) {
      const tag = withoutPrefix(name);
      isText = false;
      if (tag === 'rPh') isGuide = false;
      if (tag !== container) return;
      const unescaped = text.replace(/_x([\dA-F]{4})_/g, (_, code: string) =>
        String.fromCharCode(parseInt(code, 16)),
      );
      onEnd(unescaped, attributes);
    },
  });
}

function showDate(serial: number, epochShift: number): string {
  const time = Math.round(((serial + epochShift - SERIAL_OF_1970) * DAY) / SECOND) * SECOND;
  const [day = '', timeOfDay = ''] = new Date(time).toISOString().slice(0, 19).split('T');
  if (serial < 1) return timeOfDay;
  return Number.isInteger(serial) ? day : `${day} ${timeOfDay}`;
}

function showCell(text: string, { t: type = 'n', s: style }: Attributes, lookups: Lookups): string {
  if (type === 's') return lookups.strings[Number(text)] ?? '#REF!';
  if (type === 'b') return String(text === '1');
  const value = Number(text);
  if (type !== 'n' || text === '' || !Number.isFinite(value)) return text;
  const isDate = lookups.dateStyles[Number(style)] && value >= 0 && value < LAST_SERIAL;
  if (isDate) return showDate(value, lookups.epochShift);
  // Excel has already dropped the further digits of a longer number, and this form says so.
  return value >= 10 ** SHOWN_DIGITS
    ? value.toExponential(SHOWN_DIGITS - 1)
    : String(Number(value.toPrecision(SHOWN_DIGITS)));
}

/** Returns 0 for `A7` and 27 for `AB7`. */
function columnOf(reference: string): number {
  const letters = [...reference.replace(/\d/g, '')];
  return letters.reduce((index, letter) => index * 26 + parseInt(letter, 36) - 9, 0) - 1;
}

function* readSheet(xml: string, lookups: Lookups): Steps<Sheet['records']> {
  const grid = new Grid(xml.length);
  let column = -1;
  const addCell = (text: string, attributes: Attributes): void => {
    column = attributes.r ? columnOf(attributes.r) : column + 1;
    if (text !== '') grid.put(column, showCell(text, attributes, lookups));
  };
  yield* readTexts(xml, 'c', addCell, ({ r }) => {
    grid.addRow(Number(r) || undefined);
    column = -1;
  });
  return grid.records();
}

/** Returns the visible sheets. */
export function* readWorkbook(files: Files): Steps<Sheet[]> {
  const elements = yield* elementsOf(files, WORKBOOK);
  const relations = yield* elementsOf(files, 'xl/_rels/workbook.xml.rels');
  const targets = new Map(relations.map(([, { Id, Target }]) => [Id, Target]));
  const is1904 = elements.some(([, { date1904 }]) => date1904 === '1' || date1904 === 'true');
  const lookups: Lookups = {
    strings: [],
    dateStyles: yield* readDateStyles(files),
    epochShift: is1904 ? DAYS_FROM_1900_TO_1904 : 0,
  };
  yield* readTexts(textOf(files, 'xl/sharedStrings.xml'), 'si', (text) =>
    lookups.strings.push(text),
  );

  const sheets: Sheet[] = [];
  for (const [tag, { name = '', state = 'visible', 'r:id': id }] of elements) {
    const target = targets.get(id);
    if (tag !== 'sheet' || state !== 'visible' || target === undefined) continue;
    // Each part is read once, however many sheets point to it.
    targets.forEach((other, key) => other === target && targets.delete(key));
    const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
    sheets.push({ name, records: yield* readSheet(textOf(files, path), lookups) });
  }
  return sheets;
}
