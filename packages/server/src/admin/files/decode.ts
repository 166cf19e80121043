import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { fault } from './fault';

export const MAX_FILE_BYTES = 200 * 1024 * 1024;

/** UTF-32 comes first, because its little-endian mark starts with UTF-16's. */
const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
  ['84319533', 'gb18030'],
] as const;
const SAMPLE_BYTES = 64 * 1024;
/** Other code pages also decode as GBK, but into rare characters and not those of GB 2312. */
const MIN_COMMON_SHARE = 0.75;

/** Without a mark, UTF-16 shows by the zero byte beside each comma, digit and line break. */
function guessUtf16(sample: Buffer): string | undefined {
  const zerosAt = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < sample.length / 10) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function looksLikeGbk(bytes: Buffer): boolean {
  let [common, all] = [0, 0];
  for (let at = 0; at < bytes.length; at += 1) {
    const lead = bytes[at] as number;
    if (lead < 0x80) continue;
    at += 1;
    all += 1;
    if (lead >= 0xa1 && lead <= 0xd7 && (bytes[at] ?? 0) >= 0xa1) common += 1;
  }
  return common >= all * MIN_COMMON_SHARE;
}

/** Text in another encoding is almost never valid UTF-8 for long, so this is a damaged file. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const text = bytes.toString('utf8');
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  return count(/[\u4e00-\u9fff]/g) > 2 * count(/\ufffd/g);
}

function detectEncoding(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const unicode = marked ?? guessUtf16(bytes.subarray(0, SAMPLE_BYTES));
  if (unicode) return unicode;
  if (isUtf8(bytes) || isMostlyUtf8(bytes)) return 'utf-8';
  if (looksLikeGbk(bytes)) return 'gb18030';
  throw fault(
    'The file is not in UTF-8 or UTF-16, and does not look like GBK. ' +
      'Save it as "CSV UTF-8", or name its encoding, as in --encoding big5.',
    { code: 'file.unknown_encoding' },
  );
}

export function tooLarge(maxBytes: number): Error {
  const megabytes = Math.round(maxBytes / 2 ** 20);
  return fault(`The file is over ${megabytes} MB, zipped or unzipped. Split it.`, {
    code: 'file.too_large',
    params: { megabytes },
  });
}

/** Bytes that do not fit the encoding become U+FFFD, and fail only the rows that hold them. */
export function decodeFile(file: Uint8Array, encoding?: string): string {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge(MAX_FILE_BYTES);
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw fault(`There is no encoding "${String(encoding)}". Try gbk, big5 or windows-1252.`, {
      code: 'file.no_such_encoding',
    });
  }
  const text = iconv.decode(bytes, encoding ?? detectEncoding(bytes));
  // DOS tools end a file with Ctrl-Z, and files that were joined keep their marks.
  return text.replaceAll('\ufeff', '').replaceAll('\x1a', '');
}
