import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { SECRET_FILE } from '../../platform/config/secret';
import { SQLITE_FILE } from '../../platform/store/open';

export const MANIFEST_FILE = 'backup.json';

const manifestSchema = z.object({
  /** ISO 8601. */
  created_at: z.string(),
  schema: z.int(),
  /** The SHA-256 of each file. No name can lead out of the folder. */
  files: z
    .record(z.string().regex(/^(feeds\/)?\w[\w.-]*$/), z.string())
    .refine((files) => SQLITE_FILE in files && SECRET_FILE in files),
});

export type Manifest = z.output<typeof manifestSchema>;

export async function checksumOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(path), hash);
  return hash.digest('hex');
}

export async function writeManifest(
  folder: string,
  names: string[],
  about: Omit<Manifest, 'files'>,
): Promise<void> {
  const files: Record<string, string> = {};
  for (const name of names) files[name] = await checksumOf(join(folder, name));
  const text = `${JSON.stringify({ ...about, files }, null, 2)}\n`;
  await writeFile(join(folder, MANIFEST_FILE), text, { flush: true });
}

export async function readManifest(folder: string): Promise<Manifest> {
  const text = await readFile(join(folder, MANIFEST_FILE), 'utf8').catch((cause: unknown) => {
    throw new Error(`${folder} is not a finished backup`, { cause });
  });
  try {
    return manifestSchema.parse(JSON.parse(text));
  } catch {
    throw damaged(MANIFEST_FILE);
  }
}

export function damaged(name: string): Error {
  return new Error(`The backup is damaged: ${name} is missing or altered. Nothing was restored.`);
}
