/** The files in released/ are gzipped, to keep them small and out of the formatter's way. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { RELEASED_FILES } from './package-under-test';

export function saveFile(name: string, content: string | Buffer) {
  const path = join(RELEASED_FILES, `${name}.gz`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, gzipSync(content, { level: 9 }));
}

export const savedFile = (name: string) =>
  gunzipSync(readFileSync(join(RELEASED_FILES, `${name}.gz`)));

export function saveFolder(name: string, source: string) {
  for (const entry of readdirSync(source, { withFileTypes: true })) {
    if (entry.isFile()) saveFile(join(name, entry.name), readFileSync(join(source, entry.name)));
  }
}

export function unpackFolder(name: string, target: string) {
  mkdirSync(target, { recursive: true });
  for (const file of readdirSync(join(RELEASED_FILES, name))) {
    const plain = file.replace(/\.gz$/, '');
    writeFileSync(join(target, plain), savedFile(join(name, plain)));
  }
  return target;
}
