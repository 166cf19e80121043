import { readFileSync } from 'node:fs';
import zlib from 'node:zlib';
import { assetPath } from './assets';
import type { BundledSetName } from './bundled-data';

/** One data set, in a form that loads without parsing its bulk. */
export interface Pack {
  /** When the data was published or downloaded. Null if its source does not say. */
  updatedAt: number | null;
  entries: number;
  labels: string[];
  /** The rows of a range table, if the set is one. */
  words: Uint32Array;
}

export type PackContent = Omit<Pack, 'updatedAt'>;

/** A file is this mark, a checksum of the rest, the header's size, a JSON header and the words. */
const MARK = 'RGP1';
const CHECKSUM_AT = 4;
const HEADER_SIZE_AT = 8;
const HEADER_AT = 12;
const WORD_BYTES = Uint32Array.BYTES_PER_ELEMENT;

/** Node 22.0 and 22.1 lack `zlib.crc32`, but a gzip file ends with the same checksum and a length. */
function crc32(bytes: Buffer): number {
  if (typeof zlib.crc32 === 'function') return zlib.crc32(bytes);
  const gzip = zlib.gzipSync(bytes, { level: 0 });
  return gzip.readUInt32LE(gzip.length - 8);
}

export function packOfLabels(labels: string[]): PackContent {
  return { entries: labels.length, labels, words: new Uint32Array() };
}

export function encodePack({ words, ...header }: Pack): Buffer {
  const json = Buffer.from(JSON.stringify(header));
  const headerSize = Math.ceil(json.length / WORD_BYTES) * WORD_BYTES;
  const bytes = Buffer.alloc(HEADER_AT + headerSize + words.byteLength, ' ');
  bytes.write(MARK);
  bytes.writeUInt32LE(headerSize, HEADER_SIZE_AT);
  bytes.set(json, HEADER_AT);
  bytes.set(Buffer.from(words.buffer, words.byteOffset, words.byteLength), HEADER_AT + headerSize);
  bytes.writeUInt32LE(crc32(bytes.subarray(HEADER_SIZE_AT)), CHECKSUM_AT);
  return bytes;
}

export function decodePack(bytes: Buffer): Pack {
  const isWhole =
    bytes.length > HEADER_AT &&
    bytes.toString('latin1', 0, MARK.length) === MARK &&
    bytes.readUInt32LE(CHECKSUM_AT) === crc32(bytes.subarray(HEADER_SIZE_AT));
  if (!isWhole) throw new Error('The file is damaged, or is not a riskgate data pack.');

  const wordsAt = HEADER_AT + bytes.readUInt32LE(HEADER_SIZE_AT);
  const header = JSON.parse(bytes.toString('utf8', HEADER_AT, wordsAt)) as Omit<Pack, 'words'>;
  const count = (bytes.length - wordsAt) / WORD_BYTES;
  return { ...header, words: new Uint32Array(bytes.buffer, bytes.byteOffset + wordsAt, count) };
}

export function bundledPackPath(name: BundledSetName): string {
  return assetPath(`data/${name}.pack`);
}

export function readBundledPack(name: BundledSetName): Pack {
  const path = bundledPackPath(name);
  try {
    return decodePack(readFileSync(path));
  } catch (cause) {
    throw new Error(`Cannot read ${path}. In a checkout, run "pnpm build".`, { cause });
  }
}
