/** Opens a file of any supported kind, and returns the tables in it. */
import type { Steps } from '../../lib/steps';
import { isZip, unzip } from './archive';
import { decodeFile, MAX_FILE_BYTES, tooLarge } from './decode';
import { fault } from './fault';
import { isMarkupTable, readMarkupTables, type Sheet } from './markup';
import { isWorkbook, readWorkbook } from './workbook';

/** Delimited text that is still to be split, or a sheet that already has cells. */
export type Source = { name: string; text: string } | Sheet;

export interface SourceOptions {
  encoding?: string;
  /** The most that the file may hold, zipped or unzipped. */
  maxBytes?: number;
}

/** The first bytes of .xls and .et, and of a workbook with a password. */
const BINARY_WORKBOOK = 'd0cf11e0';
const TABLE_FILE = /\.(?:csv|tsv|txt|xlsx?|html?)$/i;

function unsupported(): Error {
  return fault(
    'The file is an old, protected or OpenDocument workbook. Save it as .xlsx or "CSV UTF-8".',
    { code: 'file.unsupported' },
  );
}

function* openFile(
  bytes: Buffer,
  name: string,
  options: Required<Pick<SourceOptions, 'maxBytes'>> & SourceOptions,
): Steps<Source[]> {
  const within = (sheets: Sheet[]): Sheet[] =>
    sheets.map((sheet) => ({ ...sheet, name: name ? `${name}: ${sheet.name}` : sheet.name }));
  if (bytes.toString('hex', 0, 4) === BINARY_WORKBOOK) throw unsupported();
  if (!isZip(bytes)) {
    const text = decodeFile(bytes, options.encoding);
    return isMarkupTable(text) ? within(yield* readMarkupTables(text)) : [{ name, text }];
  }

  const files = unzip(bytes, options.maxBytes);
  if (isWorkbook(files)) return within(yield* readWorkbook(files));
  if (name !== '' || files.has('content.xml')) throw unsupported();
  const tables = [...files].filter(([path]) => TABLE_FILE.test(path));
  if (tables.length === 0) {
    throw fault('The archive holds no .csv, .txt or .xlsx file.', { code: 'file.no_table' });
  }
  const sources: Source[] = [];
  const maxBytes = Math.floor(options.maxBytes / tables.length);
  for (const [path, inner] of tables) {
    sources.push(...(yield* openFile(inner, path, { ...options, maxBytes })));
  }
  return sources;
}

export function* openSources(file: Uint8Array, options: SourceOptions): Steps<Source[]> {
  const { encoding, maxBytes = MAX_FILE_BYTES } = options;
  if (file.length > maxBytes) throw tooLarge(maxBytes);
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const sources = (yield* openFile(bytes, '', { encoding, maxBytes })).filter((source) =>
    'text' in source ? source.text.trim() !== '' : source.records.length > 0,
  );
  if (sources.length === 0) throw fault('The file is empty.', { code: 'file.empty' });
  return sources;
}
