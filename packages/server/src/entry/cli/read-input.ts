import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';

/** A file's bytes, or standard input's for `-`. */
export function readInput(path: string): Promise<Buffer> {
  return path === '-' ? buffer(process.stdin) : readFile(path);
}
